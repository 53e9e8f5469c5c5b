package marcel.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JIT silently refuses a method in which it cannot pair each lock with its release. */
class MonitorsTest {
  private static final String SOURCE =
      """
      class Hot {
        static final Object A = new Object()
        static final Object B = new Object()
        static int n

        static fun empty() { synchronized (A) { } }
        static fun int pending(int k) ->
          k + synchronized (A) { int sum = 0; for (int i = 0; i < k; i++) sum += i; sum }
        static fun long jumps(int k) {
          out: for (int i = 0; i < 3; i++) synchronized (A) {
            while (n < 5) synchronized (B) {
              if (n++ == 0) continue
              if (k == 0) continue out
              if (k == 1) return 1L
              if (k == 2) break out
              break
            }
          }
          return 0L
        }
        static fun int tries(int k) {
          try {
            synchronized (A) {
              try { return 1 / k }
              catch (ArithmeticException e) { throw e }
              finally { synchronized (B) { n++ } }
            }
          } catch (RuntimeException e) { return 2 } finally { synchronized (B) { n++ } }
        }
        static fun main(String[] args) { empty(); pending(3); jumps(3); tries(0) }
      }
      """;

  @Test
  void theJitCompilesEveryShapeOfSynchronizedBlock(@TempDir Path folder)
      throws IOException, InterruptedException {
    for (CompiledClass type : FromSource.generate(SOURCE).artifact()) {
      Files.write(folder.resolve(type.binaryName() + ".class"), type.bytes());
    }
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xcomp",
                "-XX:-Inline",
                "-XX:CompileCommand=compileonly,Hot::*",
                "-XX:+PrintCompilation",
                "-Xlog:monitormismatch=info",
                "-cp",
                folder.toString(),
                "Hot")
            .redirectErrorStream(true)
            .start();
    String log = new String(jvm.getInputStream().readAllBytes(), UTF_8);

    assertThat(jvm.waitFor()).as(log).isZero();
    assertThat(log.lines().filter(line -> line.contains("Hot::")).collect(joining("\n")))
        .contains(List.of("Hot::empty (", "Hot::pending (", "Hot::jumps (", "Hot::tries ("))
        .doesNotContain("SKIPPED", "not compilable");
    assertThat(log).doesNotContain("[monitormismatch]");
  }
}

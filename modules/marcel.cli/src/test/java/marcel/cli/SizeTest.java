package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizeTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private void assertPrints(String text, Object expected) throws Exception {
    workspace.write("a.mcl", text);
    assertThat(workspace.marcl("a.mcl")).isEqualTo(new Outcome(0, expected + "\n", ""));
  }

  private void assertRefused(String text, String remedy) throws Exception {
    workspace.write("a.mcl", text);
    Outcome outcome = workspace.marcl("a.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("a.mcl:").containsOnlyOnce("error[").contains(remedy);
  }

  @Test
  void aLongSum() throws Exception {
    assertPrints("int x = 1\nprintln(x" + " + x".repeat(4_999) + ")", 5_000);
  }

  @Test
  void manyElseIfs() throws Exception {
    assertPrints(
        "int x = 1000\n" + join(1_001, " else ", i -> "if (x == " + i + ") { println(" + i + ") }"),
        1_000);
  }

  @Test
  void aLargeLiteral() throws Exception {
    assertPrints(
        "def all = [" + join(20_000, ", ", Integer::toString) + "]\nprintln(all[19999])", 19_999);
  }

  @Test
  void aLongString() throws Exception {
    assertPrints("println('" + "é".repeat(100_000) + "'.length())", 100_000);
  }

  @Test
  void nestedLambdas() throws Exception {
    assertPrints(
        "fun void go(Runnable r) { r.run() }\n"
            + "go { -> ".repeat(25)
            + "println(7)"
            + " }".repeat(25),
        7);
  }

  @Test
  void aLongFile() throws Exception {
    assertPrints(
        join(
                5_000,
                "",
                i -> "fun int f" + i + "(int x) {\n" + "x += 1\n".repeat(17) + "return x\n}\n")
            + "println(f4999(0))",
        17);
  }

  @Test
  void nestingPastTheLimit() throws Exception {
    assertRefused("println(" + "(".repeat(50_000) + "1" + ")".repeat(50_001), "help:");
  }

  @Test
  void aChainPastTheLimit() throws Exception {
    assertRefused("int x = 1\nprintln(x" + " + x".repeat(30_000) + ")", "help:");
  }

  @Test
  void aMethodPastTheJvmsLimit() throws Exception {
    assertRefused("fun void f() {\n" + "println(1000)\n".repeat(20_000) + "}", "help:");
  }

  @Test
  void aSmallHeapGivesOneLine() throws Exception {
    workspace.write("a.mcl", "println(1)\n".repeat(400_000));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Marcl.class.getName(),
                "a.mcl")
            .directory(workspace.folder().toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("a.mcl", "-Xmx")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
  }
}

package marcel.io.clargs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** {@link ClArgs#init} may end its process, so it gets one of its own. */
class InitTest {
  static class Greeter {
    @Option String name;
    @HelpOption boolean help;

    public static void main(String[] args) {
      Greeter greeter = new Greeter();
      ClArgs.init(greeter, args, "greet", null, null, true, 80);
      System.out.print("hello " + greeter.name);
    }
  }

  private record Outcome(int status, String out, String err) {}

  @Test
  void aRightLineGoesOn() throws Exception {
    assertThat(greet("--name=Ada")).isEqualTo(new Outcome(0, "hello Ada", ""));
  }

  @Test
  void helpEndsWithTheUsage() throws Exception {
    Outcome outcome = greet("-h");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).startsWith("usage: greet").doesNotContain("hello");
  }

  @Test
  void aWrongLineEndsWithTheReasonOnStandardError() throws Exception {
    Outcome outcome = greet("--name");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().lines())
        .startsWith("Expected 1 value(s) for option name", "usage: greet");
  }

  private static Outcome greet(String argument) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Greeter.class.getName(), argument).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }
}

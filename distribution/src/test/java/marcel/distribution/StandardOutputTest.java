package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output that is lost is never a success. Linux has a device that is always full. */
@EnabledOnOs(OS.LINUX)
class StandardOutputTest {
  private static final String FULL = ": cannot write to standard output: No space left on device\n";

  private User user;

  @BeforeEach
  void createUser(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    user.environment.merge(
        "PATH", Checkout.DISTRIBUTION.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
  }

  private Outcome sh(String commands) throws Exception {
    return user.run(user.writeProgram("commands", commands));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | println(1); System.out.println(2)",
        "1 | print(1); System.exit(0)",
        "3 | println(1); System.exit(3)",
        "1 | def first = Thread.currentThread(); new Thread({ first.join(); println(1) }).start()"
      })
  void aFullDiskIsToldOnceAndFailsTheScript(int status, String script) throws Exception {
    user.write("a.mcl", script);
    assertThat(sh("marcl a.mcl >/dev/full")).isEqualTo(new Outcome(status, "", "marcl" + FULL));
  }

  @Test
  void theScriptStillFinishesItsThreadsAndHooks() throws Exception {
    user.write(
        "a.mcl",
        """
        File scratch = new File('scratch')
        scratch.createNewFile()
        scratch.deleteOnExit()
        Runtime.getRuntime().addShutdownHook(new Thread({ System.err.println('hook') }))
        println('lost')
        System.err.println(System.out.checkError())
        def first = Thread.currentThread()
        new Thread({ first.join(); System.err.println('thread') }).start()
        """);
    assertThat(sh("marcl a.mcl >/dev/full"))
        .isEqualTo(new Outcome(1, "", "marcl" + FULL + "true\nthread\nhook\n"));
    assertThat(user.home.resolve("scratch")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "marcl, marcl dump --stage cst a.mcl",
    "marcl, marcl check --format json a.mcl",
    "marshell, marshell <a.mcl",
    "dumbbell, dumbbell --help"
  })
  void soDoesEveryCommand(String name, String command) throws Exception {
    user.write("a.mcl", "println(1)");
    assertThat(sh(command + " >/dev/full")).isEqualTo(new Outcome(1, "", name + FULL));
  }

  @Test
  void aClosedPipeIsNoFailure() throws Exception {
    user.write("a.mcl", "while (!System.out.checkError()) println('y')");
    assertThat(sh("{ marcl a.mcl; echo $? >&2; } | head -n 1"))
        .isEqualTo(new Outcome(0, "y\n", "0\n"));
  }

  @Test
  void norIsPrintingAfterTheScriptHasClosedTheStream() throws Exception {
    user.write("a.mcl", "println('é'); System.out.close(); println(2)");
    assertThat(sh("marcl a.mcl")).isEqualTo(new Outcome(0, "é\n", ""));
  }
}

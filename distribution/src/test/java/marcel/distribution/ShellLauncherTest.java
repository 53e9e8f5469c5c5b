package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped {@code marshell}, as modules and with its own start-up cache. */
class ShellLauncherTest {
  private User user;

  @BeforeEach
  void createUser(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
  }

  private Outcome pipe(String input) throws Exception {
    user.write("input", input);
    Path program = user.writeProgram("pipe", "cat input | \"$1\"");
    return user.run(program, Checkout.DISTRIBUTION.resolve("bin/marshell").toString());
  }

  @Test
  void runningCodeReadsTheNextLinesAndMayExit() throws Exception {
    user.write(".marcel/marshell/init.mcl", "fun greet(String name) -> \"Hi $name\"");
    assertThat(pipe("println greet(readLine())\nZoë\nSystem.exit(3)\n1\n"))
        .isEqualTo(new Outcome(3, "Hi Zoë\n", ""));
  }

  @Test
  void inputsSeeNeitherJLineNorTheCompiler() throws Exception {
    assertThat(
            pipe("Class.forName('org.jline.reader.LineReader')\nimport marcel.lexer.Lexer").err())
        .contains("ClassNotFoundException", "error[unknown-type]");
  }

  @Test
  void noOtherToolHasJLineOnItsModulePath() throws IOException {
    assertThat(Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar"))
        .isNotEmpty()
        .noneMatch(jar -> jar.getFileName().toString().startsWith("jline"));
  }

  @Test
  void startsFromACacheThatHoldsTheLineEditor() throws Exception {
    user.environment.put("MARCEL_AOT", "wait");
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=loaded");
    assertThat(pipe("6 * 7")).isEqualTo(new Outcome(0, "42\n", ""));
    assertThat(user.home.resolve("loaded"))
        .content()
        .contains("org.jline.reader.impl.LineReaderImpl source: shared objects file");
  }
}

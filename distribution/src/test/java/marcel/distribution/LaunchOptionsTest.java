package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows of {@code -} and {@code --debug}. */
class LaunchOptionsTest {
  private static final Path MARCL = Checkout.DISTRIBUTION.resolve("bin/marcl");

  private User user;

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("a home"));
    user.environment.put("MARCEL_AOT", "off");
    user.environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @Test
  void aScriptMayComeFromStandardInput() throws Exception {
    Path pipe = user.writeProgram("pipe", "echo 'println(args.toList())' | \"$1\" - --debug -e");
    assertThat(user.run(pipe, MARCL.toString())).isEqualTo(new Outcome(0, "[--debug, -e]\n", ""));
  }

  @Test
  void onlyMarclsOwnDebugOptionStartsTheAgent() throws Exception {
    Path options =
        user.writeProgram(
            "options",
            """
            . "$1/lib/shell/launch.sh"
            shift
            for line; do marcel_agent=; suit_marcl $line; echo "[${marcel_agent##*address=}]"; done
            """);
    String usual = "[127.0.0.1:5005]";
    String[][] lines = {
      {"--debug a.mcl", usual},
      {"execute -cp x --strict --debug=81 -e 1", "[127.0.0.1:81]"},
      {"test a --debug", usual},
      {"a.mcl --debug", "[]"},
      {"-e --debug", "[]"},
      {"-ce 1 --debug", "[]"},
      {"- --debug", "[]"},
      {"-- --debug", "[]"},
      {"test --filter --debug", "[]"},
      {"--debug=*:5005 a.mcl", "[]"},
      {"--debug=65536 a.mcl", "[]"}
    };
    for (String[] line : lines) {
      assertThat(user.run(options, Checkout.DISTRIBUTION.toString(), line[0]).out())
          .as(line[0])
          .isEqualTo(line[1] + "\n");
    }
    user.write("test", "println 1");
    assertThat(user.run(options, Checkout.DISTRIBUTION.toString(), "test --debug").out())
        .isEqualTo("[]\n");
  }

  @Test
  void jdbStopsAtTheLineThatTheManualNames() throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/debugging.md"));
    user.write("total.mcl", find("(?s)```marcel\n(.*?)```", page));
    User.Running script = user.start(MARCL, "--debug=0", "total.mcl");
    Process jdb = null;
    try {
      User.waitUntil(() -> Files.readString(script.out()).endsWith("\n"));
      String port = find("at address: (\\d+)", Files.readString(script.out()));
      Path answers = user.home.resolve("jdb.txt");
      jdb =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "jdb").toString(),
                  "-attach",
                  "127.0.0.1:" + port)
              .directory(user.home.toFile())
              .redirectErrorStream(true)
              .redirectOutput(answers.toFile())
              .start();
      String[][] steps = {
        {"", "main[1]"},
        {find("(stop at \\S+)\n", page), "Deferring breakpoint"},
        {"cont", "line=3"},
        {"locals", "sum = 0"},
        {"where", "total.run (total.mcl:7)"},
        {"clear total:3", "Removed"},
        {"cont", "The application exited"}
      };
      try (Writer keys = jdb.outputWriter()) {
        for (String[] step : steps) {
          keys.write(step[0] + "\n");
          keys.flush();
          User.waitUntil(() -> Files.readString(answers).contains(step[1]));
        }
      }
      assertThat(Files.readString(answers)).contains("price = 3");
      assertThat(script.finish().out()).contains("\n7\n");
    } finally {
      script.kill();
      if (jdb != null) {
        jdb.destroyForcibly();
      }
    }
  }

  private static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertThat(match.find()).as("%s in %s", pattern, text).isTrue();
    return match.group(1);
  }
}

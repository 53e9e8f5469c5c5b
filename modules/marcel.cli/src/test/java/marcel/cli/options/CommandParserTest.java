package marcel.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marcel.cli.build.Build;
import marcel.cli.build.Outputs;
import marcel.cli.terminal.CommandFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandParserTest {
  private static final Build SCRIPT = buildOf(List.of(), Build.RUNNING_RELEASE, false);

  private static Build buildOf(List<String> classPath, int release, boolean printsTraces) {
    return new Build(
        List.of("a.mcl"), classPath, release, false, printsTraces, List.of(), List.of(), false);
  }

  private static Command parse(String line) throws CommandFailure {
    return CommandParser.parse(line.isEmpty() ? List.of() : List.of(line.split(" ")));
  }

  private static Command compiling(boolean classes, boolean jar) {
    return new Command.Compile(buildOf(List.of(), 17, false), Outputs.plain(classes, jar));
  }

  @Test
  void knowsTheSameSubcommandsAsTheQuickPath() {
    assertThat(CommandParser.commandLine().getSubcommands().keySet())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Command.SUBCOMMANDS.stream(), Command.LATER_SUBCOMMANDS.stream())
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-cj a.mcl x",
        "execute -jc a.mcl x",
        "--keep-class --keep-jar a.mcl x",
        "-c -j -- a.mcl x"
      })
  void executeIsTheDefaultAndItsFlagsCombine(String line) throws CommandFailure {
    assertThat(parse(line))
        .isEqualTo(new Command.Execute(SCRIPT, Outputs.plain(true, true), true, List.of("x")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-h",
        "--help",
        "--version",
        "-c",
        "-cp",
        "--",
        "@a.mcl",
        "compile",
        "",
        "\"a b\"",
        "${sys:user.home}",
        "-x=1"
      })
  void everythingAfterTheFileIsTheScripts(String word) throws CommandFailure {
    List<String> arguments = List.of(word, word, "last");
    List<String> words = new ArrayList<>(List.of("execute", "a.mcl"));
    words.addAll(arguments);
    assertThat(CommandParser.parse(words))
        .isEqualTo(new Command.Execute(SCRIPT, Outputs.NONE, true, arguments));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.mcl -h",
        "execute a.mcl",
        "-cp x --class-path y a.mcl -cp z",
        "execute -cp x a.mcl 1",
        "--no-cache -cp x --no-cache a.mcl --no-cache",
        "a.mcl --no-cache",
        "--strict a.mcl",
        "a.mcl --strict",
        "-cp x -p a.mcl"
      })
  void theQuickPathAgreesWithPicocli(String line) throws CommandFailure {
    assertThat(Command.parse(List.of(line.split(" ")), Path.of(""))).isEqualTo(parse(line));
  }

  @Test
  void everyShortCommandThatSkipsPicocliMeansWhatItWouldThere() throws CommandFailure {
    String[] words = {
      "a.mcl", "b=c", "-cp", "-d", "--output", "-j", "--no-cache", "--strict", "check", "--"
    };
    int compared = 0;
    for (String start : List.of("execute", "compile", "check", "compile x", "check x")) {
      for (int i = 0; i < words.length * words.length * words.length; i++) {
        List<String> line = new ArrayList<>(List.of(start.split(" ")));
        line.add(words[i % words.length]);
        line.add(words[i / words.length % words.length]);
        line.add(words[i / words.length / words.length]);
        Optional<Command> usual = UsualCommandParser.parse(line);
        if (usual.isPresent()) {
          assertThat(usual).as("%s", line).contains(CommandParser.parse(line));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @Test
  void classPathIsNotTheFlagsCAndP() throws CommandFailure {
    assertThat(parse("-cp one -p --class-path=two a.mcl"))
        .isEqualTo(
            new Command.Execute(
                buildOf(List.of("one", "two"), Build.RUNNING_RELEASE, true),
                Outputs.NONE,
                true,
                List.of()));
  }

  @Test
  void compileWritesClassesUnlessOnlyAJarIsAskedFor() throws CommandFailure {
    assertThat(parse("compile a.mcl")).isEqualTo(compiling(true, false));
    assertThat(parse("compile a.mcl --jar")).isEqualTo(compiling(false, true));
    assertThat(parse("compile -cj a.mcl")).isEqualTo(compiling(true, true));
  }

  @ParameterizedTest
  @CsvSource({
    "-h, compile",
    "execute --help, --keep-jar",
    "-ch, --keep-jar",
    "compile -h, --jar",
    "--version, Marcel 2."
  })
  void showsHelpAndVersion(String line, String expected) throws CommandFailure {
    assertThat(parse(line))
        .isInstanceOfSatisfying(
            Command.Show.class, show -> assertThat(show.text()).contains(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "'', FILE",
    "compile, FILE",
    "--frobnicate a.mcl, --frobnicate",
    "dump --stage cst a.mcl b.mcl, b.mcl",
    "-cp, --class-path"
  })
  void wrongUsageIsNamed(String line, String culprit) {
    assertThatExceptionOfType(CommandFailure.class)
        .isThrownBy(() -> parse(line))
        .satisfies(
            refusal -> {
              assertThat(refusal.status()).isEqualTo(2);
              assertThat(refusal.getMessage().lines().findFirst().orElseThrow()).contains(culprit);
              assertThat(refusal.getMessage()).contains("Usage: marcl");
            });
  }
}

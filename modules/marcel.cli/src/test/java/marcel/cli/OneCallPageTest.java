package marcel.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps true the page that follows one call through the compiler. */
class OneCallPageTest {
  private static final Path PAGE = Path.of("../../docs/one-call.md");

  @ParameterizedTest
  @ValueSource(strings = {"tokens", "cst", "symbols", "ast", "bytecode"})
  void eachListingIsPartOfTheRealDump(String stage, @TempDir Path folder) throws Exception {
    Workspace workspace = new Workspace(folder);
    workspace.write("call.mcl", block("marcel fragment"));
    String dump = workspace.marcl("dump", "--stage", stage, "call.mcl").out();
    assertThat(stripped(dump)).containsSequence(stripped(block("dump " + stage)));
  }

  @Test
  void eachClassThatItNamesExists() throws IOException {
    Set<String> sources;
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      sources = files.map(file -> file.getFileName().toString()).collect(toSet());
    }
    List<String> named =
        Pattern.compile("`([A-Z]\\w+)`")
            .matcher(Files.readString(PAGE))
            .results()
            .map(match -> match.group(1))
            .filter(name -> !name.equals("Math"))
            .toList();
    assertThat(named).isNotEmpty().allMatch(name -> sources.contains(name + ".java"));
  }

  private static String block(String label) throws IOException {
    return Pattern.compile("(?s)```" + label + "\n(.*?)```")
        .matcher(Files.readString(PAGE))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static List<String> stripped(String text) {
    return text.lines().map(String::strip).toList();
  }
}

package marcel.tooling.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.before} must become {@code NAME.after}. That must print what its {@code // =>}
 * comments say, which is what the original prints in its own language.
 */
@Isolated("replaces System.out")
class SamplesTest {
  private static final String MARK = "// => ";
  private static final String ALL = "marcel.tooling.fix.Fixes#names";

  @ParameterizedTest
  @MethodSource(ALL)
  void becomesTheExpectedText(String name) {
    String after = Fixes.read(name + ".after");
    assertThat(Fixes.fix(Fixes.read(name + ".before"), true)).isEqualTo(after);
    assertThat(Fixes.fix(after, true)).isEqualTo(after);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void keepsWindowsLineEnds(String name) {
    assertThat(Fixes.fix(Fixes.read(name + ".before").replace("\n", "\r\n"), true))
        .isEqualTo(Fixes.read(name + ".after").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void keepsTheMeaning(String name) throws Exception {
    Compilation fixed =
        Compiler.standard().compile(List.of(Source.of("sample.mcl", Fixes.read(name + ".after"))));
    assertThat(fixed.diagnostics()).filteredOn(finding -> !finding.isNote()).isEmpty();
    List<String> expected =
        Fixes.read(name + ".before")
            .lines()
            .filter(line -> line.contains(MARK))
            .map(line -> line.substring(line.indexOf(MARK) + MARK.length()))
            .toList();
    assertThat(outputOf(fixed).lines()).isNotEmpty().containsExactlyElementsOf(expected);
  }

  @Test
  void everyNameOfTheTableIsTried() throws Exception {
    Path table = Path.of("src/main/resources/marcel/tooling/fix/names/foreign-calls.txt");
    String sample = Fixes.read("calls.before");
    for (String row : Files.readAllLines(table)) {
      if (row.matches("[a-z].*")) {
        assertThat(sample).containsPattern(row.replaceAll(".*? {2,}(\\w+).*", "\\\\b$1\\\\b"));
      }
    }
  }

  private static String outputOf(Compilation program) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream own = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program
          .load()
          .loadClass("sample")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(own);
    }
    return printed.toString(UTF_8);
  }
}

package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "tokens, '\"Point\"'",
    "cst, name=Point",
    "source, class Point",
    "symbols, int x",
    "ast, ': long'",
    "bytecode, getfield"
  })
  void showsEachStage(String stage, String expected) throws Exception {
    workspace.write("a.mcl", "@data class Point { int x }\nprintln(new Point().x + 2L)");
    Outcome outcome = workspace.marcl("dump", "--stage", stage, "a.mcl");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains(expected);
  }

  @Test
  void transformationsCanBeLeftOut() throws Exception {
    workspace.write("a.mcl", "@data class Point { int x }");
    assertThat(workspace.marcl("dump", "--stage", "symbols", "a.mcl").out()).contains("hashCode");
    assertThat(workspace.marcl("dump", "--stage", "symbols", "--no-transform", "a.mcl").out())
        .contains("Point")
        .doesNotContain("hashCode");
  }

  @ParameterizedTest
  @CsvSource({
    "tokens, 0, true",
    "cst, 1, true",
    "source, 1, true",
    "symbols, 1, true",
    "ast, 1, true",
    "bytecode, 1, false"
  })
  void aBrokenFileGoesAsFarAsTheStageDoes(String stage, int status, boolean isShown)
      throws Exception {
    workspace.write("a.mcl", "class Point {}\nint x = * 2");
    Outcome outcome = workspace.marcl("dump", "--stage", stage, "a.mcl");
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).doesNotContain("internal");
    assertThat(outcome.out().contains("Point")).isEqualTo(isShown);
  }

  @Test
  void symbolsHaveTheirSignatures() throws Exception {
    workspace.write(
        "a.mcl",
        "class A<T extends Number & Runnable> extends ArrayList<T> { List<T> all; fun <U> U f(Map<T, U> m) -> null }");
    assertThat(workspace.marcl("dump", "--stage", "symbols", "a.mcl").out())
        .contains(
            "class A<T extends Number & Runnable> extends java.util.ArrayList<T>",
            "List<T> all",
            "<U> U f(Map<T, U> m)");
  }

  @Test
  void theTypedTreeHasKnownTypesWhereTheySayMore() throws Exception {
    workspace.write(
        "a.mcl", "fun f(List<String> words) { for (def w in words) words.get(0).trim() }");
    assertThat(workspace.marcl("dump", "--stage", "ast", "a.mcl").out())
        .contains(
            "ReadLocal local=words : List, known as List<String>\n",
            "get(int) : Object, known as String\n",
            "trim() : String\n")
        .doesNotContain("Object, known as List");
  }
}

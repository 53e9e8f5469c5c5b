package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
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
  void everyStageShowsEachFormAndTheSourceMeansTheSame() throws Exception {
    workspace.write(
        "a.mcl",
        """
        sealed interface Shape {}
        @interface Tag { int n = 1 }
        @interface Tags { Tag[] value }
        @Tags([@Tag(n = 2)]) class Dot implements Shape { volatile int size = 2 }
        enum Coin { DIME(10); final int cents; constructor(this.cents) }
        int a = 1, b = 2
        String c, d = '''it's'''
        Shape shape = new Dot()
        println([shape instanceof Dot dot && dot.size in a..b, a <=> b, d])
        println switch (shape) { Dot big if big.size > 2 -> 'big'; Dot _ -> 'small' }
        rows: for ((key, n) in [x: 1]) while (true) if (n !in [1]) continue rows else break rows
        assert (a + b) * 2 == 6
        assert a < b : d
        def task = new Runnable() { override fun run() { synchronized (this) { a++ } } }
        task()
        println(Coin.values().map(Coin::cents) + [a])
        """);
    for (String stage : List.of("tokens", "cst", "symbols", "ast", "bytecode")) {
      Outcome outcome = workspace.marcl("dump", "--stage", stage, "a.mcl");
      assertThat(outcome.err()).isEmpty();
      assertThat(outcome.out()).contains("Dot", "cents");
    }
    workspace.write("b.mcl", workspace.marcl("dump", "--stage", "source", "a.mcl").out());
    assertThat(workspace.marcl("b.mcl").out().lines())
        .containsExactly("[true, -1, it's]", "small", "[10, 2]");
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

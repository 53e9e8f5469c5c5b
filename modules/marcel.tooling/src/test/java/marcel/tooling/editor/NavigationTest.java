package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
  /** {@code ▸} marks the declaration. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int ▸a = 1; println(\"$‸a\")",
        "▸a = 1; a = 2; println(‸a)",
        "fun f(int ▸a) {}; f(‸a: 1)",
        "class ▸A {}; new ‸A()",
        "class A { constructor(); ▸constructor(int n) }; new ‸A(1)",
        "class A { ▸constructor(); constructor(int n): ‸this() }",
        "class A { int ▸x; constructor(this.‸x) }",
        "class A { fun int ▸getX() -> 1 }; new A().‸x",
        "▸@data class A {}; new A().‸hashCode()",
        "class A { @lazy String ▸x = '' }; new A().‸x",
        "class ▸A {}; List<‸A> all = []",
        "fun ▸f() {}; println(‸f(1, ",
        "class A { fun ▸f(int n) {} }; new A().‸f()",
        "class A { static fun ▸f(int n) {} }; A.‸f()"
      })
  void findsTheDeclaration(String marked) {
    Desk desk = new Desk(marked.replace("▸", ""));
    assertThat(Navigation.definitions(desk.checked, desk.caret))
        .extracting(place -> place.span().start())
        .containsExactly(marked.replace("‸", "").indexOf('▸'));
  }

  @Test
  void hasNowhereToGoForALibrary() {
    Desk desk = new Desk("'a'.‸length()");
    assertThat(Navigation.definitions(desk.checked, desk.caret)).isEmpty();
  }

  @Test
  void findsUsesInSiblingsOperatorsIncluded(@TempDir Path folder) throws IOException {
    Desk.write(folder.resolve("main.mcl"), "A a = new A()\na.plus(a)\na + a");
    Desk desk = new Desk(folder.resolve("A.mcl"), "@data class A { fun A ‸plus(A a) -> a }");
    assertThat(Navigation.references(desk.workspace, desk.buffers, desk.checked, desk.caret, true))
        .hasToString("[A.mcl:1, main.mcl:2, main.mcl:3]");
    assertThat(Navigation.references(desk.workspace, desk.buffers, desk.checked, desk.caret, false))
        .hasToString("[main.mcl:2, main.mcl:3]");
  }
}

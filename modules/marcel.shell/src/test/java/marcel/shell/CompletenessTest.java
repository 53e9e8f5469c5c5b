package marcel.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletenessTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(",
        "f(1,\n2",
        "[1,\n2",
        "x +",
        "x.",
        "a ? b\n// c",
        "if (x)",
        "class A",
        "fun f()",
        "fun f() {\nx = )",
        "@data",
        "@data(withConstructor = true)",
        "@data\n@comparable",
        "try {}",
        "do {}",
        "again:",
        "again: do {}",
        "enum A {\nB(1),",
        "@interface A {",
        "new A() {\nfun f() {}",
        "int a = 1,",
        "assert a > b :",
        "a in",
        "A::",
        "'''it's\na",
        "/* a",
        "\"\"\"a\nb",
        "\"\"\"a ${1 +",
        "[for int i in x ->"
      })
  void unfinished(String lines) {
    assertThat(Completeness.of(lines)).isEqualTo(Completeness.UNFINISHED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x",
        "'{'",
        "// (",
        "\"${f('}')}\"",
        "r/[(]/",
        "try {}\n",
        "f {\n}",
        "'''it's\n{'''",
        "@interface A {}",
        "enum A {\nB(1);\nint c\n}"
      })
  void whole(String lines) {
    assertThat(Completeness.of(lines)).isEqualTo(Completeness.WHOLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'a", "f('a", "x)", "}", "f(1\ng(2)", "f(]", "f {\ng(\n}"})
  void broken(String lines) {
    assertThat(Completeness.of(lines)).isEqualTo(Completeness.BROKEN);
  }
}

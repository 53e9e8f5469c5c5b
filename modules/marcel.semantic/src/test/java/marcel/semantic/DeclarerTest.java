package marcel.semantic;

import static marcel.semantic.Stages.classInfo;
import static marcel.semantic.Stages.codesAndLines;
import static marcel.semantic.Stages.declare;
import static org.assertj.core.api.Assertions.assertThat;

import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarerTest {
  @Test
  void listsTheScriptAndThenItsClasses() {
    SymbolTable table =
        declare("package p\nclass A { class B {} }\nprintln 1\nenum E { X }").artifact().symbols();
    assertThat(table.sourceClasses())
        .map(info -> info.symbol().binaryName())
        .containsExactly("p.test", "p.A", "p.A$B", "p.E");
    assertThat(classInfo(table, "p.test").superclass()).hasToString("marcel.lang.Script");
    assertThat(classInfo(table, "p.A$B").isInner()).isTrue();
    assertThat(classInfo(table, "p.A$B").simpleName()).isEqualTo("B");
  }

  @Test
  void aFileOfClassesAloneIsNoScript() {
    assertThat(declare("class A {}").artifact().symbols().sourceClasses()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "tools/report.mcl, report",
    "2024 my-script.v2.mcl, _2024_my_script_v2",
    "größe, größe",
    "Thing.mcl, Thing$Script"
  })
  void namesAScriptAfterItsFile(String file, String expected) {
    Diagnosed<Declarations> result =
        declare(Stages.ENVIRONMENT, Source.of(file, "class Thing {}\nprintln 1"));
    assertThat(result.artifact().symbols().sourceClasses().getFirst().symbol())
        .hasToString(expected);
  }

  @Test
  void marksAnOmittedTypeAsInferred() {
    Members members =
        classInfo(declare("class A { def n = 1\n fun f() -> 1 }").artifact().symbols(), "A")
            .members();
    assertThat(members.methods("f").getFirst().result()).isEqualTo(PseudoType.INFERRED);
    assertThat(members.fields().getFirst().type()).isEqualTo(PseudoType.INFERRED);
  }

  @Test
  void givesMethodsTheirCompiledForm() {
    SymbolTable table =
        declare(
                "extension class E for String { fun int f(int n = 2) -> n }\nasync fun int g() -> 1")
            .artifact()
            .symbols();
    MethodInfo extension = classInfo(table, "E").members().methods("f").getFirst();
    assertThat(extension.isStatic()).isTrue();
    assertThat(extension.parameters())
        .map(MethodInfo.Parameter::name)
        .containsExactly("$self", "n");
    assertThat(extension.parameters().getLast().annotations().getFirst().type())
        .hasToString("marcel.lang.compile.IntDefaultValue");
    assertThat(classInfo(table, "test").members().methods("g").getFirst().result())
        .hasToString("Future");
  }

  @Test
  void letsFilesReferToEachOtherInCycles() {
    Diagnosed<Declarations> result =
        declare(
            Stages.ENVIRONMENT,
            Source.of(
                "a.mcl", "package a\nimport b.B\nclass A extends B { class Deep extends Part {} }"),
            Source.of("b.mcl", "package b\nclass B { a.A other\n static class Part {} }"));
    assertThat(result.diagnostics()).isEmpty();
    assertThat(classInfo(result.artifact().symbols(), "a.A$Deep").superclass())
        .hasToString("b.B$Part");
  }

  @Test
  void breaksACycleOfSupertypes() {
    Diagnosed<Declarations> result = declare("class A extends B {}\nclass B extends A {}");
    assertThat(codesAndLines(result)).containsExactly("cycle 1");
    assertThat(classInfo(result.artifact().symbols(), "A").superclass())
        .hasToString("java.lang.Object");
  }

  @Test
  void reportsAClassDeclaredInTwoFilesAtTheLater() {
    Diagnosed<Declarations> result =
        declare(
            Stages.ENVIRONMENT, Source.of("a.mcl", "class C {}"), Source.of("b.mcl", "class C {}"));
    assertThat(result.diagnostics())
        .singleElement()
        .satisfies(found -> assertThat(found.source().name()).isEqualTo("b.mcl"));
  }

  @Test
  void linksEachMemberToItsSymbol() {
    Declarations declarations = declare("fun int twice(int n) -> n * 2").artifact();
    Cst.Member function = (Cst.Member) declarations.files().getFirst().items().getFirst();
    assertThat(declarations.symbolOf(function).orElseThrow()).hasToString("test.twice(int)");
  }

  @Test
  void saysWhenTheStandardLibraryIsMissing() {
    assertThat(
            codesAndLines(declare(Environment.of(ClassLookup.jdk()), Stages.source("println 1"))))
        .containsExactly("unreadable-class 1");
  }
}

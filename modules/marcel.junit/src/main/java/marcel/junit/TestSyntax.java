package marcel.junit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;

/** Gives a file that uses JUnit's annotations the imports for them, and for the assertions. */
public final class TestSyntax implements SyntaxTreeTransformation {
  private static final List<String> PACKAGES =
      List.of(
          "org.junit.jupiter.api",
          "org.junit.jupiter.api.condition",
          "org.junit.jupiter.api.extension",
          "org.junit.jupiter.api.io",
          "org.junit.jupiter.params",
          "org.junit.jupiter.params.provider");

  private static final List<String> STATIC_MEMBERS =
      List.of("org.junit.jupiter.api.Assertions", "org.junit.jupiter.api.Assumptions");

  /** JUnit runs a function that has one of these only if it is void. */
  private static final Set<String> ON_VOID_FUNCTIONS =
      Set.of(
          "Test",
          "ParameterizedTest",
          "RepeatedTest",
          "TestTemplate",
          "BeforeEach",
          "AfterEach",
          "BeforeAll",
          "AfterAll");

  private static final Span START = new Span(0, 0);

  /** For the service loader. */
  public TestSyntax() {}

  @Override
  public Optional<String> annotation() {
    return Optional.empty();
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    Cst.File file = site.file();
    if (file.items().stream().noneMatch(TestSyntax::usesJUnit)) {
      return;
    }
    // The file's own static imports come first, and so win.
    List<Cst.Import> imports = new ArrayList<>(file.imports());
    PACKAGES.forEach(name -> imports.add(importOf(Cst.ImportKind.WILDCARD, name)));
    STATIC_MEMBERS.forEach(name -> imports.add(importOf(Cst.ImportKind.STATIC_WILDCARD, name)));
    Cst.File voided = Rewriter.mapChildren(ExpectedLists.in(file), TestSyntax::withVoidTests);
    site.replaceFile(
        new Cst.File(
            file.source(),
            file.packageName(),
            file.dumbbells(),
            imports,
            voided.items(),
            file.span()));
  }

  private static boolean usesJUnit(Cst.Item item) {
    return switch (item) {
      case Cst.ClassDeclaration type -> type.members().stream().anyMatch(TestSyntax::usesJUnit);
      case Cst.Function function ->
          has(function, ON_VOID_FUNCTIONS) || has(function, Set.of("TestFactory"));
      default -> false;
    };
  }

  /** {@code @Test fun f() -> assertThrows(…)} would otherwise give the exception. */
  private static Cst withVoidTests(Cst node) {
    return switch (node) {
      case Cst.ClassDeclaration type -> Rewriter.mapChildren(type, TestSyntax::withVoidTests);
      case Cst.Function test when test.result() == null && has(test, ON_VOID_FUNCTIONS) ->
          new Cst.Function(
              test.modifiers(),
              new Cst.KeywordType(Cst.TypeKeyword.VOID, test.name().span()),
              test.name(),
              test.parameters(),
              test.thrown(),
              test.body(),
              test.span());
      default -> node;
    };
  }

  private static boolean has(Cst.Function function, Set<String> annotations) {
    return function.modifiers().annotations().stream()
        .anyMatch(annotation -> annotations.contains(annotation.name().last().text()));
  }

  private static Cst.Import importOf(Cst.ImportKind kind, String name) {
    List<Cst.Name> parts =
        Arrays.stream(name.split("\\.")).map(part -> new Cst.Name(part, START)).toList();
    return new Cst.Import(kind, new Cst.QualifiedName(parts, START), null, START);
  }
}

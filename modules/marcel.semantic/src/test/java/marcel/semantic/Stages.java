package marcel.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;

/** Runs the parser and this module's two steps on text. */
final class Stages {
  static final Environment ENVIRONMENT =
      Environment.of(ClassLookup.jdk().or(ClassLookup.of(Stages.class.getClassLoader())));

  private Stages() {}

  static Source source(String text) {
    return Source.of("test.mcl", text);
  }

  static Diagnosed<Declarations> declare(Environment environment, Source... sources) {
    List<Cst.File> files =
        Arrays.stream(sources).map(source -> Parser.parse(source).artifact()).toList();
    return Declarer.declare(files, environment);
  }

  static Diagnosed<Declarations> declare(String text) {
    return declare(ENVIRONMENT, source(text));
  }

  /** The analysis, with the diagnostics of both steps. */
  static Diagnosed<Analysis> check(Environment environment, Source... sources) {
    Diagnosed<Declarations> declared = declare(environment, sources);
    Diagnosed<Analysis> checked = Checker.check(declared.artifact());
    List<Diagnostic> all = new ArrayList<>(declared.diagnostics());
    all.addAll(checked.diagnostics());
    return new Diagnosed<>(checked.artifact(), all);
  }

  static Diagnosed<Analysis> check(String text) {
    return check(ENVIRONMENT, source(text));
  }

  static Analysis valid(String text) {
    Diagnosed<Analysis> result = check(text);
    assertThat(result.diagnostics()).map(Diagnostic::render).isEmpty();
    return result.artifact();
  }

  static ClassInfo classInfo(SymbolTable table, String binaryName) {
    return Objects.requireNonNull(table.find(new ClassSymbol(binaryName)), binaryName);
  }

  static MethodDefinition method(Analysis analysis, String name) {
    return analysis.program().classes().stream()
        .flatMap(type -> type.methods().stream())
        .filter(method -> method.info().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The nodes of one kind in a tree, outer ones first. */
  static <T extends Expression> List<T> nodes(Expression root, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (kind.isInstance(root)) {
      found.add(kind.cast(root));
    }
    Trees.forEachChild(root, child -> found.addAll(nodes(child, kind)));
    return found;
  }

  static List<String> codesAndLines(Diagnosed<?> result) {
    return result.diagnostics().stream()
        .map(found -> found.problem().code() + " " + found.line())
        .toList();
  }
}

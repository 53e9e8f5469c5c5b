package marcel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.parser.Printer;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.ClassLookup;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;
import marcel.semantic.Verifier;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.MethodDefinition;
import marcel.transform.Phase;
import marcel.transform.Pipeline;
import marcel.transform.Transformations;
import org.junit.jupiter.api.Test;

/** The verifier and the printer, on every one of the compiler's cases that is a valid program. */
class CorpusTest {
  private static final Path CASES = Path.of("../marcel.compiler/src/test/cases");
  private static final Environment ENVIRONMENT =
      Environment.of(ClassLookup.jdk().or(ClassLookup.of(CorpusTest.class.getClassLoader())));

  private static List<Source> validCases() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CASES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".mcl")).sorted().toList()) {
        String text = Files.readString(file);
        if (!text.contains("//~ ERROR")) {
          sources.add(Source.of(file.toString(), text));
        }
      }
    }
    assertThat(sources).hasSizeGreaterThan(100);
    return sources;
  }

  @Test
  void theVerifierAcceptsAllThatTheCheckerBuilds() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Source source : validCases()) {
      Diagnosed<Analysis> checked =
          Pipeline.of(Pipeline.each((Source each) -> Parser.parse(each)))
              .transform(Phase.SYNTAX)
              .then(files -> Declarer.declare(files, ENVIRONMENT))
              .transform(Phase.SYMBOLS)
              .then(Checker::check)
              .transform(Phase.TYPED)
              .run(List.of(source), Transformations.installed());
      assertThat(checked.hasErrors()).as(source.name()).isFalse();
      Verifier verifier = Verifier.of(checked.artifact());
      for (ClassDefinition type : checked.artifact().program().classes()) {
        for (MethodDefinition method : type.methods()) {
          verifier
              .faultIn(method, source)
              .ifPresent(
                  fault ->
                      faults.add(source.name() + " " + method.info().name() + ": " + fault + "\n"));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void whatThePrinterWritesParsesToTheSameTree() throws IOException {
    List<String> changed = new ArrayList<>();
    for (Source source : validCases()) {
      Cst.File tree = Parser.parse(source).artifact();
      Diagnosed<Cst.File> again = Parser.parse(Source.of(source.name(), Printer.print(tree)));
      if (again.hasErrors() || !shape(tree).equals(shape(again.artifact()))) {
        changed.add(source.name() + "\n");
      }
    }
    assertThat(changed).isEmpty();
  }

  /** Everything in a tree but spans, parentheses, and braces around one statement. */
  private static Object shape(Object value) {
    return switch (value) {
      case null -> "absent";
      case Span _, Source _ -> "";
      case Cst.Parenthesized inner -> shape(inner.expression());
      case Cst.Block block when block.statements().size() == 1 ->
          shape(block.statements().getFirst());
      case List<?> list -> list.stream().map(CorpusTest::shape).toList();
      case Cst node ->
          List.of(
              node.getClass(),
              Stream.of(node.getClass().getRecordComponents())
                  .map(part -> shape(read(part, node)))
                  .toList());
      default -> value;
    };
  }

  private static Object read(RecordComponent component, Cst node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(component.toString(), failure);
    }
  }
}

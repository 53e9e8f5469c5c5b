package marcel.semantic.mistakes;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.PatternReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.context.FileContext;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.KnownType;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a nested literal that is taken for a list. In {@code [tags: ['a']]} the inner one is an
 * array, which {@code instanceof List} misses.
 */
public final class NestedArrays {
  private final FileContext file;
  private @Nullable Boolean testsForListsOnly;

  public NestedArrays(FileContext file) {
    this.file = file;
  }

  public void check(Expression element, Expected.Target target) {
    if (element instanceof ArrayOf
        && !(target.known() instanceof KnownType.OfArray)
        && testsForListsOnly()
        && !file.forms.isStated(element)) {
      Span span = element.span();
      file.report.warn(
          Problem.LIKELY_MISTAKE,
          span,
          "this is an array, which this file's 'instanceof List' does not match",
          List.of(
              new Diagnostic.Fix("make it a list", new Span(span.end(), span.end()), " as List")));
    }
  }

  private boolean testsForListsOnly() {
    if (testsForListsOnly == null) {
      List<Cst.@Nullable Type> tested = new ArrayList<>();
      addTestedTypes(file.syntax, tested);
      testsForListsOnly =
          tested.stream()
                  .anyMatch(
                      type ->
                          type instanceof Cst.NamedType named
                              && named.name().last().text().equals("List"))
              && tested.stream().noneMatch(Cst.ArrayType.class::isInstance);
    }
    return testsForListsOnly;
  }

  private static void addTestedTypes(Cst node, List<Cst.@Nullable Type> tested) {
    if (node instanceof Cst.InstanceOf test) {
      tested.add(test.type());
    } else if (node instanceof Cst.InstanceOfBinding test) {
      tested.add(test.variable().type());
    } else if (node instanceof Cst.TypePattern pattern) {
      tested.add(pattern.variable().type());
    } else if (node instanceof Cst.Branch branch) {
      PatternReading.of(branch).forEach(pattern -> tested.add(pattern.variable().type()));
    }
    node.children().forEach(child -> addTestedTypes(child, tested));
  }
}

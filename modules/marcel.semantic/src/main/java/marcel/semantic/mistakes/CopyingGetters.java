package marcel.semantic.mistakes;

import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.context.FileContext;
import marcel.semantic.known.Mismatches;

/**
 * Warns of a write to a field that only reaches a copy. Inside its class too, {@code items.add(x)}
 * calls {@code getItems()}. If that gives a copy or a read-only view, as Java's getters often do,
 * the field never sees the change.
 */
public final class CopyingGetters {
  private static final String COPYING_METHODS =
      "copyOf|clone|unmodifiable\\w+|asUnmodifiable|to(List|Set|Immutable)|sorted\\w*";

  private CopyingGetters() {}

  public static void checkWrite(Expression receiver, String method, FileContext file) {
    if (!(receiver instanceof Call getter
        && getter.receiver() instanceof This
        && getter.arguments().isEmpty()
        && Mismatches.isWriter(method))) {
      return;
    }
    Span span = getter.span();
    String field = file.report.source().text(span);
    String name = getter.method().name();
    if (name.equalsIgnoreCase("get" + field) && copiesField(file.syntax, name, field, span)) {
      file.report.likelyMistake(
          span,
          "this calls " + name + "(), so it does not change the field",
          "name the field itself",
          "@" + field);
    }
  }

  /** {@return whether the innermost class around a use has a getter that only wraps the field} */
  private static boolean copiesField(Cst node, String getter, String field, Span use) {
    for (Cst child : node.children()) {
      if (child instanceof Cst.Function function && function.name().text().equals(getter)) {
        Cst result = function.body();
        while (result != null && !(result instanceof Cst.Expression)) {
          result = result.children().size() == 1 ? result.children().getFirst() : null;
        }
        return result != null && isCopyOf(field, result);
      }
    }
    return node.children().stream()
        .anyMatch(
            child -> child.span().touches(use.start()) && copiesField(child, getter, field, use));
  }

  private static boolean isCopyOf(String field, Cst value) {
    boolean isCopy =
        value instanceof Cst.New
            || (value instanceof Cst.Call call && call.name().text().matches(COPYING_METHODS));
    return isCopy && mentions(value, field);
  }

  private static boolean mentions(Cst node, String name) {
    return (node instanceof Cst.Identifier word && word.name().equals(name))
        || (node instanceof Cst.Name selected && selected.text().equals(name))
        || node.children().stream().anyMatch(child -> mentions(child, name));
  }
}

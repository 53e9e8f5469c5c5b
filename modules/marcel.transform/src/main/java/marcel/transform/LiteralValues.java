package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads an annotation's argument before any name is resolved. */
final class LiteralValues {
  private LiteralValues() {}

  /** {@return the value of a literal, or of a list of them; null for any other expression} */
  static @Nullable Object of(Cst.Expression node) {
    if (node instanceof Cst.Parenthesized inner) {
      return of(inner.expression());
    } else if (node instanceof Cst.Unary sign && sign.operator() == UnaryOperator.NEGATE) {
      return negated(of(sign.operand()));
    } else if (node instanceof Cst.ListLiteral list) {
      List<Object> values = new ArrayList<>();
      for (Cst.Expression element : list.elements()) {
        Object value = of(element);
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      return List.copyOf(values);
    }
    return node instanceof Cst.Literal literal ? literal.value() : null;
  }

  private static @Nullable Object negated(@Nullable Object value) {
    return switch (value) {
      case Integer number -> -number;
      case Long number -> -number;
      case Float number -> -number;
      case Double number -> -number;
      case null, default -> null;
    };
  }
}

package marcel.parser.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.tokens.Precedence;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code [o instanceof String s && s.isEmpty()]} as one element. A list's commas are
 * optional, so the tree has two: {@code o instanceof String} and {@code s && s.isEmpty()}.
 */
public final class BindingReading {
  private BindingReading() {}

  /** {@return the elements, joined wherever a name that is no variable follows a tested type} */
  public static List<Cst.Expression> elements(
      Cst.ListLiteral list, Source source, Predicate<String> isVariable) {
    List<Cst.Expression> elements = new ArrayList<>(list.elements().size());
    for (Cst.Expression element : list.elements()) {
      Cst.Expression joined =
          !elements.isEmpty() && areAdjacent(elements.getLast().span(), element.span(), source)
              ? joined(elements.getLast(), element, isVariable)
              : null;
      if (joined == null) {
        elements.add(element);
      } else {
        elements.set(elements.size() - 1, joined);
      }
    }
    return elements;
  }

  private static boolean areAdjacent(Span left, Span right, Source source) {
    if (left.end() > right.start() || right.start() > source.text().length()) {
      return false;
    }
    String gap = source.text().substring(left.end(), right.start());
    return gap.indexOf(',') < 0 && gap.indexOf('\n') < 0 && gap.indexOf('\r') < 0;
  }

  /**
   * Binds the name with which {@code right} starts, then applies its operators, innermost first.
   */
  private static Cst.@Nullable Expression joined(
      Cst.Expression left, Cst.Expression right, Predicate<String> isVariable) {
    if (right instanceof Cst.Identifier name) {
      return isVariable.test(name.name()) ? null : bound(left, Operands.name(name));
    }
    Cst.Expression first = Operands.first(right);
    if (first == null || Precedence.of(right).compareTo(Precedence.COMPARISON) > 0) {
      return null;
    }
    Cst.Expression start = joined(left, first, isVariable);
    return start == null ? null : applied(start, right);
  }

  private static Cst.@Nullable Expression bound(Cst.Expression node, Cst.Name name) {
    if (node instanceof Cst.InstanceOf test) {
      Cst.Variable variable =
          new Cst.Variable(test.type(), name, Operands.between(test.type().span(), name.span()));
      return new Cst.InstanceOfBinding(
          test.value(), test.negated(), variable, Operands.between(test.span(), name.span()));
    }
    Cst.Expression last = last(node);
    Cst.Expression bound = last == null ? null : bound(last, name);
    return last == null || bound == null ? null : withLast(node, last, bound);
  }

  /** The operator takes as much of the end of {@code left} as binds at least as tightly. */
  private static Cst.Expression applied(Cst.Expression left, Cst.Expression operator) {
    Cst.Expression last = last(left);
    int order = Precedence.of(left).compareTo(Precedence.of(operator));
    boolean goesInside = left instanceof Cst.Binary ? order < 0 : order <= 0;
    return last != null && goesInside
        ? withLast(left, last, applied(last, operator))
        : Operands.withFirst(operator, left);
  }

  /** {@return the operand with which the node ends, if a test of type could end that} */
  private static Cst.@Nullable Expression last(Cst.Expression node) {
    return switch (node) {
      case Cst.Binary n -> n.right();
      case Cst.Ternary n -> n.otherwise();
      case Cst.Elvis n -> n.fallback();
      case Cst.Assignment n -> n.value();
      case Cst.Search n -> n.predicate();
      case Cst.Chain n -> n.operation();
      default -> null;
    };
  }

  private static Cst.Expression withLast(
      Cst.Expression node, Cst.Expression old, Cst.Expression operand) {
    return Operands.replaced(node, old, operand, Operands.between(node.span(), operand.span()));
  }
}

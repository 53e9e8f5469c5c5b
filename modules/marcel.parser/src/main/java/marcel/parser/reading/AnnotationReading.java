package marcel.parser.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.lexer.Span;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * Reads an annotation's value as annotations, where it is parsed as fields. In a list,
 * {@code @B(1)} is the field {@code @B} and then the element {@code (1)}.
 */
public final class AnnotationReading {
  private AnnotationReading() {}

  /**
   * {@return the value, in which each {@code @B} that names no field is a {@link
   * Cst.AnnotationValue}} The arguments of those annotations are left as they are.
   */
  public static Cst.Expression of(Cst.Expression value, Predicate<String> isField) {
    if (value instanceof Cst.ListLiteral list) {
      return new Cst.ListLiteral(elements(list, isField), list.span());
    }
    Cst.QualifiedName name = name(value);
    if (name == null || isField.test(name.parts().getFirst().text())) {
      return value;
    }
    List<Cst.Argument> arguments = new ArrayList<>();
    if (value instanceof Cst.Call call) {
      for (Cst.Argument argument : call.arguments()) {
        arguments.add(argument.name() == null ? argument(argument.value()) : argument);
      }
    }
    return annotation(name, arguments, value.span());
  }

  private static List<Cst.Expression> elements(Cst.ListLiteral list, Predicate<String> isField) {
    List<Cst.Expression> elements = new ArrayList<>();
    Cst.Expression previous = null;
    for (Cst.Expression element : list.elements()) {
      if (previous instanceof Cst.DirectField
          && element instanceof Cst.Parenthesized parentheses
          && elements.getLast() instanceof Cst.AnnotationValue(Cst.Annotation bare, Span start)) {
        List<Cst.Argument> arguments = List.of(argument(parentheses.expression()));
        elements.set(
            elements.size() - 1,
            annotation(bare.name(), arguments, Operands.between(start, element.span())));
      } else {
        elements.add(of(element, isField));
      }
      previous = element;
    }
    return elements;
  }

  /** {@return the name in {@code @B}, {@code @a.B} or {@code @a.B(1)}; else null} */
  private static Cst.@Nullable QualifiedName name(Cst.Expression value) {
    List<Cst.Name> parts = new ArrayList<>();
    Cst.Expression rest = value;
    if (rest instanceof Cst.Call call
        && !call.safe()
        && call.cast() == null
        && call.trailing() == null) {
      parts.add(call.name());
      rest = call.receiver();
    }
    while (rest instanceof Cst.Select select && !select.safe()) {
      parts.add(select.name());
      rest = select.receiver();
    }
    if (!(rest instanceof Cst.DirectField field) || field.receiver() != null) {
      return null;
    }
    parts.add(field.name());
    return new Cst.QualifiedName(
        parts.reversed(), Operands.between(field.name().span(), parts.getFirst().span()));
  }

  private static Cst.Argument argument(Cst.Expression node) {
    return node instanceof Cst.Assignment named
            && named.operator() == null
            && named.target() instanceof Cst.Identifier name
        ? new Cst.Argument(Operands.name(name), named.value(), node.span())
        : new Cst.Argument(null, node, node.span());
  }

  private static Cst.Expression annotation(
      Cst.QualifiedName name, List<Cst.Argument> arguments, Span span) {
    return new Cst.AnnotationValue(new Cst.Annotation(name, arguments, span), span);
  }
}

package marcel.parser.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * Reads the labels of a branch as type patterns.
 *
 * <p>{@code Square s} is parsed as a call, and {@code Map<K, V> m} as two comparisons. So the
 * labels are taken apart into their names and signs, and those are read again.
 */
public final class PatternReading {
  /** Names, and each of {@code . , < >} as a name with that text. */
  private final Deque<Cst.Name> words = new ArrayDeque<>();

  private PatternReading() {}

  /** {@return the labels as patterns with no guard, or none if they cannot all be that} */
  public static List<Cst.TypePattern> of(Cst.Branch branch) {
    PatternReading reading = new PatternReading();
    return reading.splitAll(branch.labels()) ? reading.patterns() : List.of();
  }

  private boolean splitAll(List<Cst.Expression> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (i > 0) {
        add(",", nodes.get(i).span());
      }
      if (!split(nodes.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean split(Cst.Expression node) {
    return switch (node) {
      case Cst.Identifier n -> words.add(Operands.name(n));
      case Cst.Select n -> !n.safe() && splitMember(n.receiver(), n.name());
      case Cst.Call n ->
          Operands.isBare(n)
              && n.arguments().getLast().name() == null
              && splitMember(n.receiver(), n.name())
              && splitAll(n.arguments().stream().map(Cst.Argument::value).toList());
      case Cst.Binary n -> split(n.left()) && splitAngles(n) && split(n.right());
      default -> false;
    };
  }

  private boolean splitMember(Cst.@Nullable Expression receiver, Cst.Name name) {
    return (receiver == null || (split(receiver) && add(".", name.span()))) && words.add(name);
  }

  private boolean splitAngles(Cst.Binary node) {
    Span sign = node.operatorSpan();
    return switch (node.operator()) {
      case LESS -> add("<", sign);
      case GREATER, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> {
        for (int after = node.operator().symbol().length() - 1; after >= 0; after--) {
          add(">", new Span(sign.start(), Math.max(sign.start(), sign.end() - after)));
        }
        yield true;
      }
      default -> false;
    };
  }

  private boolean add(String sign, Span span) {
    return words.add(new Cst.Name(sign, span));
  }

  private List<Cst.TypePattern> patterns() {
    List<Cst.TypePattern> patterns = new ArrayList<>();
    do {
      Cst.Type type = type();
      Cst.Name name = name();
      if (type == null || name == null) {
        return List.of();
      }
      Span span = Operands.between(type.span(), name.span());
      patterns.add(new Cst.TypePattern(new Cst.Variable(type, name, span), null, span));
    } while (accept(",") != null);
    return words.isEmpty() ? patterns : List.of();
  }

  private Cst.@Nullable Type type() {
    List<Cst.Name> parts = new ArrayList<>();
    do {
      Cst.Name part = name();
      if (part == null) {
        return null;
      }
      parts.add(part);
    } while (accept(".") != null);
    Cst.QualifiedName name =
        new Cst.QualifiedName(
            parts, Operands.between(parts.getFirst().span(), parts.getLast().span()));
    if (accept("<") == null) {
      return Operands.type(name);
    }
    List<Cst.Type> arguments = new ArrayList<>();
    do {
      Cst.Type argument = type();
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    } while (accept(",") != null);
    Cst.Name closer = accept(">");
    return closer == null
        ? null
        : new Cst.NamedType(name, arguments, Operands.between(name.span(), closer.span()));
  }

  private Cst.@Nullable Name name() {
    return words.isEmpty() || ".,<>".contains(words.element().text()) ? null : words.remove();
  }

  private Cst.@Nullable Name accept(String sign) {
    return !words.isEmpty() && words.element().text().equals(sign) ? words.remove() : null;
  }
}

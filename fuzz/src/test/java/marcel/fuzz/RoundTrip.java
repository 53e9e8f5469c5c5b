package marcel.fuzz;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.parser.Printer;

/** Printing a tree and parsing the text gives the same tree, but for its spans. */
final class RoundTrip {
  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return List.of(type.getRecordComponents());
        }
      };

  private RoundTrip() {}

  static Optional<Finding> check(Source source) {
    Cst.File tree = Parser.parse(source).artifact();
    String printed = Printer.print(tree);
    Diagnosed<Cst.File> again = Parser.parse(Source.of(source.name(), printed));
    return !again.hasErrors() && same(tree, again.artifact())
        ? Optional.empty()
        : Optional.of(new Finding("the printed tree parses to another", printed));
  }

  static boolean same(Object left, Object right) {
    // The printer puts parentheses around an operand that reaches as far right as it can.
    if (right instanceof Cst.Parenthesized added
        && (left instanceof Cst.Search || left instanceof Cst.Throw)) {
      return same(left, added.expression());
    }
    if (left instanceof Cst.Template template
        && (right instanceof Cst.Template || right instanceof Cst.Literal)) {
      return same(pieces(template), pieces((Cst.Expression) right));
    }
    if (left instanceof List<?> these && right instanceof List<?> those) {
      return these.size() == those.size()
          && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
    }
    if (left instanceof Cst && right != null && left.getClass() == right.getClass()) {
      return COMPONENTS.get(left.getClass()).stream()
          .allMatch(part -> same(read(part, left), read(part, right)));
    }
    return left instanceof Span || left instanceof Source || Objects.equals(left, right);
  }

  /** A tree does not tell the text of a string from a text in a hole, so neighbours are joined. */
  private static List<Object> pieces(Cst.Expression string) {
    List<Object> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Cst.Expression part : parts(string).toList()) {
      if (part instanceof Cst.Literal literal && literal.value() instanceof String more) {
        text.append(more);
      } else {
        pieces.addAll(List.of(text.toString(), part));
        text.setLength(0);
      }
    }
    pieces.add(text.toString());
    return pieces;
  }

  private static Stream<Cst.Expression> parts(Cst.Expression string) {
    return string instanceof Cst.Template template
        ? template.parts().stream().flatMap(RoundTrip::parts)
        : Stream.of(string);
  }

  private static Object read(RecordComponent part, Object node) {
    try {
      return part.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}

package marcel.parser.reading;

import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a statement that starts with the name {@code assert} as an assertion.
 *
 * <p>In {@code assert (a + b) * 2 == 6} the tree has a call at its far left, in {@code assert [1]
 * == xs} an index, and in {@code assert -a < 0} a subtraction. Each is put back as the first
 * operand.
 */
public final class AssertReading {
  private static final String WORD = "assert";

  private AssertReading() {}

  /** {@return the statement as an assertion, or null if it cannot be one} */
  public static Cst.@Nullable Assert of(Cst.Statement statement, Source source) {
    Cst.Expression whole =
        switch (statement) {
          case Cst.ExpressionStatement lone -> lone.expression();
          case Cst.LocalOrCall either -> either.call();
          default -> null;
        };
    if (whole == null) {
      return null;
    }
    if (whole instanceof Cst.Call call && isCallOfWord(call)) {
      Cst.Assert withMessage = withMessage(call);
      if (withMessage != null) {
        return withMessage;
      }
    }
    Cst.Expression condition = withoutWord(whole, source);
    return condition == null ? null : new Cst.Assert(condition, null, whole.span());
  }

  private static Cst.@Nullable Assert withMessage(Cst.Call call) {
    List<Cst.Argument> arguments = call.arguments();
    Cst.Name label = arguments.getFirst().name();
    Cst.Expression first = arguments.getFirst().value();
    if (arguments.size() == 1 && label != null) {
      // assert done : 'why' has the shape of a named argument.
      return new Cst.Assert(new Cst.Identifier(label.text(), label.span()), first, call.span());
    }
    return arguments.size() == 2 && label == null && arguments.getLast().name() == null
        ? new Cst.Assert(first, arguments.getLast().value(), call.span())
        : null;
  }

  private static Cst.@Nullable Expression withoutWord(Cst.Expression node, Source source) {
    Cst.Expression first = Operands.first(node);
    if (first == null) {
      return node instanceof Cst.Call call && isCallOfWord(call) ? argument(call, source) : null;
    } else if (first instanceof Cst.Identifier word) {
      return word.name().equals(WORD) ? afterWord(node, word.span(), source) : null;
    }
    Cst.Expression operand = withoutWord(first, source);
    return operand == null ? null : Operands.withFirst(node, operand);
  }

  private static boolean isCallOfWord(Cst.Call call) {
    return call.receiver() == null
        && call.name().text().equals(WORD)
        && call.cast() == null
        && call.trailing() == null
        && !call.arguments().isEmpty();
  }

  private static Cst.@Nullable Expression argument(Cst.Call call, Source source) {
    Cst.Argument argument = call.arguments().getFirst();
    if (call.arguments().size() > 1 || argument.name() != null) {
      return null;
    }
    return Operands.isBare(call)
        ? argument.value()
        : new Cst.Parenthesized(
            argument.value(), from('(', call.name().span(), call.span(), source));
  }

  private static Cst.@Nullable Expression afterWord(Cst.Expression node, Span word, Source source) {
    return switch (node) {
      case Cst.Index index when !index.safe() ->
          new Cst.ListLiteral(index.indexes(), from('[', word, index.span(), source));
      case Cst.Binary sum when sum.operator() == BinaryOperator.SUBTRACT ->
          signed(UnaryOperator.NEGATE, sum.operatorSpan(), sum.right());
      case Cst.Binary sum when sum.operator() == BinaryOperator.ADD ->
          signed(UnaryOperator.PLUS, sum.operatorSpan(), sum.right());
      default -> null;
    };
  }

  /** In {@code -a * b} the sign belongs to the first factor. */
  private static Cst.Expression signed(UnaryOperator sign, Span signSpan, Cst.Expression node) {
    return node instanceof Cst.Binary product
        ? Operands.withFirst(product, signed(sign, signSpan, product.left()))
        : new Cst.Unary(sign, node, Operands.between(signSpan, node.span()));
  }

  /** {@return the part of {@code whole} from the bracket that follows the word} */
  private static Span from(char bracket, Span word, Span whole, Source source) {
    int start = source.text().indexOf(bracket, word.end());
    return start >= 0 && start < whole.end() ? new Span(start, whole.end()) : whole;
  }
}

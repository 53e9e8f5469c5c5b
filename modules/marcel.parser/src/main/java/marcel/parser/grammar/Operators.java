package marcel.parser.grammar;

import marcel.lexer.TokenKind;
import marcel.parser.BinaryOperator;
import marcel.parser.UnaryOperator;
import marcel.parser.tokens.Precedence;
import org.jspecify.annotations.Nullable;

/** What each token means as an operator, and how tightly it binds. */
final class Operators {
  private Operators() {}

  /** The level of an infix operator; for any other token, one looser than them all. */
  static Precedence precedence(TokenKind kind) {
    BinaryOperator operator = binary(kind);
    if (operator != null) {
      return Precedence.of(operator);
    }
    return switch (kind) {
      case RANGE, RANGE_LESS, RANGE_GREATER, LESS_RANGE, GREATER_RANGE -> Precedence.RANGE;
      case LESS_RANGE_LESS, GREATER_RANGE_GREATER -> Precedence.RANGE;
      case INSTANCEOF, NOT_INSTANCEOF, AS -> Precedence.COMPARISON;
      default -> Precedence.CONDITIONAL;
    };
  }

  /** The operator of a {@code Binary} node; ranges and tests of type have nodes of their own. */
  static @Nullable BinaryOperator binary(TokenKind kind) {
    return switch (kind) {
      case STAR -> BinaryOperator.MULTIPLY;
      case SLASH -> BinaryOperator.DIVIDE;
      case PERCENT -> BinaryOperator.REMAINDER;
      case PLUS -> BinaryOperator.ADD;
      case MINUS -> BinaryOperator.SUBTRACT;
      case SHIFT_LEFT -> BinaryOperator.SHIFT_LEFT;
      case SHIFT_RIGHT -> BinaryOperator.SHIFT_RIGHT;
      case SHIFT_RIGHT_UNSIGNED -> BinaryOperator.SHIFT_RIGHT_UNSIGNED;
      case MATCH -> BinaryOperator.MATCH;
      case LESS -> BinaryOperator.LESS;
      case LESS_OR_EQUAL -> BinaryOperator.LESS_OR_EQUAL;
      case GREATER -> BinaryOperator.GREATER;
      case GREATER_OR_EQUAL -> BinaryOperator.GREATER_OR_EQUAL;
      case COMPARE -> BinaryOperator.COMPARE;
      case IN -> BinaryOperator.IN;
      case NOT_IN -> BinaryOperator.NOT_IN;
      case EQUAL -> BinaryOperator.EQUAL;
      case NOT_EQUAL -> BinaryOperator.NOT_EQUAL;
      case SAME -> BinaryOperator.SAME;
      case NOT_SAME -> BinaryOperator.NOT_SAME;
      case AMPERSAND -> BinaryOperator.BIT_AND;
      case CARET -> BinaryOperator.BIT_XOR;
      case BAR -> BinaryOperator.BIT_OR;
      case AND -> BinaryOperator.AND;
      case OR -> BinaryOperator.OR;
      default -> null;
    };
  }

  /** The operator that a compound assignment applies. */
  static @Nullable BinaryOperator compound(TokenKind kind) {
    return switch (kind) {
      case STAR_ASSIGN -> BinaryOperator.MULTIPLY;
      case SLASH_ASSIGN -> BinaryOperator.DIVIDE;
      case PERCENT_ASSIGN -> BinaryOperator.REMAINDER;
      case PLUS_ASSIGN -> BinaryOperator.ADD;
      case MINUS_ASSIGN -> BinaryOperator.SUBTRACT;
      case SHIFT_LEFT_ASSIGN -> BinaryOperator.SHIFT_LEFT;
      case SHIFT_RIGHT_ASSIGN -> BinaryOperator.SHIFT_RIGHT;
      case SHIFT_RIGHT_UNSIGNED_ASSIGN -> BinaryOperator.SHIFT_RIGHT_UNSIGNED;
      case AMPERSAND_ASSIGN -> BinaryOperator.BIT_AND;
      case CARET_ASSIGN -> BinaryOperator.BIT_XOR;
      case BAR_ASSIGN -> BinaryOperator.BIT_OR;
      default -> null;
    };
  }

  static @Nullable UnaryOperator prefix(TokenKind kind) {
    return switch (kind) {
      case MINUS -> UnaryOperator.NEGATE;
      case PLUS -> UnaryOperator.PLUS;
      case BANG, BANG_BANG -> UnaryOperator.NOT;
      case TILDE -> UnaryOperator.COMPLEMENT;
      case PLUS_PLUS -> UnaryOperator.PRE_INCREMENT;
      case MINUS_MINUS -> UnaryOperator.PRE_DECREMENT;
      default -> null;
    };
  }
}

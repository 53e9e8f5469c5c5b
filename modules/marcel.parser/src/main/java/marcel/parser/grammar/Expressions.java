package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.parser.tokens.Precedence;

/** Operands joined by operators, by precedence climbing. */
final class Expressions extends Rules {
  /** The {@code ?} of the ternary whose colon is still to come. */
  private int openTernary = NONE;

  Expressions(Grammar grammar) {
    super(grammar);
  }

  /** Whether a colon at {@code index} would belong to a ternary. */
  boolean awaitsColon(int index) {
    return openTernary != NONE && tokens.enclosing(openTernary) == tokens.enclosing(index);
  }

  /** An expression with which its statement ends. */
  Cst.Expression finalExpression() {
    Cst.Expression expression = expression();
    grammar.statements.end();
    return keepIfUsable(expression);
  }

  /**
   * After a failure, half an expression would only mislead the checker, so it is dropped. One that
   * breaks off after a dot is kept: an editor completes the name from it.
   */
  Cst.Expression keepIfUsable(Cst.Expression expression) {
    return cursor.failed() && !grammar.calls.failedAtMissingName()
        ? new Cst.Invalid(expression.span())
        : expression;
  }

  Cst.Expression expression() {
    int start = here();
    Cst.Expression target = conditional();
    BinaryOperator operator = Operators.compound(cursor.kind());
    if (operator == null && !cursor.at(TokenKind.ASSIGN)) {
      return target;
    }
    cursor.advance();
    nesting.enter();
    Cst.Expression value = expression();
    nesting.leave();
    return new Cst.Assignment(target, operator, value, cursor.spanFrom(start));
  }

  private Cst.Expression conditional() {
    int start = here();
    Cst.Expression left = binary(Precedence.CONDITIONAL);
    if (!cursor.at(TokenKind.QUESTION) && !cursor.at(TokenKind.ELVIS)) {
      return left;
    }
    boolean isElvis = cursor.at(TokenKind.ELVIS);
    nesting.enter();
    Cst.Expression result = isElvis ? elvis(start, left) : ternary(start, left);
    nesting.leave();
    return result;
  }

  private Cst.Expression ternary(int start, Cst.Expression condition) {
    int outer = openTernary;
    openTernary = here();
    cursor.advance();
    Cst.Expression then = expression();
    openTernary = outer;
    cursor.expect(TokenKind.COLON);
    return new Cst.Ternary(condition, then, conditional(), cursor.spanFrom(start));
  }

  private Cst.Expression elvis(int start, Cst.Expression value) {
    cursor.advance();
    int keyword = here();
    Cst.Expression fallback =
        cursor.accept(TokenKind.THROW)
            ? new Cst.Throw(expression(), cursor.spanFrom(keyword))
            : conditional();
    return new Cst.Elvis(value, fallback, cursor.spanFrom(start));
  }

  /** An operand, and every operator after it that binds more tightly than {@code floor}. */
  private Cst.Expression binary(Precedence floor) {
    nesting.enter();
    int start = here();
    Cst.Expression left = prefixed();
    while (Operators.precedence(cursor.kind()).isTighterThan(floor)
        && !tokens.mustStartStatement(here())) {
      left = infix(start, left);
      nesting.addChainLink();
    }
    nesting.leave();
    return left;
  }

  private Cst.Expression infix(int start, Cst.Expression left) {
    TokenKind sign = cursor.kind();
    Span signSpan = cursor.advance();
    if (sign == TokenKind.SHIFT_RIGHT && ahead.isOperationWithoutSource(here())) {
      return grammar.iterables.chain(start, left);
    }
    BinaryOperator operator = Operators.binary(sign);
    if (operator != null) {
      Cst.Expression right = binary(Operators.precedence(sign));
      return new Cst.Binary(operator, left, right, signSpan, cursor.spanFrom(start));
    }
    if (Operators.precedence(sign) == Precedence.RANGE) {
      return range(start, left, sign.spelling());
    }
    int typeStart = here();
    Cst.Type type = grammar.types.operandType();
    if (sign != TokenKind.AS && atBoundName()) {
      Cst.Variable variable = new Cst.Variable(type, word(), cursor.spanFrom(typeStart));
      return new Cst.InstanceOfBinding(
          left, sign == TokenKind.NOT_INSTANCEOF, variable, cursor.spanFrom(start));
    }
    return sign == TokenKind.AS
        ? new Cst.As(left, type, cursor.spanFrom(start))
        : new Cst.InstanceOf(left, sign == TokenKind.NOT_INSTANCEOF, type, cursor.spanFrom(start));
  }

  /**
   * The next element of a list and the next resource of a {@code try} need no comma before them.
   */
  private boolean atBoundName() {
    return cursor.atOnLine(TokenKind.NAME)
        && (!grammar.iterables.isInList(here()) || awaitsColon(here()))
        && !ahead.isInitializedVariable(here());
  }

  private Cst.Expression range(int start, Cst.Expression from, String sign) {
    Cst.Expression to = binary(Precedence.RANGE);
    if (Operators.precedence(cursor.kind()) == Precedence.RANGE) {
      cursor.fail("a range cannot be the bound of another range");
    }
    return new Cst.Range(
        from, !sign.startsWith("."), to, !sign.endsWith("."), cursor.spanFrom(start));
  }

  private Cst.Expression prefixed() {
    int start = here();
    UnaryOperator operator = Operators.prefix(cursor.kind());
    if (operator == null) {
      return grammar.calls.postfixed();
    }
    boolean isDoubled = cursor.at(TokenKind.BANG_BANG);
    if (operator == UnaryOperator.NEGATE) {
      grammar.literals.negate(start + 1);
    }
    cursor.advance();
    nesting.enter();
    Cst.Expression operand = prefixed();
    nesting.leave();
    Span span = cursor.spanFrom(start);
    if (isDoubled) {
      operand = new Cst.Unary(operator, operand, new Span(span.start() + 1, span.end()));
    }
    return new Cst.Unary(operator, operand, span);
  }
}

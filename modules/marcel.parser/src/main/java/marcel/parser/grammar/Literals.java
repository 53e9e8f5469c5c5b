package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** Numbers, characters, strings and patterns. The lexer has already worked out their values. */
final class Literals extends Rules {
  private int negated = NONE;

  Literals(Grammar grammar) {
    super(grammar);
  }

  /** Notes that the token at {@code index} follows a prefix minus. */
  void negate(int index) {
    negated = index;
  }

  Cst.Expression literal() {
    Object value = tokens.token(here()).value();
    return switch (cursor.kind()) {
      case TRUE -> new Cst.Literal(true, cursor.advance());
      case FALSE -> new Cst.Literal(false, cursor.advance());
      case NUMBER -> number(Objects.requireNonNull(value));
      case REGEX -> regex(String.valueOf(value));
      case TEMPLATE_START -> template();
      case MALFORMED -> new Cst.Invalid(cursor.advance());
      default -> new Cst.Literal(value, cursor.advance());
    };
  }

  /** Decimal digits give a negative value only at the minimum, which needs its minus sign. */
  boolean needsMinus(int index) {
    return tokens.token(index).value() instanceof Number number
        && number.doubleValue() < 0
        && !tokens.source().text().startsWith("0", tokens.span(index).start());
  }

  private Cst.Expression number(Object value) {
    int index = here();
    Span span = cursor.advance();
    if (!needsMinus(index) || (index == negated && !cursor.at(TokenKind.DOT))) {
      return new Cst.Literal(value, span);
    }
    if (value instanceof Long) {
      cursor.report(Problem.INVALID_LITERAL, span, "this number is too large for a long");
    } else {
      cursor.report(
          Problem.INVALID_LITERAL,
          span,
          "this number is too large for an int",
          help("write " + tokens.text(index) + "l for a long"));
    }
    return new Cst.Invalid(span);
  }

  private Cst.Expression regex(String pattern) {
    String text = tokens.text(here());
    return new Cst.Regex(pattern, text.substring(text.lastIndexOf('/') + 1), cursor.advance());
  }

  private Cst.Expression template() {
    int open = here();
    cursor.advance();
    List<Cst.Expression> parts = new ArrayList<>();
    boolean interpolates = false;
    boolean isMalformed = false;
    while (!cursor.failed() && !cursor.accept(TokenKind.TEMPLATE_END)) {
      boolean isText = cursor.at(TokenKind.TEMPLATE_TEXT) || cursor.at(TokenKind.MALFORMED);
      interpolates |= !isText;
      isMalformed |= cursor.at(TokenKind.MALFORMED);
      parts.add(isText ? literal() : interpolation());
    }
    Span span = cursor.spanFrom(open);
    if (isMalformed) {
      return new Cst.Invalid(span);
    }
    if (interpolates) {
      return new Cst.Template(parts, span);
    }
    return new Cst.Literal(parts.isEmpty() ? "" : tokens.token(open + 1).value(), span);
  }

  private Cst.Expression interpolation() {
    if (cursor.accept(TokenKind.DOLLAR)) {
      if (cursor.at(TokenKind.THIS)) {
        return new Cst.This(cursor.advance());
      }
      Cst.Name name = word();
      return new Cst.Identifier(name.text(), name.span());
    }
    int open = here();
    if (!cursor.accept(TokenKind.INTERPOLATION_START)) {
      return missing("the rest of the string");
    }
    Cst.Expression expression = grammar.expressions.expression();
    cursor.close(open);
    return expression;
  }
}

package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** The operands from which expressions are built. */
final class Primaries extends Rules {
  Primaries(Grammar grammar) {
    super(grammar);
  }

  /** Whether an unfinished line is followed by what is plainly a statement of its own. */
  boolean atNextStatement() {
    return cursor.isOutdented(here()) && ahead.startsOnlyStatement(here());
  }

  Cst.Expression primary() {
    int start = here();
    if (atNextStatement()) {
      return missing("an expression");
    }
    if (typeAhead.isClassLiteral(start)) {
      Cst.Type type = grammar.types.type();
      cursor.expect(TokenKind.DOT);
      cursor.expect(TokenKind.CLASS);
      return new Cst.ClassLiteral(type, cursor.spanFrom(start));
    }
    if (typeAhead.isReferenceToType(start)) {
      return grammar.calls.reference(start, null, grammar.types.type());
    }
    return switch (cursor.kind()) {
      case NAME -> grammar.calls.nameOrCall();
      case NUMBER, CHARACTER, STRING, REGEX, TEMPLATE_START, TRUE, FALSE, NULL, MALFORMED ->
          grammar.literals.literal();
      case UNCLOSED -> unclosed();
      case THIS, SUPER -> self();
      case LEFT_PAREN -> parenthesized();
      case LEFT_BRACKET -> grammar.iterables.bracketed();
      case LEFT_BRACE ->
          grammar.controls.opensBody(start) ? missing("an expression") : grammar.functions.lambda();
      case NEW -> creation();
      case WHEN, SWITCH -> grammar.branches.whenOrSwitch();
      case HOLE -> holeOutsideFragment();
      case AT -> {
        if (grammar.annotations.atValue()) {
          yield grammar.annotations.value();
        }
        cursor.advance();
        yield new Cst.DirectField(null, false, grammar.calls.memberName(), cursor.spanFrom(start));
      }
      case ASYNC -> {
        cursor.advance();
        yield new Cst.Async(grammar.statements.block(), cursor.spanFrom(start));
      }
      default -> missing("an expression");
    };
  }

  /** The node covers the literal, which may have taken declarations whose uses must stay quiet. */
  private Cst.Expression unclosed() {
    Cst.Invalid literal = new Cst.Invalid(cursor.advance());
    cursor.abandon();
    return literal;
  }

  private Cst.Expression self() {
    int start = here();
    Cst.Name keyword = word();
    if (grammar.functions.isDelegation(start)) {
      cursor.report(
          keyword.span(),
          keyword.text() + "(...) is allowed only once, at the start of a constructor");
      grammar.calls.arguments();
      return invalidFrom(start);
    }
    return tokens.kind(start) == TokenKind.THIS
        ? new Cst.This(keyword.span())
        : new Cst.Super(keyword.span());
  }

  private Cst.Expression parenthesized() {
    int open = here();
    cursor.advance();
    Cst.Expression expression = grammar.expressions.expression();
    cursor.close(open);
    return new Cst.Parenthesized(expression, cursor.spanFrom(open));
  }

  private Cst.Expression holeOutsideFragment() {
    cursor.fail("unexpected character '#'", help("a comment starts with //"));
    return new Cst.Invalid(cursor.gap());
  }

  private Cst.Expression creation() {
    int start = here();
    cursor.advance();
    Cst.Type type = grammar.types.type();
    if (cursor.atOnLine(TokenKind.LEFT_BRACKET)) {
      return array(start, type);
    }
    if (cursor.at(TokenKind.SAFE_BRACKET) && tokens.touchesPrevious(here())) {
      return array(start, grammar.types.beforeSafeBracket(type));
    }
    if (!cursor.atOnLine(TokenKind.LEFT_PAREN)) {
      return missing(type instanceof Cst.ArrayType ? "the array's size" : "'('");
    }
    List<Cst.Argument> arguments = grammar.calls.arguments();
    if (grammar.classes.isAnonymousBody(here())) {
      List<Cst.Member> members = grammar.classes.anonymousBody();
      return new Cst.AnonymousClass(type, arguments, members, cursor.spanFrom(start));
    }
    Cst.Lambda trailing = grammar.calls.trailingLambda();
    return new Cst.New(type, arguments, trailing, cursor.spanFrom(start));
  }

  private Cst.Expression array(int start, Cst.Type element) {
    List<Cst.Expression> sizes = new ArrayList<>();
    int unsized = 0;
    while (cursor.atOnLine(TokenKind.LEFT_BRACKET)
        || (sizes.isEmpty() && cursor.at(TokenKind.SAFE_BRACKET))) {
      int open = here();
      Span bracket = cursor.advance();
      if (cursor.at(TokenKind.RIGHT_BRACKET)) {
        unsized++;
      } else if (unsized == 0) {
        sizes.add(grammar.expressions.expression());
      } else {
        cursor.report(bracket, "a size cannot follow empty brackets");
        cursor.abandon();
      }
      cursor.close(open);
    }
    return new Cst.NewArray(element, sizes, unsized, cursor.spanFrom(start));
  }
}

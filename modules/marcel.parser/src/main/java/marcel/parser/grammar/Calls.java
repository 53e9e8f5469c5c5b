package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.parser.tokens.TokenTable;
import org.jspecify.annotations.Nullable;

/** What follows an operand: members, calls with their arguments, indexes and postfix operators. */
final class Calls extends Rules {
  /** The token before which the latest missing name should have been. */
  private int missingNameAt = NONE;

  Calls(Grammar grammar) {
    super(grammar);
  }

  boolean failedAtMissingName() {
    return cursor.failed() && cursor.failedAt() == missingNameAt;
  }

  Cst.Expression postfixed() {
    int start = here();
    Cst.Expression operand = grammar.primaries.primary();
    while (true) {
      Cst.Expression longer = suffix(start, operand);
      if (longer == null) {
        return operand;
      }
      operand = longer;
      nesting.addChainLink();
    }
  }

  private Cst.@Nullable Expression suffix(int start, Cst.Expression operand) {
    boolean isOnLine = !tokens.startsLine(here());
    return switch (cursor.kind()) {
      case DOT, SAFE_DOT -> member(start, operand);
      case COLON_COLON -> tokens.followsLineEnd(here()) ? null : reference(start, operand, null);
      case LEFT_BRACKET, SAFE_BRACKET ->
          tokens.followsLineEnd(here()) ? null : index(start, operand);
      case PLUS_PLUS -> isOnLine ? postfix(start, operand, UnaryOperator.POST_INCREMENT) : null;
      case MINUS_MINUS -> isOnLine ? postfix(start, operand, UnaryOperator.POST_DECREMENT) : null;
      case BANG_BANG -> isNotNull() ? postfix(start, operand, UnaryOperator.NOT_NULL) : null;
      default -> null;
    };
  }

  private boolean isNotNull() {
    return cursor.at(TokenKind.BANG_BANG) && tokens.touchesPrevious(here());
  }

  private Cst.Expression postfix(int start, Cst.Expression operand, UnaryOperator operator) {
    cursor.advance();
    return new Cst.Unary(operator, operand, cursor.spanFrom(start));
  }

  private Cst.Expression index(int start, Cst.Expression receiver) {
    int open = here();
    boolean isSafe = cursor.at(TokenKind.SAFE_BRACKET);
    cursor.advance();
    List<Cst.Expression> indexes = new ArrayList<>();
    do {
      indexes.add(grammar.expressions.expression());
    } while (cursor.accept(TokenKind.COMMA) && cursor.inList(open));
    cursor.close(open);
    return new Cst.Index(receiver, isSafe, indexes, cursor.spanFrom(start));
  }

  private Cst.Expression member(int start, Cst.Expression receiver) {
    boolean isSafe = cursor.at(TokenKind.SAFE_DOT);
    cursor.advance();
    if (cursor.accept(TokenKind.AT)) {
      return new Cst.DirectField(receiver, isSafe, memberName(), cursor.spanFrom(start));
    }
    Cst.Name name = memberName();
    return !name.isMissing() && startsArguments()
        ? call(start, receiver, isSafe, name)
        : new Cst.Select(receiver, isSafe, name, cursor.spanFrom(start));
  }

  /** The {@code ::name} after a receiver or a type. */
  Cst.Expression reference(int start, Cst.@Nullable Expression receiver, Cst.@Nullable Type type) {
    cursor.expect(TokenKind.COLON_COLON);
    if (type == null && cursor.at(TokenKind.NEW)) {
      cursor.fail("'::new' must follow a type");
    }
    Cst.Name name = memberName();
    if (cursor.atOnLine(TokenKind.LEFT_PAREN)) {
      cursor.fail(
          "a method reference takes no arguments",
          help("leave out the parentheses, or call the method with a dot"));
    }
    return new Cst.MethodReference(receiver, type, name, cursor.spanFrom(start));
  }

  /** The name after a dot, {@code ::} or {@code @}, which may be a keyword, or yet to be typed. */
  Cst.Name memberName() {
    if (tokens.isNameOrKeyword(here()) && !grammar.primaries.atNextStatement()) {
      return word();
    }
    cursor.reportExpected("a name");
    missingNameAt = here();
    return missingName();
  }

  /** A bare name, or a call of it. */
  Cst.Expression nameOrCall() {
    int start = here();
    Cst.Name name = word();
    return startsArguments() ? call(start, null, false, name) : operand(name);
  }

  private boolean startsArguments() {
    if (tokens.startsLine(here()) || isNotNull()) {
      return false;
    }
    return cursor.at(TokenKind.LEFT_PAREN)
        || atTrailingLambda()
        || typeAhead.isCast(here())
        || ahead.startsBareArgument(here())
        || atLabel();
  }

  private Cst.Call call(
      int start, Cst.@Nullable Expression receiver, boolean isSafe, Cst.Name name) {
    Cst.Type cast = null;
    if (cursor.accept(TokenKind.LESS)) {
      cast = grammar.types.type();
      cursor.advance();
    }
    List<Cst.Argument> arguments;
    if (cursor.at(TokenKind.LEFT_PAREN)) {
      arguments = arguments();
    } else {
      arguments = cursor.at(TokenKind.LEFT_BRACE) ? List.of() : bareArguments();
    }
    Cst.Lambda trailing = trailingLambda();
    return new Cst.Call(receiver, isSafe, name, cast, arguments, trailing, cursor.spanFrom(start));
  }

  private boolean atTrailingLambda() {
    return cursor.atOnLine(TokenKind.LEFT_BRACE) && !grammar.controls.opensBody(here());
  }

  Cst.@Nullable Lambda trailingLambda() {
    return atTrailingLambda() ? grammar.functions.lambda() : null;
  }

  /** Arguments in the parentheses that come next. */
  List<Cst.Argument> arguments() {
    int open = here();
    cursor.advance();
    List<Cst.Argument> arguments = new ArrayList<>();
    while (cursor.inList(open)) {
      addArgument(arguments);
      if (!cursor.accept(TokenKind.COMMA)) {
        break;
      }
    }
    cursor.close(open);
    return arguments;
  }

  private List<Cst.Argument> bareArguments() {
    List<Cst.Argument> arguments = new ArrayList<>();
    do {
      addArgument(arguments);
    } while (cursor.accept(TokenKind.COMMA) && !atEndOfBareArguments());
    return arguments;
  }

  private boolean atEndOfBareArguments() {
    return cursor.at(TokenKind.END)
        || cursor.at(TokenKind.SEMICOLON)
        || TokenTable.isCloser(cursor.kind());
  }

  /** In {@code c ? await x : y} the colon is the ternary's. */
  private boolean atLabel() {
    return ahead.isLabel(here(), TokenKind.COLON) && !grammar.expressions.awaitsColon(here());
  }

  private void addArgument(List<Cst.Argument> arguments) {
    int start = here();
    Cst.Name name = null;
    if (atLabel()) {
      name = word();
      cursor.advance();
    }
    Cst.Expression value = grammar.expressions.expression();
    if (name == null && !arguments.isEmpty() && arguments.getLast().name() != null) {
      cursor.report(
          value.span(),
          "a positional argument cannot follow a named one",
          help("name this argument too, or move it before the named ones"));
      cursor.abandon();
    }
    arguments.add(new Cst.Argument(name, value, cursor.spanFrom(start)));
  }
}

package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** {@code if}, the loops and {@code try}. A mistake in a header never costs the body. */
final class ControlStatements extends Rules {
  private record Arm(int start, Cst.Condition condition, Cst.Statement then) {}

  /** The {@code do} whose body is being read. */
  private int openDo = NONE;

  /** The brace of the body after a header that lacks a parenthesis: not a trailing lambda. */
  private int bodyBrace = NONE;

  private int searchedForBodyTo;

  ControlStatements(Grammar grammar) {
    super(grammar);
  }

  /** Whether a {@code while} at {@code index} would end the body of a {@code do}. */
  boolean awaitsWhile(int index) {
    return openDo != NONE && tokens.enclosing(openDo) == tokens.enclosing(index);
  }

  boolean opensBody(int brace) {
    return brace == bodyBrace;
  }

  /** Reads {@code else if}s in a loop: a long ladder is a chain, not nesting. */
  Cst.Statement ifStatement() {
    List<Arm> arms = new ArrayList<>();
    Cst.Statement result = null;
    do {
      int start = here();
      cursor.advance();
      arms.add(new Arm(start, condition(), grammar.statements.body()));
      if (!acceptClause(TokenKind.ELSE)) {
        break;
      }
      if (!cursor.at(TokenKind.IF)) {
        result = grammar.statements.body();
      }
      nesting.addChainLink();
    } while (result == null && !cursor.failed());
    if (cursor.failed()) {
      return invalidFrom(arms.getFirst().start());
    }
    for (Arm arm : arms.reversed()) {
      result = new Cst.If(arm.condition(), arm.then(), result, cursor.spanFrom(arm.start()));
    }
    return Objects.requireNonNull(result);
  }

  /** Steps over {@code keyword}, and a semicolon that ends the statement before it. */
  private boolean acceptClause(TokenKind keyword) {
    int index = afterSemicolon();
    boolean found = tokens.kind(index) == keyword && tokens.kind(index + 1) != TokenKind.ARROW;
    if (found) {
      cursor.moveTo(index + 1);
    }
    return found;
  }

  private int afterSemicolon() {
    return cursor.at(TokenKind.SEMICOLON) ? here() + 1 : here();
  }

  Cst.Statement whileLoop() {
    int start = here();
    cursor.advance();
    return new Cst.While(condition(), grammar.statements.body(), cursor.spanFrom(start));
  }

  Cst.Statement doLoop() {
    int start = here();
    cursor.advance();
    int outer = openDo;
    openDo = start;
    Cst.Statement body = grammar.statements.body();
    openDo = outer;
    if (isSeparateLoop(afterSemicolon()) || !acceptClause(TokenKind.WHILE)) {
      return new Cst.Do(body, null, cursor.spanFrom(start));
    }
    int open = openHeader();
    Cst.Expression condition = grammar.expressions.expression();
    condition = closeHeader(open) ? condition : new Cst.Invalid(condition.span());
    grammar.statements.end();
    return new Cst.Do(body, condition, cursor.spanFrom(start));
  }

  private boolean isSeparateLoop(int keyword) {
    int body = tokens.afterGroup(keyword + 1);
    return (tokens.startsLine(keyword) || keyword > here())
        && tokens.partner(keyword + 1) != NONE
        && !tokens.startsLine(body)
        && !grammar.statements.endsAt(body);
  }

  Cst.Statement forLoop() {
    int start = here();
    cursor.advance();
    int open = openHeader();
    return isForIn() ? forIn(start, open) : countedFor(start, open);
  }

  private boolean isForIn() {
    int binderEnd;
    if (cursor.at(TokenKind.LEFT_PAREN)) {
      binderEnd = tokens.afterGroup(here());
    } else {
      int name = cursor.at(TokenKind.DEF) ? here() + 1 : typeAhead.afterType(here());
      boolean isNamed = tokens.isNameOrKeyword(name) && tokens.kind(name) != TokenKind.IN;
      binderEnd = isNamed ? typeAhead.afterBrackets(name + 1) : name;
    }
    return tokens.kind(binderEnd) == TokenKind.IN || tokens.kind(binderEnd) == TokenKind.COLON;
  }

  private Cst.Statement forIn(int start, int open) {
    Cst.Binder binder =
        cursor.at(TokenKind.LEFT_PAREN)
            ? grammar.variables.bindings()
            : grammar.variables.elementVariable();
    if (cursor.at(TokenKind.COLON)) {
      Span colon = cursor.advance();
      String word = tokens.touchesPrevious(here() - 1) ? " in" : "in";
      cursor.report(
          colon,
          "a loop over elements is written with 'in'",
          new Diagnostic.Fix("write for (Type name in items)", colon, word));
    } else {
      cursor.expect(TokenKind.IN);
    }
    Cst.Expression source = grammar.expressions.expression();
    source = closeHeader(open) ? source : new Cst.Invalid(source.span());
    return new Cst.ForIn(binder, source, grammar.statements.body(), cursor.spanFrom(start));
  }

  private Cst.Statement countedFor(int start, int open) {
    List<Cst.Statement> first = new ArrayList<>();
    if (cursor.at(TokenKind.FINAL) || grammar.variables.startsDeclaration(here())) {
      first.add(grammar.variables.withOthers(grammar.variables.local()));
    } else {
      for (Cst.Expression expression : expressionsBefore(TokenKind.SEMICOLON)) {
        first.add(new Cst.ExpressionStatement(expression, expression.span()));
      }
    }
    cursor.expect(TokenKind.SEMICOLON);
    Cst.Expression condition =
        cursor.at(TokenKind.SEMICOLON) ? null : grammar.expressions.expression();
    cursor.expect(TokenKind.SEMICOLON);
    List<Cst.Expression> steps = expressionsBefore(TokenKind.RIGHT_PAREN);
    if (!closeHeader(open)) {
      first.replaceAll(ControlStatements::trustedPart);
      condition = new Cst.Invalid(cursor.gap());
      steps = List.of();
    }
    return new Cst.For(first, condition, steps, grammar.statements.body(), cursor.spanFrom(start));
  }

  /** In a broken header an expression may have been meant as a variable, and a comma as a ';'. */
  private static Cst.Statement trustedPart(Cst.Statement start) {
    if (start instanceof Cst.Locals several) {
      Cst.Declarator first = several.declarators().getFirst();
      int from = several.span().start();
      Cst.Variable variable =
          new Cst.Variable(several.type(), first.name(), new Span(from, first.name().span().end()));
      return new Cst.Local(
          several.isFinal(), variable, first.initializer(), new Span(from, first.span().end()));
    }
    return start instanceof Cst.ExpressionStatement ? new Cst.Invalid(start.span()) : start;
  }

  private List<Cst.Expression> expressionsBefore(TokenKind end) {
    List<Cst.Expression> expressions = new ArrayList<>();
    while (!cursor.at(end)) {
      expressions.add(grammar.expressions.keepIfUsable(grammar.expressions.expression()));
      if (!cursor.accept(TokenKind.COMMA)) {
        break;
      }
    }
    return expressions;
  }

  Cst.Statement tryStatement() {
    int start = here();
    cursor.advance();
    List<Cst.Local> resources = cursor.at(TokenKind.LEFT_PAREN) ? resources() : List.of();
    Cst.Statement body = grammar.statements.body();
    List<Cst.Catch> catches = new ArrayList<>();
    while (acceptClause(TokenKind.CATCH)) {
      catches.add(catchClause(here() - 1));
    }
    Cst.Statement finalizer = acceptClause(TokenKind.FINALLY) ? grammar.statements.body() : null;
    return new Cst.Try(resources, body, catches, finalizer, cursor.spanFrom(start));
  }

  private List<Cst.Local> resources() {
    int open = openHeader();
    List<Cst.Local> resources = new ArrayList<>();
    do {
      Cst.Local resource = grammar.variables.local();
      if (resource.initializer() == null) {
        cursor.expected("'=' and the resource's value");
        Cst.Invalid value = new Cst.Invalid(cursor.gap());
        resource = new Cst.Local(resource.isFinal(), resource.variable(), value, resource.span());
      }
      resources.add(resource);
      if (cursor.at(TokenKind.SEMICOLON) || cursor.at(TokenKind.COMMA)) {
        cursor.advance();
      }
    } while (cursor.inList(open) && !cursor.at(TokenKind.LEFT_BRACE));
    closeHeader(open);
    return resources;
  }

  private Cst.Catch catchClause(int start) {
    int open = openHeader();
    List<Cst.Type> types = new ArrayList<>();
    while (tokens.kind(typeAhead.afterType(here())) == TokenKind.BAR) {
      types.add(grammar.types.type());
      cursor.advance();
    }
    Cst.Variable variable = grammar.variables.typedVariable();
    types.add(Objects.requireNonNull(variable.type()));
    closeHeader(open);
    return new Cst.Catch(types, variable.name(), grammar.statements.body(), cursor.spanFrom(start));
  }

  /** The parentheses of {@code if}, {@code while} or {@code switch}, and what is in them. */
  Cst.Condition condition() {
    int open = openHeader();
    if (ahead.isInitializedVariable(here())) {
      Cst.Local local = grammar.variables.local();
      closeHeader(open);
      return local;
    }
    Cst.Expression condition = grammar.expressions.expression();
    return closeHeader(open) ? condition : new Cst.Invalid(condition.span());
  }

  /** Steps over a header's parenthesis and gives its index. Without one, reads on as if it were. */
  private int openHeader() {
    int open = here();
    if (!cursor.accept(TokenKind.LEFT_PAREN)) {
      cursor.reportExpected("'('", help("the header of this statement goes in parentheses"));
      if (cursor.isOutdented(open)) {
        cursor.abandon();
      }
    }
    if (!isPaired(open)) {
      findBodyBrace();
    }
    grammar.annotations.rejectInHeader();
    return open;
  }

  private boolean isPaired(int open) {
    return tokens.kind(open) == TokenKind.LEFT_PAREN && tokens.partner(open) != NONE;
  }

  /** The last brace on the line is the likeliest to open the body. */
  private void findBodyBrace() {
    int index = here();
    if (index < searchedForBodyTo) {
      return;
    }
    while (!tokens.startsLine(index) && !endsFirstBody(index)) {
      bodyBrace = tokens.kind(index) == TokenKind.LEFT_BRACE ? index : bodyBrace;
      index = tokens.afterGroup(index);
    }
    searchedForBodyTo = cursor.failed() ? searchedForBodyTo : index;
  }

  private boolean endsFirstBody(int index) {
    return switch (tokens.kind(index)) {
      case RIGHT_BRACE, ELSE, CATCH, FINALLY -> true;
      default -> false;
    };
  }

  /**
   * Ends a header, and tells whether its content can be trusted. The cursor is sound afterwards.
   */
  private boolean closeHeader(int open) {
    if (tokens.kind(open) == TokenKind.LEFT_PAREN) {
      cursor.close(open);
    } else {
      cursor.accept(TokenKind.RIGHT_PAREN);
    }
    if (!cursor.failed()) {
      return true;
    }
    if (isPaired(open)) {
      cursor.resumeOutside(open);
    } else {
      cursor.skipHeader(open);
    }
    return false;
  }
}

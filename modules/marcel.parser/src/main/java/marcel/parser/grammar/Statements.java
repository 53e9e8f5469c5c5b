package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.tokens.TokenTable;

/** Blocks and simple statements, and the rule for where a statement ends. */
final class Statements extends Rules {
  Statements(Grammar grammar) {
    super(grammar);
  }

  Cst.Block block() {
    int open = here();
    if (!cursor.expect(TokenKind.LEFT_BRACE)) {
      return new Cst.Block(List.of(), cursor.gap());
    }
    return new Cst.Block(untilClose(open), cursor.spanFrom(open));
  }

  /** The statements up to and including the partner of the brace {@code open}. */
  List<Cst.Statement> untilClose(int open) {
    List<Cst.Statement> statements = new ArrayList<>();
    while (inBraces()) {
      statements.add(inSequence());
    }
    cursor.close(open);
    return statements;
  }

  /** Steps over semicolons, and tells whether anything more precedes the closing brace. */
  boolean inBraces() {
    while (cursor.at(TokenKind.SEMICOLON)) {
      cursor.advance();
    }
    return !cursor.at(TokenKind.RIGHT_BRACE) && !cursor.at(TokenKind.END);
  }

  /** The statement that a header or an arrow calls for. */
  Cst.Statement body() {
    boolean isLeft = cursor.isOutdented(here()) || cursor.at(TokenKind.RIGHT_BRACE);
    if (cursor.hasJustResumed() && isLeft && !cursor.at(TokenKind.LEFT_BRACE)) {
      return new Cst.Invalid(cursor.gap());
    }
    boolean isAbsent =
        switch (cursor.kind()) {
          case END, RIGHT_BRACE, ELSE, CATCH, FINALLY -> true;
          case FINAL -> false;
          default -> cursor.isOutdented(here()) && grammar.members.startsMember(here());
        };
    if (isAbsent) {
      cursor.reportExpected("a statement");
      return new Cst.Invalid(cursor.gap());
    }
    return statement();
  }

  /** One statement; whatever goes wrong in it, the cursor is sound again afterwards. */
  Cst.Statement statement() {
    return statement(false);
  }

  /** One statement of a block or file, which no {@code else} or its kin can follow. */
  Cst.Statement inSequence() {
    return statement(true);
  }

  private Cst.Statement statement(boolean isInSequence) {
    int outer = cursor.beginStatement();
    int start = here();
    nesting.enter();
    Cst.Statement statement = dispatch();
    int clause = isInSequence ? clauseAfterCall(statement, start) : NONE;
    if (clause != NONE) {
      statement = falseKeyword(start, clause);
    }
    if (cursor.failed()) {
      cursor.skipStatement();
      statement = statement instanceof Cst.Invalid ? invalidFrom(start) : statement;
    }
    nesting.leave();
    cursor.endStatement(outer);
    return statement;
  }

  /**
   * {@code elif (a) { b }} reads as a call, but an {@code else} in line with it shows that a
   * keyword was meant. Gives the index of such a clause, or {@code NONE}.
   */
  private int clauseAfterCall(Cst.Statement statement, int start) {
    if (!(statement instanceof Cst.ExpressionStatement holder
        && holder.expression() instanceof Cst.Call call
        && call.receiver() == null)) {
      return NONE;
    }
    int next = call.trailing() == null ? afterIndentedBody() : here();
    return cursor.isClause(next) && tokens.indent(next) == tokens.indent(start) ? next : NONE;
  }

  /**
   * The index after the deeper lines that follow; {@code NONE} if none, or if they own a clause.
   */
  private int afterIndentedBody() {
    if (!tokens.startsLine(here()) || cursor.isOutdented(here())) {
      return NONE;
    }
    int index = here();
    for (; !cursor.isOutdented(index); index = tokens.afterGroup(index)) {
      TokenKind kind = tokens.kind(index);
      if (kind == TokenKind.IF || kind == TokenKind.TRY || kind == TokenKind.RIGHT_BRACE) {
        return NONE;
      }
    }
    return index;
  }

  private Cst.Statement falseKeyword(int start, int clause) {
    String word = tokens.text(start);
    String quoted = "'" + tokens.text(clause) + "'";
    String advice = ForeignSyntax.foreignKeyword(word);
    String owner = tokens.kind(clause) == TokenKind.ELSE ? "an 'if'" : "a 'try'";
    cursor.report(
        tokens.span(start),
        "'" + word + "' is not a keyword, so " + quoted + " cannot follow its body",
        help(advice != null ? advice : quoted + " must follow the body of " + owner));
    cursor.abandon();
    return invalidFrom(start);
  }

  private Cst.Statement dispatch() {
    return switch (cursor.kind()) {
      case SEMICOLON -> new Cst.Empty(cursor.advance());
      case LEFT_BRACE -> ahead.hasLambdaParameters(here()) ? expressionStatement() : block();
      case IF -> grammar.controls.ifStatement();
      case WHILE -> grammar.controls.whileLoop();
      case DO -> grammar.controls.doLoop();
      case FOR -> grammar.controls.forLoop();
      case TRY -> grammar.controls.tryStatement();
      case RETURN -> returnStatement();
      case THROW -> throwStatement();
      case BREAK, CONTINUE -> jump();
      case FINAL -> grammar.variables.declaration();
      case ELSE -> missing("a statement", help("an 'else' must follow the body of an 'if'"));
      case CATCH, FINALLY -> missing("a statement", help("it must follow the body of a 'try'"));
      case PACKAGE, DUMBBELL, IMPORT ->
          missing("a statement", help("it belongs at the file's top"));
      default -> {
        if (ahead.isLoopLabel(here())) {
          yield labeledLoop();
        } else if (grammar.annotations.precedeVariable()) {
          yield grammar.variables.annotated();
        } else if (grammar.assertions.atStatement()) {
          yield grammar.assertions.statement();
        } else if (grammar.members.startsMember(here()) || ahead.isForeignFunction(here())) {
          yield misplacedMember();
        }
        yield grammar.variables.startsDeclaration(here()) || grammar.variables.startsSeveral(here())
            ? grammar.variables.declaration()
            : expressionStatement();
      }
    };
  }

  private Cst.Statement misplacedMember() {
    int start = here();
    cursor.report(
        tokens.span(start),
        "functions, classes and fields cannot be declared inside a block or statement",
        help("move it to a class or the top level; a local takes no modifier but 'final'"));
    if (grammar.members.member() instanceof Cst.Field field) {
      Cst.Variable variable = new Cst.Variable(field.type(), field.name(), field.span());
      Cst.Invalid value = new Cst.Invalid(cursor.gap());
      return new Cst.Local(false, variable, value, cursor.spanFrom(start));
    }
    return invalidFrom(start);
  }

  private Cst.Statement expressionStatement() {
    int start = here();
    if (!ahead.startsExpression(start)) {
      return missing("a statement");
    }
    Cst.Expression expression = grammar.expressions.expression();
    Cst.Statement assertion = grammar.assertions.withMessage(start, expression);
    if (assertion != null) {
      return assertion;
    }
    end();
    Cst.Expression settled = grammar.expressions.keepIfUsable(expression);
    if (!(settled instanceof Cst.Invalid invalid)) {
      return new Cst.ExpressionStatement(settled, settled.span());
    }
    // In a script, assigning an unknown name declares it.
    if (expression instanceof Cst.Assignment assignment
        && assignment.target() instanceof Cst.Identifier target) {
      Cst.Invalid value = new Cst.Invalid(assignment.value().span());
      return new Cst.ExpressionStatement(
          new Cst.Assignment(target, assignment.operator(), value, invalid.span()), invalid.span());
    }
    return invalid;
  }

  private Cst.Statement returnStatement() {
    int start = here();
    cursor.advance();
    boolean hasValue =
        tokens.startsLine(here())
            ? grammar.functions.declaresResult()
                && ahead.startsExpression(here())
                && !ahead.startsOnlyStatement(here())
            : !endsAt(here());
    Cst.Expression value = hasValue ? grammar.expressions.finalExpression() : null;
    return new Cst.Return(value, cursor.spanFrom(start));
  }

  private Cst.Statement throwStatement() {
    int start = here();
    cursor.advance();
    Cst.Expression exception = grammar.expressions.finalExpression();
    return new Cst.Throw(exception, cursor.spanFrom(start));
  }

  private Cst.Statement labeledLoop() {
    int start = here();
    Cst.Name label = word();
    cursor.advance();
    Cst.Statement loop = cursor.at(TokenKind.END) ? missing("a loop after its label") : dispatch();
    return new Cst.LabeledLoop(label, loop, cursor.spanFrom(start));
  }

  private Cst.Statement jump() {
    int start = here();
    boolean isBreak = cursor.at(TokenKind.BREAK);
    cursor.advance();
    Cst.Name label = cursor.atOnLine(TokenKind.NAME) ? word() : null;
    Span span = cursor.spanFrom(start);
    end();
    if (label == null) {
      return isBreak ? new Cst.Break(span) : new Cst.Continue(span);
    }
    return isBreak ? new Cst.LabeledBreak(label, span) : new Cst.LabeledContinue(label, span);
  }

  /** Whether a statement that is complete before {@code index} ends there. */
  boolean endsAt(int index) {
    return switch (tokens.kind(index)) {
      case END, SEMICOLON, RIGHT_BRACE, ELSE, CATCH, FINALLY -> true;
      case WHILE -> tokens.startsLine(index) || grammar.controls.awaitsWhile(index);
      default -> tokens.startsLine(index) && !tokens.continuesLine(index);
    };
  }

  /** Fails unless the statement ends here. A semicolon is left for whatever holds the statement. */
  void end() {
    boolean followsBrace = tokens.kind(here() - 1) == TokenKind.RIGHT_BRACE;
    if (endsAt(here()) || (followsBrace && !TokenTable.isCloser(cursor.kind()))) {
      return;
    }
    if (tokens.startsLine(here())) {
      cursor.fail("the line above cannot continue with '" + tokens.text(here()) + "'");
    } else {
      cursor.expected("the end of the statement");
    }
  }
}

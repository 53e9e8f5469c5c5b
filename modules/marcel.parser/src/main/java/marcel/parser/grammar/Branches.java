package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.reading.PatternReading;

/** {@code when} and {@code switch}. */
final class Branches extends Rules {
  Branches(Grammar grammar) {
    super(grammar);
  }

  Cst.Expression whenOrSwitch() {
    int start = here();
    boolean isWhen = cursor.at(TokenKind.WHEN);
    if (isWhen && (typeAhead.startsType(start + 1) || tokens.kind(start + 1) == TokenKind.DEF)) {
      return grammar.iterables.standaloneSearch();
    }
    Span keyword = cursor.advance();
    if (isWhen && !cursor.at(TokenKind.LEFT_PAREN)) {
      return new Cst.When(branches(false), cursor.spanFrom(start));
    }
    if (isWhen) {
      cursor.report(
          keyword,
          "'when' takes no subject",
          new Diagnostic.Fix("write 'switch' to compare one value", keyword, "switch"));
    }
    return new Cst.Switch(grammar.controls.condition(), branches(true), cursor.spanFrom(start));
  }

  private List<Cst.Branch> branches(boolean hasSubject) {
    int open = here();
    List<Cst.Branch> branches = new ArrayList<>();
    if (!cursor.expect(TokenKind.LEFT_BRACE)) {
      return branches;
    }
    Cst.Branch otherwise = null;
    while (grammar.statements.inBraces()) {
      int start = here();
      if (isCase(start)) {
        cursor.fail("a branch has no 'case'", help("write 1, 2 -> ..., and else -> ... last"));
        break;
      }
      Cst.Branch branch = branch(hasSubject);
      if (!branch.labels().isEmpty()) {
        branches.add(branch);
      } else if (otherwise == null) {
        otherwise = branch;
        branches.add(branch);
      } else {
        Span first = new Span(otherwise.span().start(), otherwise.span().start() + "else".length());
        cursor.report(
            tokens.span(start),
            "there is already an 'else' branch",
            new Diagnostic.Related("the first one is here", first));
      }
    }
    cursor.close(open);
    return branches;
  }

  private boolean isCase(int index) {
    return tokens.isWord(index, "case")
        && !tokens.startsLine(index + 1)
        && (ahead.startsBareArgument(index + 1) || isNegativeLabel(index + 1));
  }

  private boolean isNegativeLabel(int index) {
    return tokens.kind(index) == TokenKind.MINUS
        && !tokens.touchesPrevious(index)
        && tokens.touchesPrevious(index + 1);
  }

  /** Whether the line below an arrow has an arrow that can only be another branch's. */
  private boolean atNextBranch() {
    if (!cursor.isOutdented(here())) {
      return false;
    }
    int index = here();
    while (tokens.kind(index) != TokenKind.ARROW) {
      TokenKind kind = tokens.kind(index);
      index = tokens.afterGroup(index);
      if (kind == TokenKind.WHEN
          || kind == TokenKind.LEFT_BRACE
          || kind == TokenKind.RIGHT_BRACE
          || kind == TokenKind.SEMICOLON
          || tokens.startsLine(index)
          || grammar.statements.endsAt(index)) {
        return false;
      }
    }
    return index > here();
  }

  private Cst.Statement missingBody() {
    cursor.reportExpected("a statement");
    return new Cst.Invalid(cursor.gap());
  }

  /**
   * Whether the labels that are next can only be type patterns. Without a guard, {@code T name} is
   * parsed as a call, and {@link PatternReading} gives its other reading.
   */
  private boolean atTypePatterns() {
    boolean areExpressions = true;
    int index = here();
    while (typeAhead.startsType(index) && ahead.variableName(index) != NONE) {
      int name = ahead.variableName(index);
      areExpressions &= typeAhead.readsAsExpression(index, name);
      if (tokens.kind(name + 1) != TokenKind.COMMA) {
        return tokens.kind(name + 1) == TokenKind.IF || !areExpressions;
      }
      index = name + 2;
    }
    return !areExpressions;
  }

  private Cst.Expression typePattern(boolean isFirst) {
    int start = here();
    Cst.Variable variable = grammar.variables.typedVariable();
    Cst.Expression guard = cursor.accept(TokenKind.IF) ? grammar.expressions.expression() : null;
    Span span = cursor.spanFrom(start);
    if (guard != null && (!isFirst || cursor.at(TokenKind.COMMA))) {
      cursor.report(span, "a pattern with 'if' must be the only label of its branch");
    }
    return new Cst.TypePattern(variable, guard, span);
  }

  private Cst.Expression inPattern() {
    int start = here();
    boolean isNegated = cursor.at(TokenKind.NOT_IN);
    cursor.advance();
    Cst.Expression container = grammar.expressions.expression();
    return new Cst.InPattern(isNegated, container, cursor.spanFrom(start));
  }

  private List<Cst.Expression> labels(boolean hasSubject) {
    boolean arePatterns = hasSubject && atTypePatterns();
    List<Cst.Expression> labels = new ArrayList<>();
    do {
      if (arePatterns) {
        labels.add(typePattern(labels.isEmpty()));
      } else if (hasSubject && (cursor.at(TokenKind.IN) || cursor.at(TokenKind.NOT_IN))) {
        labels.add(inPattern());
      } else {
        labels.add(grammar.expressions.expression());
      }
    } while (cursor.accept(TokenKind.COMMA) && !cursor.at(TokenKind.ARROW));
    return labels;
  }

  private Cst.Branch branch(boolean hasSubject) {
    int outer = cursor.beginStatement();
    int start = here();
    boolean isElse = cursor.accept(TokenKind.ELSE);
    List<Cst.Expression> labels = isElse ? List.of() : labels(hasSubject);
    Cst.Statement body;
    if (cursor.accept(TokenKind.ARROW)) {
      body = atNextBranch() ? missingBody() : grammar.statements.body();
    } else {
      String advice =
          tokens.isWord(start, "default")
              ? "the last branch is written else -> ..."
              : "a branch is label -> statement; several statements need { }";
      cursor.expected("'->'", help(advice));
      cursor.skipStatement();
      labels = isElse ? List.of() : List.of(invalidFrom(start));
      body = new Cst.Invalid(cursor.gap());
    }
    cursor.endStatement(outer);
    return new Cst.Branch(labels, body, cursor.spanFrom(start));
  }
}

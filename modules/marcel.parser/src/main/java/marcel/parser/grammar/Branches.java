package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** {@code when} and {@code switch}. */
final class Branches extends Rules {
  Branches(Grammar grammar) {
    super(grammar);
  }

  Cst.Expression whenOrSwitch() {
    int start = here();
    boolean isWhen = cursor.at(TokenKind.WHEN);
    if (isWhen && (ahead.startsType(start + 1) || tokens.kind(start + 1) == TokenKind.DEF)) {
      return grammar.iterables.standaloneSearch();
    }
    Span keyword = cursor.advance();
    if (isWhen && !cursor.at(TokenKind.LEFT_PAREN)) {
      return new Cst.When(branches(), cursor.spanFrom(start));
    }
    if (isWhen) {
      cursor.report(
          keyword,
          "'when' takes no subject",
          new Diagnostic.Fix("write 'switch' to compare one value", keyword, "switch"));
    }
    return new Cst.Switch(grammar.controls.condition(), branches(), cursor.spanFrom(start));
  }

  private List<Cst.Branch> branches() {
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
      Cst.Branch branch = branch();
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

  private Cst.Branch branch() {
    int outer = cursor.beginStatement();
    int start = here();
    List<Cst.Expression> labels = new ArrayList<>();
    boolean isElse = cursor.accept(TokenKind.ELSE);
    if (!isElse) {
      do {
        labels.add(grammar.expressions.expression());
      } while (cursor.accept(TokenKind.COMMA) && !cursor.at(TokenKind.ARROW));
    }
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

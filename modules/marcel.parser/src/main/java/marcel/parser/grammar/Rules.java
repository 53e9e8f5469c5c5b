package marcel.parser.grammar;

import marcel.lexer.Diagnostic;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.tokens.Cursor;
import marcel.parser.tokens.TokenTable;

/** What every family of rules works with, and the rules for names, which all of them need. */
abstract class Rules {
  final Grammar grammar;
  final TokenTable tokens;
  final Cursor cursor;
  final TypeLookahead typeAhead;
  final Lookahead ahead;
  final NestingLimit nesting;

  Rules(Grammar grammar) {
    this.grammar = grammar;
    this.tokens = grammar.tokens;
    this.cursor = grammar.cursor;
    this.typeAhead = grammar.typeAhead;
    this.ahead = grammar.ahead;
    this.nesting = grammar.nesting;
  }

  /** The index of the next token. */
  final int here() {
    return cursor.position();
  }

  /** The next token as a name, whatever it is. */
  final Cst.Name word() {
    String text = tokens.text(here());
    return new Cst.Name(text, cursor.advance());
  }

  /** The name that a declaration introduces. */
  final Cst.Name declaredName() {
    if (cursor.at(TokenKind.NAME)) {
      return word();
    }
    if (tokens.isKeyword(here()) && !tokens.startsLine(here()) && ahead.followsName(here() + 1)) {
      Cst.Name keyword = word();
      cursor.report(
          keyword.span(), KeywordName.complaint(keyword.text()), help("choose another name"));
      return new Cst.Name("", keyword.span());
    }
    cursor.expected("a name");
    return missingName();
  }

  /** A bare name as an expression. */
  static Cst.Expression operand(Cst.Name name) {
    return name.isHole()
        ? new Cst.Hole(name.text().substring(1), name.span())
        : new Cst.Identifier(name.text(), name.span());
  }

  final boolean atHole() {
    return cursor.at(TokenKind.NAME)
        && tokens.source().text().charAt(tokens.span(here()).start()) == '#';
  }

  final Cst.Name missingName() {
    return new Cst.Name("", cursor.gap());
  }

  final Cst.Invalid invalidFrom(int start) {
    return new Cst.Invalid(cursor.spanFrom(start));
  }

  /** Fails, and gives the node that stands for what is missing. */
  final Cst.Invalid missing(String what, Diagnostic.Hint... hints) {
    cursor.expected(what, hints);
    return new Cst.Invalid(cursor.gap());
  }

  static Diagnostic.Hint help(String text) {
    return new Diagnostic.Help(text);
  }
}

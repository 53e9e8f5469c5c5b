package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.tokens.TokenTable;

/** The constants with which an enum's body starts. A mistake in one never costs the others. */
final class EnumConstants extends Rules {
  EnumConstants(Grammar grammar) {
    super(grammar);
  }

  /**
   * The constants after the brace {@code open}. Their annotations and arguments are added to {@code
   * members}.
   */
  List<Cst.Name> constants(int open, String enumName, List<Cst.Member> members) {
    boolean needsCommas = !holdsOnlyNames(open);
    List<Cst.Name> constants = new ArrayList<>();
    boolean goesOn = true;
    while (goesOn
        && (atAnnotatedConstant() || (cursor.at(TokenKind.NAME) && !(needsCommas && atMember())))) {
      int start = here();
      List<Cst.Annotation> annotations = grammar.annotations.annotations();
      if (!cursor.at(TokenKind.NAME)) {
        break;
      }
      if (!annotations.isEmpty()) {
        members.add(
            new Cst.ConstantAnnotations(tokens.text(here()), annotations, cursor.spanFrom(start)));
      }
      Cst.Name name = word();
      constants.add(name);
      if (cursor.atOnLine(TokenKind.LEFT_PAREN)) {
        addArguments(name, members);
      }
      if (cursor.atOnLine(TokenKind.LEFT_BRACE)) {
        cursor.report(
            tokens.span(here()),
            "an enum's constant cannot have a body",
            help("pass it a lambda as an argument, or switch over 'this' in a function"));
        cursor.moveTo(tokens.afterGroup(here()));
      }
      goesOn = cursor.accept(TokenKind.COMMA) || !needsCommas || recoversToConstant(enumName);
    }
    return constants;
  }

  /** Whether annotations are next, and it is a constant that they stand on. */
  private boolean atAnnotatedConstant() {
    int name = here();
    while (tokens.kind(name) == TokenKind.AT && tokens.kind(name + 1) == TokenKind.NAME) {
      name = typeAhead.afterTypeName(name + 1);
      name = tokens.isOnLine(name, TokenKind.LEFT_PAREN) ? tokens.afterGroup(name) : name;
    }
    return name != here() && tokens.kind(name) == TokenKind.NAME && endsConstantName(name + 1);
  }

  private boolean holdsOnlyNames(int open) {
    int index = open + 1;
    while (tokens.kind(index) == TokenKind.NAME) {
      index += tokens.kind(index + 1) == TokenKind.COMMA ? 2 : 1;
    }
    return (tokens.kind(index) == TokenKind.SEMICOLON ? index + 1 : index) == tokens.partner(open);
  }

  private boolean atMember() {
    return grammar.members.startsMember(here()) || ahead.isInitializedVariable(here());
  }

  private void addArguments(Cst.Name constant, List<Cst.Member> members) {
    int open = here();
    List<Cst.Argument> arguments = grammar.calls.arguments();
    if (cursor.failed()) {
      cursor.resumeOutside(open);
      if (tokens.partner(open) == TokenTable.NONE) {
        cursor.skipHeader(open);
      }
      arguments = List.of(new Cst.Argument(null, invalidFrom(open), cursor.spanFrom(open)));
    }
    if (!arguments.isEmpty()) {
      members.add(new Cst.ConstantArguments(constant.text(), arguments, cursor.spanFrom(open)));
    }
  }

  /** Where no comma follows a constant: reports any mistake, and tells whether another is next. */
  private boolean recoversToConstant(String enumName) {
    if (atConstant(enumName)) {
      if (!cursor.hasJustResumed()) {
        cursor.report(
            cursor.gap(),
            "the constants of an enum with members or arguments need commas",
            new Diagnostic.Fix("write ','", cursor.gap(), ","));
      }
      return true;
    }
    if (atEnd()) {
      return false;
    }
    cursor.reportExpected(
        "',' or ';'",
        help(
            cursor.at(TokenKind.ASSIGN)
                ? "a constant's values are arguments of the enum's constructor: LOW(1)"
                : "the constants end at ';' or at the end of a line"));
    while (!atEnd() && !cursor.at(TokenKind.COMMA)) {
      cursor.moveTo(tokens.afterGroup(here()));
    }
    return cursor.accept(TokenKind.COMMA) || atConstant(enumName);
  }

  private boolean atConstant(String enumName) {
    if (!cursor.at(TokenKind.NAME) || tokens.isWord(here(), enumName) || atMember()) {
      return false;
    }
    return endsConstantName(here() + 1);
  }

  private boolean endsConstantName(int index) {
    return switch (tokens.kind(index)) {
      case LEFT_PAREN, COMMA, SEMICOLON, RIGHT_BRACE -> true;
      default -> tokens.startsLine(index);
    };
  }

  private boolean atEnd() {
    return tokens.startsLine(here())
        || cursor.at(TokenKind.SEMICOLON)
        || cursor.at(TokenKind.RIGHT_BRACE);
  }
}

package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** Classes, interfaces, enums and extension classes. */
final class Classes extends Rules {
  private String enclosingName = "";

  Classes(Grammar grammar) {
    super(grammar);
  }

  /** Whether the innermost class being read has this name. */
  boolean isInside(String name) {
    return enclosingName.equals(name);
  }

  boolean startsEnumOrInterface(int index) {
    if (!tokens.isWord(index, "enum") && !tokens.isWord(index, "interface")) {
      return false;
    }
    if (tokens.kind(index + 1) == TokenKind.CLASS) {
      return !tokens.startsLine(index + 1);
    }
    return tokens.isOnLine(index + 1, TokenKind.NAME)
        && switch (tokens.kind(index + 2)) {
          case LEFT_BRACE, EXTENDS, IMPLEMENTS, LESS, COLON -> true;
          default -> false;
        };
  }

  Cst.Member declaration(int start, Cst.Modifiers modifiers) {
    Cst.ClassKind kind = keyword();
    Cst.Name name = declaredName();
    if (kind == Cst.ClassKind.ENUM) {
      grammar.typeParameters.reject("an enum cannot have type parameters");
    }
    List<Cst.Member> members = new ArrayList<>(grammar.typeParameters.list());
    Cst.Type superclass = null;
    Cst.Type extended = null;
    List<Cst.Type> interfaces = new ArrayList<>();
    if (kind == Cst.ClassKind.EXTENSION) {
      extended = cursor.accept(TokenKind.FOR) ? grammar.types.type() : null;
    } else if (kind == Cst.ClassKind.CLASS && cursor.accept(TokenKind.EXTENDS)) {
      superclass = grammar.types.type();
    }
    TokenKind listKeyword =
        kind == Cst.ClassKind.INTERFACE ? TokenKind.EXTENDS : TokenKind.IMPLEMENTS;
    if (kind != Cst.ClassKind.EXTENSION && cursor.accept(listKeyword)) {
      interfaces.addAll(grammar.types.typeList());
    }
    if (!cursor.at(TokenKind.LEFT_BRACE)) {
      int unread = cursor.failed() ? cursor.failedAt() : here();
      rejectHeader();
      cursor.skipHeader(start);
      if (here() > unread) {
        // Whatever was skipped may have named a supertype.
        interfaces.add(invalidFrom(unread));
      }
    }

    List<Cst.Name> constants = List.of();
    if (!cursor.at(TokenKind.LEFT_BRACE)) {
      cursor.abandon();
    } else if (kind == Cst.ClassKind.ENUM) {
      constants = constants();
    } else {
      members.addAll(members(name));
    }
    return new Cst.ClassDeclaration(
        modifiers,
        kind,
        name,
        superclass,
        interfaces,
        extended,
        constants,
        members,
        cursor.spanFrom(start));
  }

  private Cst.ClassKind keyword() {
    if (cursor.accept(TokenKind.CLASS)) {
      return Cst.ClassKind.CLASS;
    }
    if (cursor.accept(TokenKind.EXTENSION)) {
      if (!cursor.accept(TokenKind.CLASS)) {
        cursor.reportExpected("'class'");
      }
      return Cst.ClassKind.EXTENSION;
    }
    Cst.Name word = word();
    if (cursor.at(TokenKind.CLASS)) {
      cursor.report(cursor.advance(), "'" + word.text() + "' is not followed by 'class'");
    }
    return word.text().equals("enum") ? Cst.ClassKind.ENUM : Cst.ClassKind.INTERFACE;
  }

  private void rejectHeader() {
    switch (cursor.kind()) {
      case COLON -> cursor.expected("'{'", help("supertypes follow 'extends' or 'implements'"));
      case LEFT_PAREN ->
          cursor.expected("'{'", help("declare the fields, then constructor(this.a, this.b)"));
      default -> cursor.expected("'{'");
    }
  }

  private List<Cst.Member> members(Cst.Name name) {
    String outerName = enclosingName;
    enclosingName = name.text();
    int open = here();
    cursor.advance();
    List<Cst.Member> members = new ArrayList<>();
    while (grammar.statements.inBraces()) {
      members.add(grammar.members.member());
    }
    cursor.close(open);
    enclosingName = outerName;
    return members;
  }

  private List<Cst.Name> constants() {
    int open = here();
    int close = tokens.partner(open);
    cursor.advance();
    List<Cst.Name> constants = new ArrayList<>();
    while (cursor.at(TokenKind.NAME)) {
      constants.add(word());
      if (cursor.at(TokenKind.LEFT_PAREN) && tokens.afterGroup(here()) <= close) {
        cursor.report(tokens.span(here()), "an enum's constants take no arguments");
        return withLaterConstants(constants, close);
      }
      cursor.accept(TokenKind.COMMA);
    }
    cursor.accept(TokenKind.SEMICOLON);
    if (here() != close) {
      cursor.reportExpected("a constant's name or '}'", help("an enum has constants only"));
    }
    return withLaterConstants(constants, close);
  }

  /** Skips to the end of an enum, keeping each name after a comma so that its uses stay quiet. */
  private List<Cst.Name> withLaterConstants(List<Cst.Name> constants, int close) {
    while (here() < close && !cursor.at(TokenKind.SEMICOLON)) {
      if (!cursor.accept(TokenKind.COMMA)) {
        cursor.moveTo(tokens.afterGroup(here()));
      } else if (cursor.at(TokenKind.NAME)) {
        constants.add(word());
      }
    }
    cursor.moveTo(close + 1);
    return constants;
  }
}

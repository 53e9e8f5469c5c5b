package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** Classes, interfaces, enums, annotation types and extension classes. */
final class Classes extends Rules {
  private String enclosingName = "";

  Classes(Grammar grammar) {
    super(grammar);
  }

  /** Whether the innermost class being read has this name. */
  boolean isInside(String name) {
    return enclosingName.equals(name);
  }

  /** Whether an enum, interface or annotation type starts here. Their words are not reserved. */
  boolean startsWithoutKeyword(int index) {
    if (tokens.kind(index) == TokenKind.AT) {
      return tokens.isWord(index + 1, "interface")
          && tokens.isOnLine(index + 2, TokenKind.NAME)
          && continuesAnnotationHeader(index + 3);
    }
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

  // An annotation has no supertypes or type parameters. They are parsed so as to be refused.
  private boolean continuesAnnotationHeader(int index) {
    int next = index;
    if (tokens.isOnLine(next, TokenKind.LESS)) {
      do {
        next++;
      } while (tokens.isOnLine(next, TokenKind.NAME) || tokens.isOnLine(next, TokenKind.COMMA));
      next += tokens.isOnLine(next, TokenKind.GREATER) ? 1 : 0;
    }
    return tokens.isOnLine(next, TokenKind.LEFT_BRACE)
        || tokens.isOnLine(next, TokenKind.IMPLEMENTS)
        || tokens.isOnLine(next, TokenKind.EXTENDS);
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
    } else {
      int open = here();
      cursor.advance();
      if (kind == Cst.ClassKind.ENUM) {
        constants = grammar.enumConstants.constants(open, name.text(), members);
      }
      members.addAll(
          kind == Cst.ClassKind.ANNOTATION
              ? grammar.annotations.withValues(() -> membersUntilClose(open, name.text()))
              : membersUntilClose(open, name.text()));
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
    if (cursor.accept(TokenKind.AT)) {
      cursor.advance();
      return Cst.ClassKind.ANNOTATION;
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

  /** Whether the braces after {@code new T()} hold members, rather than a lambda. */
  boolean isAnonymousBody(int brace) {
    if (!tokens.isOnLine(brace, TokenKind.LEFT_BRACE) || grammar.controls.opensBody(brace)) {
      return false;
    }
    for (int i = brace + 1; i < tokens.partner(brace); i = tokens.afterGroup(i)) {
      if (ahead.isFunKeyword(i)) {
        return true;
      }
    }
    // A Java method gets one error, for its lack of 'fun'.
    int first = tokens.kind(brace + 1) == TokenKind.AT ? brace + 3 : brace + 1;
    return tokens.kind(first) != TokenKind.FINAL
        && (grammar.members.startsMember(first) || ahead.isForeignFunction(first));
  }

  List<Cst.Member> anonymousBody() {
    int open = here();
    Span brace = cursor.advance();
    List<Cst.Member> members = membersUntilClose(open, "");
    if (members.stream()
        .noneMatch(member -> member instanceof Cst.Function || member instanceof Cst.Invalid)) {
      cursor.report(
          brace,
          "an anonymous class that has members must have a function",
          help("add a 'fun', or declare a named class"));
    }
    return members;
  }

  private List<Cst.Member> membersUntilClose(int open, String className) {
    String outerName = enclosingName;
    enclosingName = className;
    List<Cst.Member> members = new ArrayList<>();
    while (grammar.statements.inBraces()) {
      members.add(grammar.members.member());
    }
    cursor.close(open);
    enclosingName = outerName;
    return members;
  }
}

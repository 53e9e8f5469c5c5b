package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;

/** The {@code <K, V extends A & B>} of a class or function. */
final class TypeParameters extends Rules {
  /** The names that the member being read declares where none may stand. */
  private final Set<String> rejected = new HashSet<>();

  TypeParameters(Grammar grammar) {
    super(grammar);
  }

  /** The parameters that start here, if any. A mistake in them does not end the declaration. */
  List<Cst.TypeParameter> list() {
    int less = here();
    if (!cursor.accept(TokenKind.LESS)) {
      return List.of();
    }
    List<Cst.TypeParameter> parameters = new ArrayList<>();
    do {
      parameters.add(parameter());
    } while (cursor.accept(TokenKind.COMMA) && !tokens.closesAngle(here()));
    if (tokens.closesAngle(here())) {
      cursor.advanceOverAngle();
    } else {
      cursor.reportExpected("',' or '>'");
      cursor.resume();
      cursor.moveTo(ahead.afterTypeParameters(less));
    }
    return parameters;
  }

  private Cst.TypeParameter parameter() {
    int start = here();
    if ((cursor.at(TokenKind.IN) || tokens.isWord(start, "out"))
        && tokens.isOnLine(start + 1, TokenKind.NAME)) {
      cursor.report(
          cursor.advance(),
          "a type parameter has no variance",
          help("leave out '" + tokens.text(start) + "'"));
    }
    if (!cursor.at(TokenKind.NAME)) {
      cursor.reportExpected("the name of a type parameter");
      return new Cst.TypeParameter(missingName(), List.of(), cursor.gap());
    }
    Cst.Name name = word();
    List<Cst.Type> bounds = new ArrayList<>();
    if (acceptBoundKeyword()) {
      do {
        bounds.add(grammar.types.type());
      } while (cursor.accept(TokenKind.AMPERSAND));
    }
    return new Cst.TypeParameter(name, bounds, cursor.spanFrom(start));
  }

  private boolean acceptBoundKeyword() {
    if (cursor.at(TokenKind.COLON) || cursor.at(TokenKind.IMPLEMENTS)) {
      Span sign = cursor.advance();
      String text = tokens.touchesPrevious(here() - 1) ? " extends" : "extends";
      cursor.report(
          sign, "a bound follows 'extends'", new Diagnostic.Fix("write 'extends'", sign, text));
      return true;
    }
    if (cursor.at(TokenKind.SUPER)) {
      cursor.report(tokens.span(here()), "a type parameter has no lower bound");
    }
    return cursor.accept(TokenKind.EXTENDS);
  }

  /** Reports and skips the parameters that start here, if any. */
  void reject(String message, Diagnostic.Hint... hints) {
    if (cursor.at(TokenKind.LESS)) {
      cursor.report(tokens.span(here()), message, hints);
      for (Cst.TypeParameter parameter : list()) {
        rejected.add(parameter.name().text());
      }
    }
  }

  /** Whether the token names a rejected parameter, whose uses are no further mistakes. */
  boolean isRejected(int index) {
    return !rejected.isEmpty() && rejected.contains(tokens.text(index));
  }

  /** Forgets the rejected parameters, at the end of a member. */
  void endMember() {
    rejected.clear();
  }
}

package marcel.tooling.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;

/** Reads the comment that documents a declaration. */
final class Comments {
  private Comments() {}

  /** {@return the text of the comments on the lines just above a name, past any annotations} */
  static Optional<String> above(Location name, List<Token> tokens) {
    Source source = name.source();
    int line = source.line(name.span().start());
    Deque<String> found = new ArrayDeque<>();
    for (Token token : tokens.reversed()) {
      Span span = token.span();
      int first = source.line(span.start());
      boolean startsLine =
          first < line
              && source.text(new Span(source.lineSpan(first).start(), span.start())).isBlank();
      if (first >= line || token.kind().category() == TokenKind.Category.SPACE) {
        // A parameter does not share the comment of its function.
        if (first == line
            && span.start() < name.span().start()
            && opensScope(token)
            && found.isEmpty()) {
          return Optional.empty();
        }
      } else if (source.line(span.end()) < line - 1) {
        break;
      } else if (startsLine && token.kind() == TokenKind.AT) {
        line = first;
      } else if (startsLine && token.kind().isTrivia() && !source.text(span).startsWith("#!")) {
        found.push(withoutMarks(source.text(span)));
        line = first;
      }
    }
    return Optional.of(String.join("\n", found).strip()).filter(text -> !text.isEmpty());
  }

  private static boolean opensScope(Token token) {
    return token.kind() == TokenKind.LEFT_PAREN || token.kind() == TokenKind.LEFT_BRACE;
  }

  private static String withoutMarks(String comment) {
    return comment.startsWith("//")
        ? comment.replaceFirst("^/+ ?", "")
        : comment.substring(2, comment.length() - 2).replaceAll("(?m)^[ \\t]*\\*? ?", "").strip();
  }
}

package marcel.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.parser.Cst;
import marcel.parser.Parser;

/** Whether some lines are a whole input. */
enum Completeness {
  WHOLE,
  /** More lines may make it whole. */
  UNFINISHED,
  /** No more lines can mend it, so its errors are due. */
  BROKEN;

  static Completeness of(String lines) {
    Tokens tokens = Lexer.lex(Source.of("", lines + "\n")).artifact();
    Deque<String> closers = new ArrayDeque<>();
    int end = 0;
    for (Token token : tokens.all()) {
      // A comment or a string of several lines takes the line break too.
      if (token.kind() == TokenKind.UNCLOSED && token.span().end() > lines.length()) {
        return UNFINISHED;
      }
      end = token.kind().isTrivia() ? end : token.span().end();
      note(token.kind(), closers);
    }
    // Even after a mistake: the rest of a body must not run as statements of their own.
    if (closers.contains("}")) {
      return UNFINISHED;
    }
    if (closers.isEmpty() && endsInAnnotation(lines)) {
      return UNFINISHED;
    }
    Diagnosed<Cst.File> closed =
        Parser.parse(Source.of("", lines + "\n" + String.join("", closers)));
    for (Diagnostic found : closed.diagnostics()) {
      if (found.severity() == Diagnostic.Severity.ERROR && found.span().start() < end) {
        return BROKEN;
      }
    }
    boolean endsInBlankLine = lines.substring(lines.lastIndexOf('\n') + 1).isBlank();
    boolean isOpen =
        closed.hasErrors()
            || !closers.isEmpty()
            || (!endsInBlankLine && expectsMore(closed.artifact()));
    return isOpen ? UNFINISHED : WHOLE;
  }

  private static void note(TokenKind kind, Deque<String> closers) {
    if (kind == TokenKind.LEFT_PAREN) {
      closers.push(")");
    } else if (kind == TokenKind.LEFT_BRACKET || kind == TokenKind.SAFE_BRACKET) {
      closers.push("]");
    } else if (kind == TokenKind.LEFT_BRACE) {
      closers.push("}");
    } else if (kind == TokenKind.RIGHT_BRACE) {
      String closed;
      do {
        closed = closers.poll();
      } while (closed != null && !closed.equals("}"));
    } else if (kind.spelling().equals(closers.peek())) {
      closers.pop();
    }
  }

  /** With nothing after it, the parser takes an annotation for a field's {@code @name}. */
  private static boolean endsInAnnotation(String lines) {
    if (!lines.contains("@")) {
      return false;
    }
    Diagnosed<Cst.File> parsed = Parser.parse(Source.of("", lines + "\nclass A {}"));
    return !parsed.hasErrors()
        && parsed.artifact().items().getLast().span().start() < lines.length();
  }

  /** The grammar lets these stand alone, but nobody means them to. */
  private static boolean expectsMore(Cst.File file) {
    return !file.items().isEmpty() && expectsMore(file.items().getLast());
  }

  private static boolean expectsMore(Cst.Item item) {
    return switch (item) {
      case Cst.LabeledLoop labeled -> expectsMore(labeled.loop());
      case Cst.Function function -> function.body() == null;
      case Cst.Do loop -> loop.condition() == null;
      case Cst.Try attempt ->
          attempt.resources().isEmpty()
              && attempt.catches().isEmpty()
              && attempt.finalizer() == null;
      case Cst.Statement _, Cst.Member _ -> false;
    };
  }

  /** {@return whether, in a file, the next lines would go on with the last statement of these} */
  static boolean isContinued(String lines, String next) {
    String both = lines + "\n" + next;
    List<Cst.Item> items = Parser.parse(Source.of("", both)).artifact().items();
    for (Cst.Item item : items) {
      if (item.span().start() < lines.length() && item.span().end() > lines.length()) {
        return of(both) != BROKEN;
      }
    }
    return false;
  }
}

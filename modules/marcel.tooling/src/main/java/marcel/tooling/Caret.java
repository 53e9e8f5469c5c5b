package marcel.tooling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;

/**
 * The word being typed, in a copy of the text that is easier to check: the word is a plain name,
 * and the brackets that its line leaves open are closed. Before the word the two texts are equal.
 *
 * @param word where the word is in the user's text; empty if none has been started
 * @param prefix the part of the word before the caret
 * @param mended the copy
 * @param before the copy's tokens before the word, without spaces and comments
 */
record Caret(Span word, String prefix, Source mended, List<Token> before) {
  private static final String STAND_IN = "nameAtTheCaret";
  private static final Token NO_TOKEN = new Token(TokenKind.END, new Span(0, 0), null);

  /** {@return the caret at this offset, unless it is in a comment, a literal or a string's text} */
  static Optional<Caret> at(Source source, int offset) {
    String text = source.text();
    int start = offset;
    while (start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    if (start < offset && Character.isDigit(text.charAt(start))) {
      return Optional.empty();
    }
    int lineEnd = source.lineSpan(source.line(offset)).end();
    String line = text.substring(0, start) + STAND_IN + text.substring(end, Math.max(end, lineEnd));
    String rest = text.substring(Math.max(end, lineEnd));
    // A string that the line leaves open is one token until its quote is there.
    for (String quote : List.of("", "}\"", "\"")) {
      Source mended = closed(source.name(), line + quote, rest);
      List<Token> before = new ArrayList<>();
      for (Token token : Lexer.lex(mended).artifact().all()) {
        if (token.span().end() > start) {
          if (token.kind() == TokenKind.NAME) {
            return Optional.of(
                new Caret(new Span(start, end), text.substring(start, offset), mended, before)
                    .amongArguments());
          }
          if (token.kind() != TokenKind.UNCLOSED) {
            return Optional.empty();
          }
          break;
        }
        if (!token.kind().isTrivia()) {
          before.add(token);
        }
      }
    }
    return Optional.empty();
  }

  // A dollar sign is left out: in a string it starts the name.
  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || Character.isSurrogate(c);
  }

  /** Closes, at the end of the line, the round and square brackets that nothing later closes. */
  private static Source closed(String name, String upToLineEnd, String rest) {
    Source plain = Source.of(name, upToLineEnd + rest);
    Deque<Token> open = new ArrayDeque<>();
    List<Token> unclosed = new ArrayList<>();
    int codeEnd = 0;
    for (Token token : Lexer.lex(plain).artifact().all()) {
      if (!token.kind().isTrivia() && token.span().end() <= upToLineEnd.length()) {
        codeEnd = token.span().end();
      }
      if (Brackets.opens(token.kind())) {
        open.push(token);
      } else if (Brackets.closes(token.kind())) {
        while (!open.isEmpty()
            && token.kind() == TokenKind.RIGHT_BRACE
            && open.element().kind() != TokenKind.LEFT_BRACE) {
          unclosed.add(open.pop());
        }
        open.poll();
      }
    }
    unclosed.addAll(open);
    unclosed.sort((a, b) -> Integer.compare(b.span().start(), a.span().start()));
    StringBuilder closers = new StringBuilder();
    for (Token opener : unclosed) {
      // A brace of an earlier line has more statements to come, unless the text ends here.
      boolean mayGoOn =
          opener.kind() == TokenKind.LEFT_BRACE
              && !rest.isBlank()
              && plain.line(opener.span().start()) < plain.line(codeEnd);
      if (mayGoOn) {
        break;
      }
      if (opener.span().end() <= codeEnd) {
        closers.append(Brackets.closerOf(opener.kind()));
      }
    }
    return closers.isEmpty()
        ? plain
        : Source.of(name, new StringBuilder(plain.text()).insert(codeEnd, closers).toString());
  }

  /** {@return this caret, mended further if its word must be the name of an argument} */
  private Caret amongArguments() {
    int end = word.start() + STAND_IN.length();
    // The parser gives up on a positional argument after a named one.
    boolean needsName =
        EnclosingCall.startsArgument(this, before.size())
            && EnclosingCall.around(this)
                .filter(call -> call.isDirect() && !call.names().isEmpty())
                .isPresent()
            && !mended.text().startsWith(":", end);
    return needsName ? inserting(end, ": null") : this;
  }

  /** {@return this caret with each ending that an unfinished construct around it may lack} */
  List<Caret> withEndings() {
    int end = word.start() + STAND_IN.length();
    List<Caret> all = new ArrayList<>();
    for (String ending : List.of(" : null", " -> null", ";", ",")) {
      all.add(inserting(end, ending));
    }
    all.add(inserting(mended.lineSpan(mended.line(end)).end(), " {}"));
    return all;
  }

  private Caret inserting(int offset, String more) {
    String text = new StringBuilder(mended.text()).insert(offset, more).toString();
    return new Caret(word, prefix, Source.of(mended.name(), text), before);
  }

  /** {@return the token with this index among those before the word, or one of kind END} */
  Token token(int index) {
    return index < 0 || index >= before.size() ? NO_TOKEN : before.get(index);
  }

  /** {@return the index of the last token before the word} */
  int previous() {
    return before.size() - 1;
  }

  /** {@return whether the word is on the line of the token with this index} */
  boolean isOnLineOf(int index) {
    return mended.line(token(index).span().start()) == mended.line(word.start());
  }

  boolean isDot(int index) {
    return token(index).kind() == TokenKind.DOT || token(index).kind() == TokenKind.SAFE_DOT;
  }

  /** {@return the index at which the dotted name that ends with this token starts} */
  int startOfPath(int last) {
    int first = last;
    while (isDot(first - 1) && token(first - 2).kind() == TokenKind.NAME) {
      first -= 2;
    }
    return first;
  }

  String text(int index) {
    return mended.text(token(index).span());
  }
}

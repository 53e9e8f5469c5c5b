package marcel.shell.session;

import marcel.lexer.Source;
import marcel.lexer.Span;

/** A piece of what the user typed or loaded. */
record Excerpt(Source source, Span span) {
  String text() {
    return source.text(span);
  }
}

package com.example.highlighter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind.Category;
import marcel.lexer.Tokens;

/** Prints a Marcel file as HTML, with a CSS class for each category of token. */
public final class Highlighter {
  private Highlighter() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: Highlighter FILE");
      System.exit(2);
    }
    Source source = Source.of(args[0], Files.readString(Path.of(args[0])));
    // Tokens cover every character, of broken text too, so the diagnostics can be ignored.
    Tokens tokens = Lexer.lex(source).artifact();

    StringBuilder html = new StringBuilder("<pre>");
    for (Token token : tokens.all()) {
      html.append(markUp(token.kind().category(), escape(tokens.text(token))));
    }
    System.out.println(html.append("</pre>"));
  }

  private static String markUp(Category category, String text) {
    return switch (category) {
      case SPACE, NAME, PUNCTUATION, OPERATOR -> text;
      case COMMENT, KEYWORD, NUMBER, STRING, INTERPOLATION, ERROR ->
          "<span class=\"" + category.name().toLowerCase(Locale.ROOT) + "\">" + text + "</span>";
    };
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

package marcel.parser.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.parser.tokens.Cursor;

/**
 * A keyword that a file takes for a name.
 *
 * @param declaration the first place that declares it
 * @param places every token in which it stands as that name
 * @param canRename whether those are all its uses; a member or a named parameter has others
 */
record KeywordName(String word, Span declaration, List<Span> places, boolean canRename) {
  static String complaint(String word) {
    return "'" + word + "' is a keyword, so it cannot be a name";
  }

  static Tokens asNames(Tokens tokens, List<KeywordName> names) {
    Set<Span> places = new HashSet<>();
    for (KeywordName name : names) {
      places.addAll(name.places);
    }
    List<Token> all = new ArrayList<>(tokens.all().size());
    for (Token token : tokens.all()) {
      all.add(
          places.contains(token.span()) ? new Token(TokenKind.NAME, token.span(), null) : token);
    }
    return new Tokens(tokens.source(), all);
  }

  /** {@code errorsLeft} are those that the file has when the word is read as a name. */
  void report(Tokens tokens, List<Diagnostic> errorsLeft, Cursor cursor) {
    cursor.report(
        declaration,
        complaint(word),
        canRename && !mayMissUse(tokens, errorsLeft)
            ? renaming(tokens)
            : Rules.help("choose another name"));
  }

  /** Where the word is still a keyword on a broken line, it may have been meant as the name. */
  private boolean mayMissUse(Tokens tokens, List<Diagnostic> errorsLeft) {
    Source source = tokens.source();
    BitSet brokenLines = new BitSet();
    for (Diagnostic error : errorsLeft) {
      brokenLines.set(source.line(error.span().start()));
    }
    for (Token token : tokens.all()) {
      if (brokenLines.get(source.line(token.span().start()))
          && source.text(token.span()).equals(word)
          && !places.contains(token.span())) {
        return true;
      }
    }
    return false;
  }

  /** A fix has one span, so this one reaches from the first use to the last. */
  private Diagnostic.Fix renaming(Tokens tokens) {
    String text = tokens.source().text();
    String suffix = "_";
    while (text.contains(word + suffix)) {
      suffix += "_";
    }
    List<Span> uses = new ArrayList<>(places);
    uses.addAll(inStrings(tokens));
    uses.sort(Comparator.comparingInt(Span::start));
    StringBuilder renamed = new StringBuilder();
    int copied = uses.getFirst().start();
    for (Span use : uses) {
      renamed.append(text, copied, use.end()).append(suffix);
      copied = use.end();
    }
    return new Diagnostic.Fix(
        "choose another name, such as '" + word + suffix + "'",
        uses.getFirst().to(uses.getLast()),
        renamed.toString());
  }

  /** The lexer takes {@code "$extension"} for plain text, since no variable can have that name. */
  private List<Span> inStrings(Tokens tokens) {
    Pattern use = Pattern.compile("(?<!\\\\)\\$" + word + "(?![\\p{L}\\p{N}_])");
    List<Span> uses = new ArrayList<>();
    for (Token token : tokens.all()) {
      if (token.kind() == TokenKind.TEMPLATE_TEXT) {
        Matcher found = use.matcher(tokens.source().text());
        found.region(token.span().start(), token.span().end());
        while (found.find()) {
          uses.add(new Span(found.start(), found.end()));
        }
      }
    }
    return uses;
  }
}

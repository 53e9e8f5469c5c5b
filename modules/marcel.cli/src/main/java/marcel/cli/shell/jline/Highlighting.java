package marcel.cli.shell.jline;

import static org.jline.utils.AttributedStyle.BOLD;
import static org.jline.utils.AttributedStyle.DEFAULT;

import java.util.HashMap;
import java.util.Map;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.shell.session.DefinedNames;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the input by its tokens, and marks the names that the session has defined. */
final class Highlighting implements Highlighter {
  private static final AttributedStyle KEYWORD = BOLD.foreground(AttributedStyle.MAGENTA);
  private static final AttributedStyle STRING = DEFAULT.foreground(AttributedStyle.GREEN);
  private static final AttributedStyle NUMBER = DEFAULT.foreground(AttributedStyle.BLUE);
  private static final AttributedStyle VARIABLE = DEFAULT.foreground(AttributedStyle.CYAN);
  private static final AttributedStyle FUNCTION = DEFAULT.foreground(AttributedStyle.YELLOW);
  private static final AttributedStyle TYPE = BOLD.foreground(AttributedStyle.CYAN);

  private final Map<String, AttributedStyle> defined = new HashMap<>();
  private final Highlighter plain = new DefaultHighlighter();

  void mark(DefinedNames definedNames) {
    defined.clear();
    definedNames.imports().forEach(entry -> defined.put(entry.name(), TYPE));
    definedNames.classes().forEach(entry -> defined.put(entry.name(), TYPE));
    definedNames.functions().forEach(entry -> defined.put(entry.name(), FUNCTION));
    definedNames.variables().forEach(entry -> defined.put(entry.name(), VARIABLE));
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    // JLine's own shows a search's match, a selection and control characters.
    boolean isSpecial =
        reader.getSearchTerm() != null
            || reader.getRegionActive() == LineReader.RegionType.CHAR
            || reader.getRegionActive() == LineReader.RegionType.LINE
            || buffer.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t');
    return isSpecial ? plain.highlight(reader, buffer) : highlight(buffer);
  }

  AttributedString highlight(String buffer) {
    AttributedStringBuilder text = new AttributedStringBuilder();
    Tokens tokens = Lexer.lex(Source.of("", buffer)).artifact();
    boolean isCommand = buffer.startsWith(":");
    TokenKind previous = TokenKind.END;
    for (Token token : tokens.all()) {
      String word = tokens.text(token);
      isCommand &= !token.kind().isTrivia();
      boolean isMember = previous == TokenKind.DOT || previous == TokenKind.SAFE_DOT;
      text.append(word, isCommand ? BOLD : styleOf(token.kind(), word, isMember));
      previous = token.kind().isTrivia() ? previous : token.kind();
    }
    return text.toAttributedString();
  }

  private AttributedStyle styleOf(TokenKind kind, String word, boolean isMember) {
    return switch (kind.category()) {
      case KEYWORD -> isMember ? DEFAULT : KEYWORD;
      case NAME -> isMember ? DEFAULT : defined.getOrDefault(word, DEFAULT);
      case STRING -> STRING;
      case INTERPOLATION -> KEYWORD;
      case NUMBER -> NUMBER;
      case COMMENT -> DEFAULT.faint();
      // A string is unclosed for as long as it is being typed.
      case ERROR -> kind == TokenKind.UNCLOSED ? STRING : DEFAULT.foreground(AttributedStyle.RED);
      case SPACE, PUNCTUATION, OPERATOR -> DEFAULT;
    };
  }
}

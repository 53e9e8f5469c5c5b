package marcel.tooling.fix.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.FileToFix;

/**
 * A file's tokens without spaces and comments, by index. Unlike the parser's table it repairs
 * nothing, so each token is really in the text. Any index outside it is the end.
 */
final class CodeTokens {
  /** The answer where there is no such token. */
  static final int NONE = -1;

  /** The tokens from one index up to another, which is left out. */
  record Run(int from, int to) {}

  private static final Set<String> POSTFIXES = Set.of("++", "--", "!!");

  private final Source source;
  private final List<Token> all;
  private final String[] texts;
  private final int[] partners;
  private final int[] enclosing;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> functions = new HashSet<>();

  CodeTokens(FileToFix file) {
    source = file.source();
    all =
        file.tokens().stream()
            .filter(token -> !token.kind().isTrivia() && token.kind() != TokenKind.END)
            .toList();
    // The text inside a string must not pass for a sign or a word.
    texts =
        all.stream()
            .map(it -> it.kind() == TokenKind.TEMPLATE_TEXT ? "" : source.text(it.span()))
            .toArray(String[]::new);
    partners = new int[all.size()];
    enclosing = new int[all.size()];
    pairBrackets();
    noteDeclarations();
  }

  private void noteDeclarations() {
    boolean isInHeader = false;
    boolean isInImport = false;
    for (int i = 0; i < size(); i++) {
      boolean endsHeader = isInHeader && is(i + 1, "(");
      boolean endsImport = isInImport && startsLine(i + 1);
      if (endsHeader) {
        functions.add(text(i));
      } else if (endsImport || text(i - 1).matches("class|interface|enum|record")) {
        declared.add(text(i));
      }
      isInHeader = is(i, "fun") || (isInHeader && !endsHeader);
      isInImport = is(i, "import") || (isInImport && !endsImport);
    }
  }

  /** {@return whether the file declares or imports a function or class of this name} */
  boolean declares(String name) {
    return declared.contains(name) || declaresFunction(name);
  }

  boolean declaresFunction(String name) {
    return functions.contains(name);
  }

  private void pairBrackets() {
    Arrays.fill(partners, NONE);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < size(); i++) {
      if (!open.isEmpty() && kind(i) == closerOf(open.element())) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
      enclosing[i] = open.isEmpty() ? NONE : open.element();
      if (closerOf(i) != TokenKind.END) {
        open.push(i);
      }
    }
  }

  private TokenKind closerOf(int opener) {
    return switch (kind(opener)) {
      case LEFT_PAREN -> TokenKind.RIGHT_PAREN;
      case LEFT_BRACKET, SAFE_BRACKET -> TokenKind.RIGHT_BRACKET;
      case LEFT_BRACE -> TokenKind.RIGHT_BRACE;
      case TEMPLATE_START -> TokenKind.TEMPLATE_END;
      case INTERPOLATION_START -> TokenKind.INTERPOLATION_END;
      default -> TokenKind.END;
    };
  }

  int size() {
    return all.size();
  }

  private boolean has(int index) {
    return 0 <= index && index < size();
  }

  TokenKind kind(int index) {
    return has(index) ? all.get(index).kind() : TokenKind.END;
  }

  Span span(int index) {
    int edge = index < 0 ? 0 : source.text().length();
    return has(index) ? all.get(index).span() : new Span(edge, edge);
  }

  int start(int index) {
    return span(index).start();
  }

  int end(int index) {
    return span(index).end();
  }

  String text(int index) {
    return has(index) ? texts[index] : "";
  }

  /** {@return the text from one token up to another, with the comments between them} */
  String text(int from, int to) {
    return from < to ? source.text().substring(start(from), end(to - 1)) : "";
  }

  String text(Run run) {
    return text(run.from(), run.to());
  }

  boolean is(int index, String spelling) {
    return text(index).equals(spelling) && kind(index) != TokenKind.INTERPOLATION_END;
  }

  boolean isAny(int index, Set<String> spellings) {
    return spellings.contains(text(index)) && kind(index) != TokenKind.INTERPOLATION_END;
  }

  boolean isPostfix(int index) {
    return isAny(index, POSTFIXES);
  }

  boolean isName(int index) {
    return kind(index) == TokenKind.NAME;
  }

  boolean isCapitalized(int index) {
    return isName(index) && Character.isUpperCase(text(index).codePointAt(0));
  }

  /** {@return whether the token names a member of what stands before it} */
  boolean isSelected(int index) {
    return is(index - 1, ".") || is(index - 1, "?.") || is(index - 1, "::");
  }

  int line(int index) {
    return source.line(start(index));
  }

  boolean startsLine(int index) {
    return index <= 0 || index >= size() || line(index) != source.line(end(index - 1));
  }

  boolean touchesPrevious(int index) {
    return end(index - 1) == start(index);
  }

  /** {@return the bracket that pairs with this one, or {@link #NONE}} */
  int partner(int index) {
    return has(index) ? partners[index] : NONE;
  }

  /** {@return whether the token is this bracket, and something closes it} */
  boolean opens(int index, String bracket) {
    return is(index, bracket) && partner(index) != NONE;
  }

  /** {@return the innermost opener around the token, or {@link #NONE}} */
  int enclosing(int index) {
    return has(index) ? enclosing[index] : NONE;
  }

  /** {@return the index after the token and all that it encloses} */
  int after(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  /** {@return the first such token of a run that no bracket in it encloses, or {@link #NONE}} */
  int find(Run run, String spelling) {
    for (int i = run.from(); i < run.to(); i = after(i)) {
      if (is(i, spelling)) {
        return i;
      }
    }
    return NONE;
  }

  Run inside(int opener) {
    return new Run(opener + 1, Math.max(opener + 1, partner(opener)));
  }

  /** {@return whether a run has one of these names, other than as another value's member} */
  boolean mentions(Run run, Set<String> names) {
    for (int i = run.from(); i < run.to(); i++) {
      if (isAny(i, names) && !isSelected(i)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the spaces with which the token's line starts} */
  String indentAt(int index) {
    String line = source.text(source.lineSpan(line(index)));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** {@return what the file indents by} */
  String indentUnit() {
    for (int i = 1; i < size(); i++) {
      if (is(i - 1, "{") && startsLine(i) && indentAt(i - 1).isEmpty() && !indentAt(i).isEmpty()) {
        return indentAt(i);
      }
    }
    return "  ";
  }
}

package marcel.tooling.fix.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.lexer.Diagnostic;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * Groovy's {@code /regex/}, which is a String, and {@code ~/regex/}, which is a Pattern. The first
 * becomes {@code r/regex/} too where it is used as a Pattern, since Marcel converts neither way.
 */
public final class SlashedPatterns {
  private static final Set<String> BEFORE_VALUE =
      Set.of("(", ",", "=", "[", "{", ":", "?", "?:", "->", "~", "+", "return");
  private static final Pattern SLASHED = Pattern.compile("/((?:[^/\\\\]|\\\\.)++)/([imsx]*+)");
  private static final Pattern INTERPOLATION =
      Pattern.compile("(?<!\\\\)\\$(\\{[^}]*\\}|[\\p{L}_])");

  private final FileToFix file;
  private final CodeTokens tokens;
  private final ExpressionScanner expressions;

  private SlashedPatterns(FileToFix file) {
    this.file = file;
    tokens = new CodeTokens(file);
    TypeScanner types = new TypeScanner(tokens);
    expressions = new ExpressionScanner(tokens, types, new StatementScanner(tokens, types));
  }

  public static List<Change> in(FileToFix file) {
    return new SlashedPatterns(file).find();
  }

  private List<Change> find() {
    Map<Integer, Diagnostic> errors = new HashMap<>();
    file.errors().forEach(error -> errors.putIfAbsent(error.line(), error));
    List<Change> changes = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      Diagnostic error = errors.get(tokens.line(token));
      if (error == null
          || !tokens.text(token).matches("/=?")
          || !tokens.isAny(token - 1, BEFORE_VALUE)) {
        continue;
      }
      int lineEnd = file.source().lineSpan(tokens.line(token)).end();
      Matcher slashed = SLASHED.matcher(file.source().text()).region(tokens.start(token), lineEnd);
      Rewrite rewrite = slashed.lookingAt() ? rewrite(token, slashed) : null;
      if (rewrite == null) {
        continue;
      }
      changes.add(Change.of(error, rewrite));
      while (tokens.end(token) < slashed.end()) {
        token++;
      }
      // A quote or a comment sign in the pattern has swallowed what follows it.
      if (tokens.end(token) != slashed.end()) {
        break;
      }
    }
    return changes;
  }

  private @Nullable Rewrite rewrite(int slash, Matcher slashed) {
    String pattern = String.valueOf(slashed.group(1));
    boolean hasFlags = slashed.end(2) > slashed.start(2);
    boolean hasTilde = tokens.is(slash - 1, "~");
    if (hasTilde && tokens.is(slash - 2, "==") && tokens.touchesPrevious(slash - 1)) {
      boolean isOperand = !tokens.text(expressions.startOfOperand(slash - 3) - 1).matches("[-+*]");
      return isOperand && !hasFlags
          ? Rewrite.titled("write 'text.matches(regex)'")
              .replace(tokens.end(slash - 3), slashed.end(), ".matches(" + quoted(pattern) + ")")
          : null;
    }
    if (!hasTilde && !hasFlags && !isUsedAsPattern(slash, slashed.end())) {
      return Rewrite.titled("as a String, it goes between quotes")
          .replace(slashed.start(), slashed.end(), quoted(pattern));
    }
    Rewrite rewrite = Rewrite.titled("a pattern is written r/…/");
    int start = tokens.start(hasTilde ? slash - 1 : slash);
    if (!INTERPOLATION.matcher(pattern).find()) {
      return rewrite.replace(start, slashed.start(), "r");
    }
    return hasFlags
        ? null
        : rewrite.replace(start, slashed.end(), "Pattern.compile(" + quoted(pattern) + ")");
  }

  private boolean isUsedAsPattern(int slash, int end) {
    if (file.source().text().startsWith(".matcher(", end) || takesPattern(slash - 1)) {
      return true;
    }
    if (!tokens.is(slash - 1, "=") || tokens.is(slash - 3, "String")) {
      return false;
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, tokens.text(slash - 2))
          && (tokens.is(i - 1, "Pattern") || takesPattern(i - 1) || tokens.is(i + 2, "matcher"))) {
        return true;
      }
    }
    return false;
  }

  private boolean takesPattern(int before) {
    return tokens.is(before, "=~") || (tokens.is(before, "(") && tokens.is(before - 1, "findAll"));
  }

  /** Between slashes a backslash is itself, except before a slash. */
  private static String quoted(String pattern) {
    Matcher hole = INTERPOLATION.matcher(pattern);
    StringBuilder text = new StringBuilder();
    int done = 0;
    while (hole.find()) {
      text.append(escaped(pattern.substring(done, hole.start()), "\"$")).append(hole.group());
      done = hole.end();
    }
    return done == 0
        ? "'" + escaped(pattern, "'") + "'"
        : "\"" + text + escaped(pattern.substring(done), "\"$") + "\"";
  }

  private static String escaped(String text, String special) {
    return text.replace("\\/", "/").replaceAll("[\\\\" + special + "]", "\\\\$0");
  }
}

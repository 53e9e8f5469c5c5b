package marcel.lang.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/** The methods of text that take a {@link Pattern}. */
@ExtensionClass
@Since(2)
public final class TextPatternMethods {
  private TextPatternMethods() {}

  /** Returns the whole text of the first match, or null. */
  public static @Nullable String find(CharSequence self, Pattern pattern) {
    Matcher matcher = pattern.matcher(self);
    return matcher.find() ? matcher.group() : null;
  }

  /** Returns the whole text of each match. */
  public static List<String> findAll(CharSequence self, Pattern pattern) {
    List<String> matches = new ArrayList<>();
    for (Matcher matcher = pattern.matcher(self); matcher.find(); ) {
      matches.add(matcher.group());
    }
    return matches;
  }

  /** As {@link String#matches}. */
  public static boolean matches(CharSequence self, Pattern pattern) {
    return pattern.matcher(self).matches();
  }

  /** As {@link String#split(String)}. */
  public static String[] split(CharSequence self, Pattern separator) {
    return separator.split(self);
  }

  /** As {@link String#split(String, int)}. */
  public static String[] split(CharSequence self, Pattern separator, int limit) {
    return separator.split(self, limit);
  }

  /** As {@link String#replaceFirst}. */
  public static String replaceFirst(CharSequence self, Pattern pattern, String replacement) {
    return pattern.matcher(self).replaceFirst(replacement);
  }

  /** As {@link String#replaceAll}. */
  public static String replaceAll(CharSequence self, Pattern pattern, String replacement) {
    return pattern.matcher(self).replaceAll(replacement);
  }

  /** Replaces each match by the lambda's result, in which {@code $} is plain text. */
  public static String replaceAll(
      CharSequence self,
      Pattern pattern,
      Function<? super MatchResult, ? extends @Nullable Object> replacement) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher matcher = pattern.matcher(self); matcher.find(); copied = matcher.end()) {
      result.append(self, copied, matcher.start());
      result.append(ValueText.of(replacement.apply(matcher.toMatchResult())));
    }
    return result.append(self, copied, self.length()).toString();
  }
}

package marcel.cli.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Accepts a name that holds one of the patterns, in any case. A {@code *} stands for any text. */
final class NameFilter implements Predicate<String> {
  private final List<Pattern> patterns;

  /** With no pattern it accepts every name. */
  NameFilter(List<String> written) {
    patterns = written.stream().map(NameFilter::compile).toList();
  }

  private static Pattern compile(String written) {
    return Pattern.compile(
        Arrays.stream(written.split("\\*")).map(Pattern::quote).collect(Collectors.joining(".*")),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }

  @Override
  public boolean test(String name) {
    return patterns.isEmpty() || patterns.stream().anyMatch(it -> it.matcher(name).find());
  }
}

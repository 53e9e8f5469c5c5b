package marcel.build.templates;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One expansion of a template: the traits that it has, and the variables that they define. */
record Variant(Set<String> traits, Map<String, String> variables) {
  static final Variant EMPTY = new Variant(Set.of(), Map.of());

  private static final Pattern VARIABLE = Pattern.compile("\\$([A-Za-z]+)\\$");

  /** Both variants at once. Where both define a variable, {@code other} wins. */
  Variant and(Variant other) {
    Set<String> allTraits = new HashSet<>(traits);
    allTraits.addAll(other.traits);
    Map<String, String> allVariables = new HashMap<>(variables);
    allVariables.putAll(other.variables);
    return new Variant(allTraits, allVariables);
  }

  /** Replaces each variable in {@code text}, and those in its value in turn. */
  String substitute(String text, Line line) {
    return substitute(text, line, 0);
  }

  private String substitute(String text, Line line, int depth) {
    return VARIABLE
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(valueOf(match.group(1), line, depth)));
  }

  private String valueOf(String name, Line line, int depth) {
    String value = variables.get(name);
    if (value == null) {
      throw new TemplateException(line, "unknown variable '" + name + "'");
    }
    if (depth > variables.size()) {
      throw new TemplateException(line, "variable '" + name + "' is defined by itself");
    }
    return substitute(value, line, depth + 1);
  }
}

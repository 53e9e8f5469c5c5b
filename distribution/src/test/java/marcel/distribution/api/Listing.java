package marcel.distribution.api;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Modules, types and members, each with the traits that its users may rely on. A member is named
 * {@code TYPE#NAME(DESCRIPTOR)}. In the text it is indented under its type:
 *
 * <pre>
 * marcel.lexer.Span | kind record | concrete | components start I, end I
 *   #length()I | public | instance
 * </pre>
 */
public record Listing(Map<String, Set<String>> traits) {
  private static final String BAR = " | ";

  /** Lines that are blank or start with {@code //} are skipped. */
  public static Listing parse(String text) {
    Map<String, Set<String>> traits = new LinkedHashMap<>();
    String type = "";
    for (String line : text.lines().filter(it -> !it.isBlank() && !it.startsWith("//")).toList()) {
      List<String> parts = List.of(line.strip().split(" \\| ", -1));
      String name = parts.getFirst().startsWith("#") ? type + parts.getFirst() : parts.getFirst();
      type = typeOf(name);
      traits.put(name, new LinkedHashSet<>(parts.subList(1, parts.size())));
    }
    return new Listing(traits);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    traits.forEach(
        (name, own) -> {
          boolean isUnderItsType = isMember(name) && traits.containsKey(typeOf(name));
          text.append(isUnderItsType ? "  " + name.substring(name.indexOf('#')) : name);
          own.forEach(trait -> text.append(BAR).append(trait));
          text.append('\n');
        });
    return text.toString();
  }

  /** What follows this word in each trait that starts with it. */
  List<String> values(String name, String word) {
    return traits.getOrDefault(name, Set.of()).stream()
        .filter(trait -> wordOf(trait).equals(word))
        .map(trait -> trait.substring(word.length()).strip())
        .toList();
  }

  boolean has(String name, String trait) {
    return traits.getOrDefault(name, Set.of()).contains(trait);
  }

  static String wordOf(String trait) {
    return trait.split(" ", 2)[0];
  }

  static boolean isMember(String name) {
    return name.contains("#");
  }

  static String typeOf(String name) {
    return name.split("#", 2)[0];
  }
}

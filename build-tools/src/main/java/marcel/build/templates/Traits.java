package marcel.build.templates;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The named sets of variables that templates are expanded with.
 *
 * <pre>
 * # A comment.
 * [primitive]
 * List = $X$List
 *
 * [int primitive]
 * X = Int
 * </pre>
 *
 * <p>A header names a trait, then the earlier traits that it inherits from.
 */
final class Traits {
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final Pattern PLUS = Pattern.compile("\\+");

  private final Map<String, Variant> byName = new LinkedHashMap<>();
  private final Set<String> inherited = new HashSet<>();

  Traits(String file, String content) {
    String current = null;
    for (Line line : Line.split(file, content)) {
      String text = line.text().strip();
      if (text.isEmpty() || text.startsWith("#")) {
        continue;
      }
      if (text.startsWith("[") && text.endsWith("]")) {
        current = declare(words(text.substring(1, text.length() - 1)), line);
      } else if (current != null && text.contains("=")) {
        String[] definition = text.split("=", 2);
        Variant variable =
            new Variant(Set.of(), Map.of(definition[0].strip(), definition[1].strip()));
        byName.merge(current, variable, Variant::and);
      } else {
        throw new TemplateException(line, "expected '[trait]', then lines of 'name = value'");
      }
    }
  }

  private String declare(List<String> header, Line line) {
    String name = header.getFirst();
    Variant trait = new Variant(Set.of(name), Map.of());
    for (String parent : header.subList(1, header.size())) {
      trait = trait.and(named(parent, line));
      inherited.add(parent);
    }
    if (byName.put(name, trait) != null) {
      throw new TemplateException(line, "trait '" + name + "' is declared twice");
    }
    return name;
  }

  /**
   * The variants of a list such as {@code primitive+array char+text}. A trait that others inherit
   * from stands for each of its final heirs, and {@code +} pairs each on its left with each on its
   * right.
   */
  List<Variant> variants(String selection, Line line) {
    List<Variant> variants = new ArrayList<>();
    for (String product : words(selection)) {
      List<Variant> combined = List.of(Variant.EMPTY);
      for (String name : PLUS.split(product, -1)) {
        List<Variant> heirs = finalHeirs(name, line);
        combined = combined.stream().flatMap(left -> heirs.stream().map(left::and)).toList();
      }
      variants.addAll(combined);
    }
    return variants;
  }

  /** Whether the variant has the trait. A misspelt name is an error, so it cannot hide code. */
  boolean has(Variant variant, String name, Line line) {
    return variant.traits().containsAll(named(name, line).traits());
  }

  private List<Variant> finalHeirs(String ancestor, Line line) {
    Set<String> required = named(ancestor, line).traits();
    return byName.entrySet().stream()
        .filter(trait -> !inherited.contains(trait.getKey()))
        .map(Map.Entry::getValue)
        .filter(trait -> trait.traits().containsAll(required))
        .toList();
  }

  private Variant named(String name, Line line) {
    Variant trait = byName.get(name);
    if (trait == null) {
      throw new TemplateException(line, "unknown trait '" + name + "'");
    }
    return trait;
  }

  private static List<String> words(String text) {
    return List.of(SPACES.split(text.strip(), -1));
  }
}

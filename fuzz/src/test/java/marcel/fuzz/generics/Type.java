package marcel.fuzz.generics;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A type that guides the generator. It has no wildcards, since javac decides what is valid. */
record Type(String name, List<Type> arguments) {
  static final List<Type> NUMBERS = parseAll("Integer, Long, Double");
  static final List<Type> KEYS = parseAll("String, Integer, Long");

  static Type parse(String text) {
    int open = text.indexOf('<');
    return open < 0
        ? new Type(text.strip(), List.of())
        : new Type(
            text.substring(0, open).strip(),
            parseAll(text.substring(open + 1, text.lastIndexOf('>'))));
  }

  static List<Type> parseAll(String text) {
    List<Type> types = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; !text.isBlank() && i <= text.length(); i++) {
      char next = i < text.length() ? text.charAt(i) : ',';
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
      if (next == ',' && depth == 0) {
        types.add(parse(text.substring(start, i)));
        start = i + 1;
      }
    }
    return types;
  }

  boolean isVariable() {
    return name.length() == 1;
  }

  /** The only types that this variable may stand for; empty if it may be any. */
  List<Type> range() {
    return name.equals("N") ? NUMBERS : name.matches("[KL]") ? KEYS : List.of();
  }

  /** Whether this pattern can be the type. Adds what its variables then stand for. */
  boolean matches(Type type, Map<Type, Type> values) {
    if (isVariable()) {
      return (range().isEmpty() || range().contains(type))
          && values.computeIfAbsent(this, _ -> type).equals(type);
    }
    boolean matches = name.equals(type.name);
    for (int i = 0; matches && i < arguments.size(); i++) {
      matches = arguments.get(i).matches(type.arguments.get(i), values);
    }
    return matches;
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(Type::toString).collect(joining(", ", name + "<", ">"));
  }
}

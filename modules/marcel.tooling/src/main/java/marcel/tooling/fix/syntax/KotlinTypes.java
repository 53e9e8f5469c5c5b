package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.tooling.fix.syntax.CodeTokens.Run;

/** Writes a type that may be Kotlin's as Marcel's. */
final class KotlinTypes {
  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "Int", "int", "Long", "long", "Short", "short", "Byte", "byte", "Float", "float",
          "Double", "double", "Char", "char", "Boolean", "bool", "Unit", "void");
  private static final Map<String, String> CLASSES =
      Map.of(
          "Int",
          "Integer",
          "Char",
          "Character",
          "Any",
          "Object",
          "MutableList",
          "List",
          "MutableSet",
          "Set",
          "MutableMap",
          "Map",
          "MutableCollection",
          "Collection",
          "Pair",
          "Map.Entry",
          "Regex",
          "Pattern");

  private final CodeTokens tokens;
  private final TypeScanner types;
  private final ExpressionScanner expressions;

  KotlinTypes(CodeTokens tokens, TypeScanner types, ExpressionScanner expressions) {
    this.tokens = tokens;
    this.types = types;
    this.expressions = expressions;
  }

  /** {@return whether the name is a type that Marcel spells otherwise} */
  boolean isKotlins(int name) {
    return !className(name).equals(tokens.text(name)) || tokens.is(name, "Unit");
  }

  /** {@return the type of a variable or result, in which {@code Int} is {@code int}} */
  String plain(int from, int to) {
    String primitive = PRIMITIVES.get(tokens.text(from));
    return primitive != null && to == from + 1 && !tokens.declares(tokens.text(from))
        ? primitive
        : boxed(from, to);
  }

  /** {@return the type where it must be a class, in which {@code Int} is {@code Integer}} */
  String boxed(int from, int to) {
    if (from < to && tokens.opens(from, "(")) {
      return tokens.is(tokens.after(from), "->")
          ? function(from, to)
          : boxed(from + 1, tokens.partner(from)) + tokens.text(tokens.after(from), to);
    }
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      int end = Math.min(types.afterType(i), to);
      if (tokens.is(i, "(") && end > i) {
        text.append(boxed(i, end));
        i = end - 1;
      } else if (tokens.is(i, "Array") && tokens.is(i + 1, "<") && !tokens.declares("Array")) {
        i = appendArray(i, to, text) - 1;
      } else {
        text.append(spelling(i));
      }
    }
    return text.toString();
  }

  /** In {@code List<Array<Int>>} one token closes both, so signs are counted, not tokens. */
  private int appendArray(int name, int to, StringBuilder text) {
    int depth = 1;
    int index = name + 2;
    for (; index < to && depth > 0; index++) {
      depth += tokens.is(index, "<") ? 1 : 0;
      depth -= tokens.text(index).matches(">+") ? tokens.text(index).length() : 0;
    }
    String element =
        index == name + 4
            ? plain(name + 2, name + 3) + tokens.text(name + 3)
            : boxed(name + 2, index);
    int sign = Math.max(0, element.length() - 1 + Math.min(depth, 0));
    text.append(element, 0, sign).append("[]").append(">".repeat(Math.max(0, -depth)));
    return index;
  }

  private String spelling(int token) {
    boolean isVariance = tokens.isName(token + 1) && tokens.text(token - 1).matches("[<,]");
    return switch (tokens.text(token)) {
      case "*" -> "?";
      case "," -> ", ";
      case "extends", "super", "&" -> " " + tokens.text(token) + " ";
      case "out" -> isVariance ? "? extends " : "out";
      case "in" -> isVariance ? "? super " : "in";
      default -> className(token);
    };
  }

  private String className(int token) {
    String name = tokens.text(token);
    if (tokens.declares(name) || tokens.isSelected(token)) {
      return name;
    }
    String element = name.endsWith("Array") ? PRIMITIVES.get(name.replace("Array", "")) : null;
    return element != null ? element + "[]" : CLASSES.getOrDefault(name, name);
  }

  /** {@code (A) -> B} is a {@code Function<A, B>}. No interface takes three parameters. */
  private String function(int open, int to) {
    List<String> arguments = new ArrayList<>();
    for (Run item : expressions.items(open)) {
      int colon = tokens.find(item, ":");
      arguments.add(boxed(colon == NONE ? item.from() : colon + 1, item.to()));
    }
    int count = arguments.size();
    String result = boxed(tokens.after(open) + 1, to);
    String name;
    if (count > 2) {
      return "Lambda" + count;
    } else if (result.equals("Unit")) {
      name = count == 0 ? "Runnable" : "Consumer";
    } else if (result.equals("Boolean") && count > 0) {
      name = "Predicate";
    } else {
      name = count == 0 ? "Supplier" : "Function";
      arguments.add(result);
    }
    return (count == 2 ? "Bi" : "")
        + name
        + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
  }
}

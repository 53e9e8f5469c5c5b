package marcel.semantic.report;

import org.jspecify.annotations.Nullable;

/**
 * The Marcel form of names that other languages have. Each method gives null for any other name.
 */
public final class ForeignNames {
  private ForeignNames() {}

  public static @Nullable String function(String name) {
    return switch (name) {
      case "elif", "elsif", "elseif" -> "write 'else if'";
      case "require", "check" -> "write 'assert condition : message'";
      case "synchronized" -> "a block is written 'synchronized (lock) { … }'";
      case "listOf", "mutableListOf", "arrayListOf" -> "write 'List items = [a, b]'";
      case "setOf", "mutableSetOf", "hashSetOf" -> "write 'Set items = [a, b]'";
      case "mapOf", "mutableMapOf", "hashMapOf" ->
          "a map is written '[key: value]', or '[:]' if empty";
      case "arrayOf", "intArrayOf" -> "an array is written '[a, b]'";
      case "object" -> "declare a class with static members";
      default -> null;
    };
  }

  public static @Nullable String value(String name) {
    return switch (name) {
      case "True" -> "write 'true'";
      case "False" -> "write 'false'";
      case "None", "nil", "undefined" -> "write 'null'";
      case "self" -> "write 'this'";
      default -> null;
    };
  }

  /** {@return the name that the library gives to this method of sequences} */
  public static @Nullable String sequenceMethod(String name) {
    return switch (name) {
      case "collect" -> "map";
      case "inject" -> "fold";
      case "every" -> "all";
      case "forEach" -> "each";
      case "joinToString" -> "join";
      case "sumOf" -> "sum";
      case "chunked" -> "collate";
      default -> null;
    };
  }
}

package marcel.codegen.lower.loops;

import org.jspecify.annotations.Nullable;

/**
 * The table of methods. Each is a walk in which a {@link Step} asks the lambda about an element,
 * and a {@link Sink} gathers what the step lets through. One row serves every kind of receiver.
 *
 * @param asksSize whether the library calls {@code size()} first, which can throw
 */
record LoopForm(Step step, Sink sink, boolean asksSize) {
  private LoopForm(Step step, Sink sink) {
    this(step, sink, false);
  }

  /** Whether it calls a value's own methods, such as {@code hashCode}, which may have effects. */
  boolean mayRunOtherCode() {
    return step == Step.FIRST_OF_KEY || sink.mayRunOtherCode();
  }

  /** {@return the row of a sequence's method that takes a lambda, if it has one} */
  static @Nullable LoopForm ofSequence(String method, boolean hasSeed) {
    if (hasSeed) {
      return switch (method) {
        case "fold", "reduce" -> new LoopForm(Step.MAP, Sink.FOLD);
        case "joinToString" -> new LoopForm(Step.MAP, Sink.TEXT);
        default -> null;
      };
    }
    return switch (method) {
      case "filter", "findAll" -> new LoopForm(Step.FILTER, Sink.LIST);
      case "takeWhile" -> new LoopForm(Step.TAKE_WHILE, Sink.LIST);
      case "dropWhile" -> new LoopForm(Step.DROP_WHILE, Sink.LIST);
      case "unique" -> new LoopForm(Step.FIRST_OF_KEY, Sink.LIST);
      case "partition" -> new LoopForm(Step.MAP, Sink.PARTS);
      case "map", "mapWithIndex" -> new LoopForm(Step.MAP, Sink.LIST, true);
      case "mapToInt", "mapToLong", "mapToFloat", "mapToDouble", "mapToChar" ->
          new LoopForm(Step.MAP, Sink.LIST, true);
      case "mapNotNull" -> new LoopForm(Step.MAP_NOT_NULL, Sink.LIST);
      case "flatMap" -> new LoopForm(Step.MAP, Sink.SPLICED_LIST);
      case "eachWithIndex" -> new LoopForm(Step.MAP, Sink.NOTHING);
      case "find" -> new LoopForm(Step.FILTER, Sink.FIRST);
      case "findLast" -> new LoopForm(Step.FILTER, Sink.LAST);
      case "indexOf" -> new LoopForm(Step.MAP, Sink.INDEX);
      case "joinToString" -> new LoopForm(Step.MAP, Sink.TEXT);
      case "sumBy", "sumByLong", "sumByDouble" -> new LoopForm(Step.MAP, Sink.SUM);
      case "reduce" -> new LoopForm(Step.MAP, Sink.REDUCTION);
      case "min" -> new LoopForm(Step.MAP, Sink.LEAST);
      case "max" -> new LoopForm(Step.MAP, Sink.GREATEST);
      case "minOrNull" -> new LoopForm(Step.MAP, Sink.LEAST_OR_NULL);
      case "maxOrNull" -> new LoopForm(Step.MAP, Sink.GREATEST_OR_NULL);
      case "groupBy" -> new LoopForm(Step.MAP, Sink.GROUPS);
      case "countBy" -> new LoopForm(Step.MAP, Sink.COUNTS);
      case "associateBy" -> new LoopForm(Step.MAP, Sink.BY_KEY);
      case "associate" -> new LoopForm(Step.MAP, Sink.PAIRS);
      case "sortedBy" -> new LoopForm(Step.MAP, Sink.ASCENDING, true);
      case "sortedByDescending" -> new LoopForm(Step.MAP, Sink.DESCENDING, true);
      default -> ofAny(method);
    };
  }

  /** {@return the same for a map, whose lambda takes a key and a value or else the whole entry} */
  static @Nullable LoopForm ofMap(String method, boolean takesEntry) {
    return switch (method) {
      case "filter", "findAll" -> new LoopForm(Step.FILTER, Sink.ENTRIES);
      // The lambda's result may hold its entry, so the library copies the entries first.
      case "map" -> takesEntry ? null : new LoopForm(Step.MAP, Sink.LIST, true);
      case "mapKeys" -> new LoopForm(Step.MAP, Sink.NEW_KEYS);
      case "mapValues" -> new LoopForm(Step.MAP, Sink.NEW_VALUES);
      default -> ofAny(method);
    };
  }

  private static @Nullable LoopForm ofAny(String method) {
    return switch (method) {
      case "each", "forEach" -> new LoopForm(Step.MAP, Sink.NOTHING);
      case "any" -> new LoopForm(Step.FILTER, Sink.SOME);
      case "none" -> new LoopForm(Step.FILTER, Sink.NONE);
      case "all" -> new LoopForm(Step.REJECT, Sink.NONE);
      case "count" -> new LoopForm(Step.FILTER, Sink.COUNT);
      default -> isSumOfBoxes(method) ? new LoopForm(Step.MAP, Sink.SUM) : null;
    };
  }

  /** {@return the row of a method without a lambda, which can end a chain} */
  static @Nullable LoopForm ofEnding(String method) {
    if (method.equals("size")) {
      return new LoopForm(Step.PASS, Sink.COUNT);
    }
    return method.equals("sum") || isSumOfBoxes(method) ? new LoopForm(Step.PASS, Sink.SUM) : null;
  }

  /** The checker calls these for {@code sum}, by the type of the terms. */
  private static boolean isSumOfBoxes(String method) {
    return switch (method) {
      case "ofInteger", "ofLong", "ofFloat", "ofDouble" -> true;
      default -> false;
    };
  }
}

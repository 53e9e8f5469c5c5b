package marcel.codegen.lower.loops;

/** What a method makes of the values that its {@link Step} hands on. {@link Sinks} has the code. */
enum Sink {
  NOTHING,
  LIST,
  COUNT,
  SUM,
  /** Whether there is a value. */
  SOME,
  NONE,
  FIRST,
  LAST,
  /** The last value, or the seed. The lambda is given the one before. */
  FOLD,
  /** The same, with the first element as the seed. */
  REDUCTION,
  /** A list of the values, with each sequence among them spliced in. */
  SPLICED_LIST,
  /** The values' texts, with the seed or a comma between them. */
  TEXT,
  /** A map of the values, each of which is a key and its value. */
  PAIRS,
  // In these the value says whether the element matches.
  INDEX,
  PARTS,
  // In these the value is the element's key.
  ASCENDING,
  DESCENDING,
  LEAST,
  GREATEST,
  LEAST_OR_NULL,
  GREATEST_OR_NULL,
  GROUPS,
  COUNTS,
  BY_KEY,
  // These make a map from a map.
  ENTRIES,
  NEW_KEYS,
  NEW_VALUES;

  boolean mayRunOtherCode() {
    return switch (this) {
      case NOTHING, LIST, COUNT, SUM, SOME, NONE, FIRST, LAST, FOLD, REDUCTION, INDEX, PARTS ->
          false;
      case TEXT, PAIRS, ASCENDING, DESCENDING -> true;
      case SPLICED_LIST, LEAST, GREATEST, LEAST_OR_NULL, GREATEST_OR_NULL -> true;
      case GROUPS, COUNTS, BY_KEY, ENTRIES, NEW_KEYS, NEW_VALUES -> true;
    };
  }
}

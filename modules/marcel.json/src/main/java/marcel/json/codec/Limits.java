package marcel.json.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;

/** What keeps a small document from costing much stack or time. */
public final class Limits {
  public static final int DEPTH = 1000;
  public static final String TOO_DEEP = "nesting is deeper than the limit of " + DEPTH + " levels";

  /** The time to parse a number grows with the square of its length. */
  public static final int NUMBER_LENGTH = 100_000;

  private Limits() {}

  /** {@return the factory} Text may be of any length, since it is in memory already. */
  public static JsonFactory applyTo(JsonFactory factory) {
    try {
      return factory.setStreamReadConstraints(
          StreamReadConstraints.builder()
              .maxNestingDepth(DEPTH)
              .maxNumberLength(NUMBER_LENGTH)
              .maxStringLength(Integer.MAX_VALUE)
              .build());
    } catch (LinkageError olderJackson) {
      // Before 2.15 it has no limits to move.
      return factory;
    }
  }
}

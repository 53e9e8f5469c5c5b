package marcel.json.codec;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How numbers were written, where Java writes them otherwise. In YAML the version {@code 3.10}, the
 * hash {@code 1234e5} and the phone number {@code +3312} are all numbers. A script gets plain
 * numbers, yet a document that it writes back must not change them, so each is recognised by its
 * identity for as long as it lives.
 */
public final class SpelledNumbers {
  private static final Map<Identity, String> SPELLINGS = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Number> COLLECTED = new ReferenceQueue<>();

  private SpelledNumbers() {}

  /** {@return an equal number of the same class, whose spelling is known if it is unusual} */
  public static Number note(Number number, String text) {
    if (text.equals(number.toString())) {
      return number;
    }
    for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
      SPELLINGS.remove(gone);
    }
    Number own = unshared(number);
    SPELLINGS.put(new Identity(own, COLLECTED), text);
    return own;
  }

  /** {@return how this very number was written, if that was unusual} */
  public static @Nullable String spellingOf(Number number) {
    return SPELLINGS.isEmpty() ? null : SPELLINGS.get(new Identity(number, null));
  }

  /** The JDK shares small numbers, and one {@code 0x1} must not respell every 1. */
  @SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
  private static Number unshared(Number number) {
    if (number instanceof Integer) {
      return new Integer(number.intValue());
    } else if (number instanceof BigDecimal decimal) {
      return new BigDecimal(decimal.unscaledValue(), decimal.scale());
    }
    return number;
  }

  private static final class Identity extends WeakReference<Number> {
    private final int hash;

    Identity(Number number, @Nullable ReferenceQueue<Number> queue) {
      super(number, queue);
      hash = System.identityHashCode(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Number number = get();
      return other == this
          || (number != null && other instanceof Identity identity && identity.refersTo(number));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}

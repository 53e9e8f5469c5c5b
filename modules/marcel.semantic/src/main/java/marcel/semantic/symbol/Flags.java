package marcel.semantic.symbol;

import java.util.ArrayList;
import java.util.List;

/** An immutable set of {@link Flag}s. */
public final class Flags {
  private final int bits;

  private Flags(int bits) {
    this.bits = bits;
  }

  /** {@return the set of these flags} */
  public static Flags of(Flag... flags) {
    int bits = 0;
    for (Flag flag : flags) {
      bits |= bit(flag);
    }
    return new Flags(bits);
  }

  /** {@return whether {@code flag} is in the set} */
  public boolean has(Flag flag) {
    return (bits & bit(flag)) != 0;
  }

  /** {@return this set with {@code flag}} */
  public Flags with(Flag flag) {
    return new Flags(bits | bit(flag));
  }

  /** {@return this set without {@code flag}} */
  public Flags without(Flag flag) {
    return new Flags(bits & ~bit(flag));
  }

  /** {@return the flags of this set that say who may use a declaration} */
  public Flags visibility() {
    return new Flags(bits & (bit(Flag.PUBLIC) | bit(Flag.PROTECTED) | bit(Flag.PRIVATE)));
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static int bit(Flag flag) {
    return 1 << flag.ordinal();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Flags flags && bits == flags.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  @Override
  public String toString() {
    List<Flag> present = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      if (has(flag)) {
        present.add(flag);
      }
    }
    return present.toString();
  }
}

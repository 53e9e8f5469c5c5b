package marcel.semantic.types;

import java.util.Locale;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;

/** Who may use a declaration, from the fewest users to the most. */
public enum Visibility {
  PRIVATE,
  INTERNAL,
  PROTECTED,
  PUBLIC;

  public static Visibility of(Flags flags) {
    if (flags.has(Flag.PUBLIC)) {
      return PUBLIC;
    }
    if (flags.has(Flag.PROTECTED)) {
      return PROTECTED;
    }
    return flags.has(Flag.PRIVATE) ? PRIVATE : INTERNAL;
  }

  public boolean isNarrowerThan(Visibility other) {
    return compareTo(other) < 0;
  }

  /** {@return the word that the source uses} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

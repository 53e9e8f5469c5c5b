package marcel.semantic.symbol;

import java.util.Locale;

/** The types that no declaration can name. */
public enum PseudoType implements Type {
  /** The type of {@code null}, which fits every reference type. */
  NULL,
  /** The type of code that never completes, such as a {@code throw}. It fits every type. */
  NOTHING,
  /** The type of something already reported as wrong. It silences further errors. */
  ERROR,
  /** An omitted type, in a table that the checker has yet to complete. */
  INFERRED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

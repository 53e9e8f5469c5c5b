package marcel.semantic.symbol;

/** What a {@link KnownType} says of null. It guides findings, and never what a program does. */
public enum Nullness {
  /** It may be null, as a {@code String?} may. */
  NULLABLE,
  /** It is never null. */
  NON_NULL,
  /** Nothing is said. A type variable then has the nullness of its argument. */
  UNKNOWN;

  /** {@return the nullness of a value that is either this or the other} */
  public Nullness or(Nullness other) {
    if (this == NULLABLE || other == NULLABLE) {
      return NULLABLE;
    }
    return this == other ? this : UNKNOWN;
  }
}

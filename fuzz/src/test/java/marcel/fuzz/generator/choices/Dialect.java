package marcel.fuzz.generator.choices;

/** How much of the language a generated program may use. */
public enum Dialect {
  /** Only what the release compiles, and what still means what it meant there. */
  RELEASE,
  /** All that this checkout has. */
  CURRENT
}

package marcel.semantic.check;

import marcel.semantic.symbol.Type;

/** What the surroundings want of an expression. It guides literals, lambdas and branches. */
sealed interface Expected {
  /** A value of this type; {@code explicit} admits the conversions that only {@code as} has. */
  record Target(Type type, boolean explicit) implements Expected {}

  enum Free implements Expected {
    /** A value, of whatever type it has. */
    VALUE,
    /** A value or none, as for a function whose result type is inferred. */
    ANYTHING,
    /** Only its effects. */
    DISCARDED
  }

  static Target target(Type type) {
    return new Target(type, false);
  }
}

package marcel.semantic.scope;

import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;

/** What the surroundings want of an expression. It guides literals, lambdas and branches. */
public sealed interface Expected {
  /** A value of this type; {@code explicit} admits the conversions that only {@code as} has. */
  record Target(Type type, boolean explicit) implements Expected {}

  enum Free implements Expected {
    /** A value, of whatever type it has. */
    VALUE,
    /** A value or none, as for a function whose result type is inferred. */
    ANYTHING,
    /** Only its effects. */
    DISCARDED,
    /**
     * A value whose target is not chosen yet, as for a branch in an argument. Only a statement or a
     * choice is asked for this; it leaves open what a target would shape.
     */
    LATER
  }

  /** {@return the target's type, or with none {@code Object}, which shapes nothing} */
  default Type typeOrObject() {
    return this instanceof Target target ? target.type() : CoreTypes.OBJECT;
  }

  static Target target(Type type) {
    return new Target(type, false);
  }
}

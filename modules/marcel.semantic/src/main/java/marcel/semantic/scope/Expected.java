package marcel.semantic.scope;

import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** What the surroundings want of an expression. It guides literals, lambdas and branches. */
public sealed interface Expected {
  /**
   * A value of this type.
   *
   * @param known what else is known of the target, or null
   * @param explicit whether the conversions that only {@code as} has are admitted
   */
  record Target(Type type, @Nullable KnownType known, boolean explicit) implements Expected {
    /** {@return all that is known of the target, even if that is just its static type} */
    public KnownType knownType() {
      return known != null ? known : KnownType.of(type);
    }

    public Target asExplicit() {
      return new Target(type, known, true);
    }
  }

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

  /** {@return the target, or with none, {@code Object}, which shapes nothing} */
  default Target orAnyObject() {
    return this instanceof Target target ? target : target(CoreTypes.OBJECT);
  }

  static Target target(Type type) {
    return new Target(type, null, false);
  }

  /** {@return a target that was written} */
  static Target target(KnownType written) {
    return target(written.erasure(), written);
  }

  static Target target(Type type, KnownType known) {
    KnownType wanted = Known.wanted(known);
    return new Target(
        type, Known.isJust(wanted, type) || wanted.equals(Known.OBJECT) ? null : wanted, false);
  }
}

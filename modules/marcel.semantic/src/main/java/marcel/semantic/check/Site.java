package marcel.semantic.check;

import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * The member whose code is being checked.
 *
 * @param owner its class
 * @param method the function or constructor; null in an initialiser, default value or annotation
 * @param self what {@code this} is there
 */
record Site(DeclaredClass owner, @Nullable MethodInfo method, Self self) {
  sealed interface Self {}

  enum Own implements Self {
    /** An instance of the owner. */
    INSTANCE,
    /** None yet: the arguments of {@code this(…)} or {@code super(…)}. */
    UNFINISHED,
    /** None: static code. */
    NONE
  }

  /** The receiver of an extension's instance method. */
  record Receiver(LocalSymbol parameter) implements Self {}

  static Site staticIn(DeclaredClass owner) {
    return new Site(owner, null, Own.NONE);
  }

  /** {@return whether this is a script's statements or one of its instance functions} */
  boolean isScriptCode() {
    return owner.isScript() && self == Own.INSTANCE && method != null;
  }
}

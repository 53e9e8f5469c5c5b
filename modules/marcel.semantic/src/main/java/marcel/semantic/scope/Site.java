package marcel.semantic.scope;

import java.util.List;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * The member whose code is being checked.
 *
 * @param owner its class
 * @param method the function or constructor; null in an initialiser, default value or annotation
 * @param self what {@code this} is there
 * @param typeParameters those of its function, and any of its class that static code may name
 */
public record Site(
    DeclaredClass owner,
    @Nullable MethodInfo method,
    Self self,
    List<KnownType.Variable> typeParameters) {
  public Site(DeclaredClass owner, @Nullable MethodInfo method, Self self) {
    this(owner, method, self, List.of());
  }

  public sealed interface Self {}

  public enum Own implements Self {
    /** An instance of the owner. */
    INSTANCE,
    /** None yet: the arguments of {@code this(…)} or {@code super(…)}. */
    UNFINISHED,
    /** None: static code. */
    NONE
  }

  /** The receiver of an extension's instance method. */
  public record Receiver(LocalSymbol parameter) implements Self {}

  public static Site staticIn(DeclaredClass owner) {
    return new Site(owner, null, Own.NONE);
  }

  /** {@return whether this is a script's statements or one of its instance functions} */
  public boolean isScriptCode() {
    return owner.isScript() && self == Own.INSTANCE && method != null;
  }
}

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
 * @param enclosing for a member of an anonymous class, the member around its {@code new}
 */
public record Site(
    DeclaredClass owner,
    @Nullable MethodInfo method,
    Self self,
    List<KnownType.Variable> typeParameters,
    @Nullable Site enclosing) {
  public Site(
      DeclaredClass owner,
      @Nullable MethodInfo method,
      Self self,
      List<KnownType.Variable> typeParameters) {
    this(owner, method, self, typeParameters, null);
  }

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
    return enclosing != null
        ? enclosing.isScriptCode()
        : owner.isScript() && self == Own.INSTANCE && method != null;
  }

  /** {@return the member of a named class that this code lies in} */
  public Site outermost() {
    return enclosing == null ? this : enclosing.outermost();
  }

  /** {@return how many anonymous classes lie around this code} */
  public int depth() {
    return enclosing == null ? 0 : enclosing.depth() + 1;
  }

  /** {@return whether an anonymous class around this code declares such a field} */
  public boolean hasAnonymousField(String name) {
    return enclosing != null
        && (owner.info().members().field(name) != null || enclosing.hasAnonymousField(name));
  }
}

package marcel.semantic.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of every class that a compilation can see. It is immutable and safe to share
 * between threads; class files are read when first asked for.
 */
public interface SymbolTable {
  /** {@return the class, or null if it is neither in the source nor readable on the class path} */
  @Nullable ClassInfo find(ClassSymbol symbol);

  /** {@return the classes that the source declares, nested ones included, in order} */
  List<ClassInfo> sourceClasses();

  /** {@return the method that source can call by this key, never a bridge; or null} */
  default @Nullable MethodInfo find(MethodSymbol symbol) {
    ClassInfo owner = find(symbol.owner());
    if (owner != null) {
      for (MethodInfo method : owner.members().methods(symbol.name())) {
        if (method.symbol().equals(symbol) && !method.flags().has(Flag.BRIDGE)) {
          return method;
        }
      }
    }
    return null;
  }

  /** {@return the field, or null} */
  default @Nullable FieldInfo find(FieldSymbol symbol) {
    ClassInfo owner = find(symbol.owner());
    return owner == null ? null : owner.members().field(symbol.name());
  }

  /** {@return a class's type parameters and its supertypes' arguments; null if it has neither} */
  default @Nullable ClassSignature signature(ClassSymbol symbol) {
    return null;
  }

  /**
   * {@return the function or constructor that declares an anonymous class of the source; else null}
   */
  default @Nullable MethodSymbol enclosingMethod(ClassSymbol symbol) {
    return null;
  }

  /** {@return a method's known types; null if they are just its erased ones} */
  default @Nullable MethodSignature signature(MethodSymbol symbol) {
    return null;
  }

  /** {@return whether the class is of the source, and is checked strictly} */
  default boolean isStrict(ClassSymbol symbol) {
    return false;
  }

  /** {@return a field's known type; null if it is just its erased one} */
  default @Nullable KnownType knownType(FieldSymbol symbol) {
    return null;
  }
}

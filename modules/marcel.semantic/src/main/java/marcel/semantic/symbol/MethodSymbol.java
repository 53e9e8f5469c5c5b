package marcel.semantic.symbol;

import java.util.List;

/**
 * The key of a method or constructor. Its result type is in the table, since it may be inferred.
 *
 * @param owner the class that declares it
 * @param name its name, or {@link #CONSTRUCTOR}
 * @param parameterTypes the erased types, without an inner class's link to its enclosing instance
 */
public record MethodSymbol(ClassSymbol owner, String name, List<Type> parameterTypes)
    implements Symbol {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR = "<init>";

  /** The name of the method that initialises a class's static fields. */
  public static final String STATIC_INITIALIZER = "<clinit>";

  /** Copies the parameter types. */
  public MethodSymbol {
    parameterTypes = List.copyOf(parameterTypes);
  }

  /** {@return whether this is a constructor} */
  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MethodSymbol method
        && name.equals(method.name)
        && owner.equals(method.owner)
        && parameterTypes.equals(method.parameterTypes);
  }

  @Override
  public int hashCode() {
    return (owner.hashCode() * 31 + name.hashCode()) * 31 + parameterTypes.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(owner.binaryName()).append('.').append(name).append('(');
    for (int i = 0; i < parameterTypes.size(); i++) {
      text.append(i == 0 ? "" : ", ").append(parameterTypes.get(i));
    }
    return text.append(')').toString();
  }
}

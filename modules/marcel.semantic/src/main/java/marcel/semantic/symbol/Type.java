package marcel.semantic.symbol;

/** A static type. Its {@code toString} is the name that a Marcel programmer would write. */
public sealed interface Type permits Primitive, ClassType, ArrayType, PseudoType {
  /** {@return whether its values are references: objects, arrays or null} */
  default boolean isReference() {
    return this instanceof ClassType || this instanceof ArrayType || this == PseudoType.NULL;
  }
}

package marcel.semantic.symbol;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that the compiler knows of a value's type. It is at least as precise as the erased {@link
 * Type}, and has type arguments. Immutable. Its {@code toString} is what a Marcel programmer would
 * write. Later releases may add kinds, so give a switch over these a {@code default}.
 */
public sealed interface KnownType {
  /** {@return the static type that stands for it in descriptors and casts} */
  Type erasure();

  /**
   * {@return whether it was inferred from a value, as the {@code Integer} of {@code [a: 1]} is}
   * Otherwise it was written, in source or in a class file. Equality ignores the difference.
   */
  default boolean isInferred() {
    return false;
  }

  /**
   * {@return whether a value of it may be null} Equality ignores this, here and in every part. A
   * wildcard that says nothing itself has the nullness of its bound.
   */
  Nullness nullness();

  /** {@return this type with another nullness; its parts, and a primitive, stay as they are} */
  KnownType withNullness(Nullness nullness);

  /** A primitive, {@code void} or a {@link PseudoType}. */
  sealed interface Plain extends KnownType permits KnownTypes.PlainType {}

  /** A class or interface. It is raw if the class has type parameters and this has no arguments. */
  sealed interface OfClass extends KnownType permits KnownTypes.ClassUse {
    /** {@return the class} */
    ClassSymbol symbol();

    /** {@return its type arguments} */
    List<KnownType> arguments();

    /** {@return the enclosing instance's type, for an inner class of a generic one; else null} */
    @Nullable OfClass outer();

    @Override
    OfClass withNullness(Nullness nullness);
  }

  /**
   * An array. If its element is {@link Unknown}, the array's own class may be any array of objects:
   * {@code [names[0], names[1]]} is an {@code Object[]} that holds strings.
   */
  sealed interface OfArray extends KnownType permits KnownTypes.ArrayUse {
    /** {@return the type of its elements} */
    KnownType element();
  }

  /**
   * A type parameter of a class or function. Only its own uses, {@code T} and {@code T?}, equal it.
   */
  sealed interface Variable extends KnownType permits KnownTypes.Parameter {
    /** {@return its name} */
    String name();

    /**
     * {@return the types after {@code extends}, which may mention this variable} A lone Object is
     * left out.
     */
    List<KnownType> bounds();

    /**
     * {@return whether its argument may be nullable} It may in {@code T extends Object?}, and may
     * not if any bound is never null.
     */
    Nullness boundNullness();
  }

  /** A wildcard; or, if it {@linkplain #isInferred is inferred}, what inference has left open. */
  sealed interface Unknown extends KnownType permits KnownTypes.Wildcard {
    /** {@return the type after {@code extends}, or null} */
    @Nullable KnownType upper();

    /** {@return the type after {@code super}, or null} */
    @Nullable KnownType lower();
  }

  /** Several types at once, as after {@code instanceof}. Its erasure is that of the first. */
  sealed interface Intersection extends KnownType permits KnownTypes.AllOf {
    /** {@return two or more types} */
    List<KnownType> parts();
  }

  /** {@return the type of which nothing is known but its erasure} */
  static KnownType of(Type type) {
    return switch (type) {
      case ClassType named -> ofClass(named.symbol(), List.of());
      case ArrayType array -> arrayOf(of(array.element()));
      case Primitive _, PseudoType _ -> new KnownTypes.PlainType(type);
    };
  }

  /** {@return a class with these arguments} */
  static OfClass ofClass(ClassSymbol symbol, List<KnownType> arguments) {
    return ofClass(symbol, arguments, null);
  }

  /**
   * {@return a class with these arguments, inside an instance of {@code outer}} A type of several
   * hundred parts loses its arguments, so that no type grows without end.
   */
  static OfClass ofClass(ClassSymbol symbol, List<KnownType> arguments, @Nullable OfClass outer) {
    return KnownTypes.ClassUse.of(symbol, arguments, outer);
  }

  /** {@return an array of these elements} */
  static OfArray arrayOf(KnownType element) {
    return new KnownTypes.ArrayUse(element, Nullness.UNKNOWN);
  }

  /** {@return a new variable} Its bounds are asked for later, so that they can mention it. */
  static Variable variable(String name, Supplier<List<KnownType>> bounds) {
    return new KnownTypes.Parameter(name, bounds);
  }

  /** {@return {@code ?}, with a bound from above or below if one is given} */
  static Unknown unknown(@Nullable KnownType upper, @Nullable KnownType lower) {
    return new KnownTypes.Wildcard(upper, lower, false, Nullness.UNKNOWN);
  }

  /** {@return the type that is all of these: the only one, or else their intersection} */
  static KnownType allOf(List<KnownType> parts) {
    return parts.size() == 1
        ? parts.getFirst()
        : new KnownTypes.AllOf(List.copyOf(parts), Nullness.UNKNOWN);
  }

  /**
   * {@return this type, marked as {@linkplain #isInferred inferred}; its arguments stay as they
   * are}
   */
  default KnownType asInferred() {
    return this;
  }
}

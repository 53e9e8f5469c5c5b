package marcel.semantic.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** What can be said of a known type without looking up any class. */
public final class Known {
  public static final KnownType OBJECT = KnownType.of(CoreTypes.OBJECT);

  /** {@code ?}: it could be anything, and so spoils whatever is inferred from it. */
  public static final KnownType ANY = KnownType.unknown(null, null);

  /** What nothing has decided yet, such as the element of {@code new ArrayList()}. */
  public static final KnownType OPEN = ANY.asInferred();

  private Known() {}

  public static KnownType of(ClassType generic, KnownType... arguments) {
    return KnownType.ofClass(generic.symbol(), List.of(arguments));
  }

  public static boolean isOpen(KnownType type) {
    return type instanceof KnownType.Unknown && type.isInferred();
  }

  /** {@return whether it says no more than {@code erased} does, null aside} */
  public static boolean isJust(KnownType type, Type erased) {
    return switch (type) {
      case KnownType.OfClass named -> hasNoParts(named) && named.erasure().equals(erased);
      case KnownType.OfArray array ->
          erased instanceof ArrayType plain && isJust(array.element(), plain.element());
      case KnownType.Unknown unknown -> isJust(read(unknown), erased);
      case KnownType.Plain _ -> true;
      case KnownType.Variable _, KnownType.Intersection _ -> false;
    };
  }

  /** {@return whether a declaration of this type needs no known type beside {@code erased}} */
  public static boolean addsNothing(KnownType type, Type erased) {
    return isJust(type, erased) && !hasNullness(type);
  }

  /** {@return whether the type, or any part of it, has a nullness} */
  private static boolean hasNullness(KnownType type) {
    if (type.nullness() != Nullness.UNKNOWN && !(type instanceof KnownType.Plain)) {
      return true;
    }
    for (KnownType part : directParts(type)) {
      if (hasNullness(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@return the type as null-marked code means it} Each class and array in it that says nothing of
   * null is never null. A variable still follows its argument.
   */
  public static KnownType nullMarked(KnownType type) {
    KnownType inside = map(type, Known::nullMarked);
    return inside.nullness() != Nullness.UNKNOWN
            || inside instanceof KnownType.Variable
            || inside instanceof KnownType.Unknown
        ? inside
        : inside.withNullness(Nullness.NON_NULL);
  }

  /** {@return what a value of the type is known as: a wildcard reads as its upper bound} */
  public static KnownType read(KnownType type) {
    if (!(type instanceof KnownType.Unknown unknown)) {
      return type;
    }
    return unknown.upper() == null
        ? OBJECT.withNullness(unknown.nullness())
        : read(unknown.upper());
  }

  /** {@return what a value should be, to be given as the type: {@code ? super Dog} takes a Dog} */
  public static KnownType wanted(KnownType type) {
    return type instanceof KnownType.Unknown unknown && unknown.lower() != null
        ? unknown.lower()
        : read(type);
  }

  public static KnownType boxed(KnownType type) {
    return type instanceof KnownType.Plain && type.erasure() instanceof Primitive primitive
        ? KnownType.of(primitive.box())
        : type;
  }

  /** {@return the classes, arrays or primitive that a value of the type is, all at once} */
  public static List<KnownType> parts(KnownType type) {
    KnownType value = read(type);
    List<KnownType> several =
        value instanceof KnownType.Variable variable
            ? variable.bounds()
            : value instanceof KnownType.Intersection all ? all.parts() : null;
    if (several == null) {
      return List.of(value);
    }
    List<KnownType> parts = new ArrayList<>();
    for (KnownType part : several) {
      parts.addAll(parts(part));
    }
    return parts.isEmpty() ? List.of(OBJECT) : parts;
  }

  /** {@return the type with each variable replaced} A {@code T?} may be null whatever T is. */
  public static KnownType substitute(
      KnownType type, Function<KnownType.Variable, KnownType> values) {
    if (type instanceof KnownType.OfClass named && hasNoParts(named)) {
      return type;
    }
    return type instanceof KnownType.Variable variable
        ? withNullnessOf(variable, values.apply(variable))
        : map(type, part -> substitute(part, values));
  }

  /** {@return {@code type}, with the nullness of {@code use} if that has one} */
  private static KnownType withNullnessOf(KnownType use, KnownType type) {
    return use.nullness() == Nullness.UNKNOWN ? type : type.withNullness(use.nullness());
  }

  /** {@return the type with each class replaced, after those in its arguments} */
  public static KnownType mapClasses(
      KnownType type, Function<KnownType.OfClass, KnownType> change) {
    KnownType inside = map(type, part -> mapClasses(part, change));
    return inside instanceof KnownType.OfClass named ? change.apply(named) : inside;
  }

  /** {@return whether the type is, or holds, a variable that {@code matters}} */
  public static boolean mentions(KnownType type, Predicate<KnownType.Variable> matters) {
    if (type instanceof KnownType.Variable variable) {
      return matters.test(variable);
    }
    for (KnownType part : directParts(type)) {
      if (mentions(part, matters)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the type as a mere hint, with every class in it marked as inferred} */
  public static KnownType hint(KnownType type) {
    KnownType inside = map(type, Known::hint);
    return inside instanceof KnownType.OfClass ? inside.asInferred() : inside;
  }

  /** {@return the type as if the source had written it} */
  public static KnownType written(KnownType type) {
    KnownType inside = map(type, Known::written);
    return inside instanceof KnownType.OfClass named
        ? KnownType.ofClass(named.symbol(), named.arguments(), named.outer())
            .withNullness(named.nullness())
        : inside;
  }

  /** {@return the type as a variable keeps it} What was open may now be filled from anywhere. */
  public static KnownType stored(KnownType type) {
    KnownType inside = map(type, Known::stored);
    return inside instanceof KnownType.Unknown unknown && isOpen(unknown)
        ? KnownType.unknown(unknown.upper(), null)
        : inside;
  }

  /** {@return the arguments, element, bound or parts that the type is made of} */
  public static List<KnownType> directParts(KnownType type) {
    return switch (type) {
      case KnownType.OfClass named ->
          named.outer() == null
              ? named.arguments()
              : Stream.concat(Stream.of(named.outer()), named.arguments().stream()).toList();
      case KnownType.OfArray array -> List.of(array.element());
      case KnownType.Unknown unknown -> {
        KnownType bound = unknown.lower() != null ? unknown.lower() : unknown.upper();
        yield bound == null ? List.of() : List.of(bound);
      }
      case KnownType.Intersection all -> all.parts();
      case KnownType.Plain _, KnownType.Variable _ -> List.of();
    };
  }

  /** {@return the type with each of its {@link #directParts} replaced} */
  public static KnownType map(KnownType type, UnaryOperator<KnownType> change) {
    return switch (type) {
      case KnownType.OfClass named -> mapClass(named, change);
      case KnownType.OfArray array ->
          KnownType.arrayOf(change.apply(array.element())).withNullness(array.nullness());
      case KnownType.Unknown unknown -> mapBound(unknown, change);
      case KnownType.Intersection all ->
          KnownType.allOf(mapAll(all.parts(), part -> read(change.apply(part))))
              .withNullness(all.nullness());
      case KnownType.Plain _, KnownType.Variable _ -> type;
    };
  }

  private static boolean hasNoParts(KnownType.OfClass type) {
    return type.arguments().isEmpty() && type.outer() == null;
  }

  private static KnownType mapClass(KnownType.OfClass type, UnaryOperator<KnownType> change) {
    if (hasNoParts(type)) {
      return type;
    }
    KnownType.OfClass outer =
        type.outer() != null && change.apply(type.outer()) instanceof KnownType.OfClass named
            ? named
            : null;
    KnownType changed =
        KnownType.ofClass(type.symbol(), mapAll(type.arguments(), change), outer)
            .withNullness(type.nullness());
    return type.isInferred() ? changed.asInferred() : changed;
  }

  private static List<KnownType> mapAll(List<KnownType> types, UnaryOperator<KnownType> change) {
    List<KnownType> changed = new ArrayList<>(types.size());
    for (KnownType type : types) {
      changed.add(change.apply(type));
    }
    return changed;
  }

  /**
   * There is no capture, so a wildcard in a wildcard keeps only its upper bound. With {@code T} as
   * {@code ? extends Dog}, a {@code Consumer<? super T>} is still given dogs.
   */
  private static KnownType mapBound(KnownType.Unknown type, UnaryOperator<KnownType> change) {
    KnownType written = type.lower() != null ? type.lower() : type.upper();
    if (written == null) {
      return type;
    }
    KnownType bound = change.apply(written);
    if (bound instanceof KnownType.Unknown inner) {
      if (inner.upper() == null || isOpen(inner)) {
        return isOpen(inner) ? inner : withNullnessOf(inner, ANY);
      }
      bound = inner.upper();
    }
    KnownType changed =
        type.lower() != null ? KnownType.unknown(null, bound) : KnownType.unknown(bound, null);
    return type.isInferred() ? changed.asInferred() : changed;
  }
}

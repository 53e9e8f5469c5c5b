package marcel.semantic.flow.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.Known;

/** What a known type says of null, and the few types that stand for no class. */
public final class Nulls {
  /** The type of {@code null}. */
  public static final KnownType NULL = KnownType.of(PseudoType.NULL);

  /** The type of a value that never comes. */
  public static final KnownType NEVER = KnownType.of(PseudoType.NOTHING);

  /** An argument of a raw type. It agrees with anything, and stays so in a variable. */
  public static final KnownType RAW = KnownType.unknown(Known.OBJECT, null).asInferred();

  private Nulls() {}

  /** {@return whether a value of it may be null} So may a T, if T extends a nullable type. */
  public static boolean mayBeNull(KnownType type) {
    KnownType value = Known.read(type);
    return value.nullness() == Nullness.NULLABLE
        || (value instanceof KnownType.Variable variable
            && variable.nullness() == Nullness.UNKNOWN
            && variable.boundNullness() == Nullness.NULLABLE);
  }

  public static KnownType nullable(KnownType type) {
    return type.withNullness(Nullness.NULLABLE);
  }

  /** {@return the type of a value that has proved not to be null} */
  public static KnownType present(KnownType type) {
    if (!mayBeNull(type)) {
      return type;
    }
    if (type.equals(NULL)) {
      return Known.OPEN;
    }
    return type.withNullness(
        type instanceof KnownType.Variable variable && variable.boundNullness() != Nullness.NULLABLE
            ? Nullness.UNKNOWN
            : Nullness.NON_NULL);
  }

  /** {@return the type, which may be null exactly if a value of {@code source} may} */
  public static KnownType following(KnownType source, KnownType type) {
    if (!mayBeNull(source)) {
      return present(type);
    }
    // A T that may be null by its bound is not a `T?`.
    return mayBeNull(type) && source.nullness() != Nullness.NULLABLE ? type : nullable(type);
  }

  /** {@return the type with these values put in; any other variable stays} */
  public static KnownType substitute(KnownType type, Map<KnownType.Variable, KnownType> values) {
    return values.isEmpty()
        ? type
        : Known.substitute(type, variable -> values.getOrDefault(variable, variable));
  }

  public static boolean isRaw(KnownType type) {
    return Known.isOpen(type) && type.equals(RAW);
  }

  /** {@return whether it stands for no value that could be judged, as an error's type does} */
  public static boolean isAbsent(KnownType type) {
    return type instanceof KnownType.Plain
        && (type.erasure() == Primitive.VOID
            || (type.erasure() instanceof PseudoType && !type.equals(NULL)));
  }

  /** {@return whether inference has left no part of it open} */
  static boolean isDecided(KnownType type) {
    return !Known.isOpen(type) && Known.directParts(type).stream().allMatch(Nulls::isDecided);
  }

  /** {@return the type with what inference left open replaced by its bound} */
  public static KnownType closed(KnownType type) {
    if (Known.isOpen(type)) {
      return isRaw(type) ? type : Known.read(type);
    }
    return Known.map(type, Nulls::closed);
  }

  /**
   * {@return {@code shape}, nullable wherever {@code other} is, and filled from it where open}
   * Where their classes differ, it stays as it is.
   */
  public static KnownType merged(KnownType shape, KnownType other) {
    KnownType whole =
        Known.isOpen(shape) && !other.equals(NULL) ? other : mergedParts(shape, other);
    boolean isNullable =
        shape.nullness() == Nullness.NULLABLE || other.nullness() == Nullness.NULLABLE;
    return isNullable ? nullable(whole) : whole;
  }

  private static KnownType mergedParts(KnownType shape, KnownType other) {
    if (shape instanceof KnownType.Unknown unknown && unknown.upper() != null) {
      return Known.map(shape, bound -> merged(bound, Known.read(other)));
    }
    if (shape instanceof KnownType.OfArray
        && Known.read(other) instanceof KnownType.OfArray array) {
      return Known.map(shape, element -> merged(element, array.element()));
    }
    if (!(shape instanceof KnownType.OfClass one
        && Known.read(other) instanceof KnownType.OfClass two
        && one.symbol().equals(two.symbol())
        && one.arguments().size() == two.arguments().size())) {
      return shape;
    }
    List<KnownType> arguments = new ArrayList<>();
    for (int i = 0; i < one.arguments().size(); i++) {
      arguments.add(merged(one.arguments().get(i), two.arguments().get(i)));
    }
    return withArguments(one, arguments);
  }

  static KnownType.OfClass withArguments(KnownType.OfClass type, List<KnownType> arguments) {
    KnownType.OfClass changed =
        KnownType.ofClass(type.symbol(), arguments, type.outer()).withNullness(type.nullness());
    return type.isInferred() ? (KnownType.OfClass) changed.asInferred() : changed;
  }
}

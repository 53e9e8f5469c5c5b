package marcel.semantic.types;

import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Java's rules for primitive numbers, on types and on constants. */
public final class Numbers {
  /** Any string of this length fits the 65,535 bytes of a class file's constant. */
  public static final int LONGEST_STRING_CONSTANT = 65_535 / 3;

  private Numbers() {}

  /** {@return the number or {@code char} that the type is or boxes, or null} */
  public static @Nullable Primitive numeric(Type type) {
    Primitive primitive = Primitive.unboxed(type);
    return primitive != null && primitive.isNumeric() ? primitive : null;
  }

  /** {@return the type in which arithmetic on the two is done} */
  public static Primitive promote(Primitive left, Primitive right) {
    Primitive wider = left.compareTo(right) >= 0 ? left : right;
    return wider.compareTo(Primitive.INT) < 0 ? Primitive.INT : wider;
  }

  /** {@return whether Java converts from one primitive to the other without a cast} */
  public static boolean widens(Primitive from, Primitive to) {
    return from == to
        || (from.isNumeric() && to.isNumeric() && to != Primitive.CHAR && from.compareTo(to) < 0);
  }

  /** {@return the type of a constant's value; an {@code Integer} counts as {@code int}} */
  public static Type typeOf(@Nullable Object constant) {
    if (constant == null) {
      return PseudoType.NULL;
    }
    ClassType type = ClassType.of(constant.getClass().getName());
    Primitive primitive = Primitive.unboxed(type);
    return primitive == null ? type : primitive;
  }

  /** {@return a {@code Number} or {@code Character} as Java's cast would leave it} */
  public static Object cast(Object constant, Primitive to) {
    Number number = constant instanceof Character c ? Integer.valueOf(c) : (Number) constant;
    return switch (to) {
      case BYTE -> Integer.valueOf((byte) number.intValue());
      case SHORT -> Integer.valueOf((short) number.intValue());
      case CHAR -> Character.valueOf((char) number.intValue());
      case INT -> Integer.valueOf(number.intValue());
      case LONG -> Long.valueOf(number.longValue());
      case FLOAT -> Float.valueOf(number.floatValue());
      case DOUBLE -> Double.valueOf(number.doubleValue());
      case VOID, BOOL -> throw new IllegalArgumentException(to + " is not a number");
    };
  }

  /** {@return the opposite of an {@code Integer}, {@code Long}, {@code Float} or {@code Double}} */
  public static Object negate(Number number) {
    if (number instanceof Integer value) {
      return -value;
    }
    if (number instanceof Long value) {
      return -value;
    }
    if (number instanceof Float value) {
      return -value;
    }
    return -number.doubleValue();
  }

  /** {@return the value that a variable of this type has before it is assigned} */
  public static @Nullable Object zero(Type type) {
    if (type instanceof Primitive primitive) {
      return primitive.isNumeric() ? cast(0, primitive) : false;
    }
    return null;
  }

  /** {@return the box of a primitive, and any other type as it is} */
  public static Type boxed(Type type) {
    return type instanceof Primitive primitive ? primitive.box() : type;
  }

  /** {@return the whole number or {@code char} that the type is or boxes, or null} */
  public static @Nullable Primitive integral(Type type) {
    Primitive number = Primitive.unboxed(type);
    return number != null && number.isIntegral() ? number : null;
  }

  /** {@return the number that a box holds; null for a primitive, a Character or any other type} */
  public static @Nullable Primitive boxedNumber(Type type) {
    Primitive number = type instanceof ClassType ? numeric(type) : null;
    return number == Primitive.CHAR ? null : number;
  }

  /** {@return whether every value of one number is also one of the other, with no rounding} */
  public static boolean widensExactly(Primitive from, Primitive to) {
    boolean rounds =
        (from == Primitive.LONG && !to.isIntegral())
            || (from == Primitive.INT && to == Primitive.FLOAT);
    return widens(from, to) && !rounds;
  }

  /** {@return whether it is a number or a character, boxed or not, or a big number} */
  public static boolean isNumber(Type type) {
    return numeric(type) != null || isBig(type);
  }

  public static boolean isBig(Type type) {
    return type.equals(CoreTypes.BIG_DECIMAL) || type.equals(CoreTypes.BIG_INTEGER);
  }

  /** {@return whether the second is a big number that holds every value of the first's class} */
  public static boolean fitsBig(Type first, Type second) {
    Primitive from = boxedNumber(first);
    return second.equals(CoreTypes.BIG_DECIMAL)
        ? from != null || first.equals(CoreTypes.BIG_INTEGER)
        : second.equals(CoreTypes.BIG_INTEGER) && from != null && from.isIntegral();
  }

  /** {@return whether a value that is known as the second class may be one of the first} */
  public static boolean isNarrower(Type first, Type second) {
    return isNarrowerBox(first, second) || fitsBig(first, second);
  }

  /** {@return whether both are boxes of numbers, and Java widens the first's to the second's} */
  public static boolean isNarrowerBox(Type first, Type second) {
    Primitive from = boxedNumber(first);
    Primitive to = boxedNumber(second);
    return from != null && to != null && from != to && widens(from, to);
  }
}

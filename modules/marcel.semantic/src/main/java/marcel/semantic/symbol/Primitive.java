package marcel.semantic.symbol;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The primitive types, and {@code void}. Numbers are listed from the narrowest to the widest. */
@SuppressWarnings("ImmutableEnumChecker") // ClassType is an immutable record.
public enum Primitive implements Type {
  /** The type of what gives no value. */
  VOID("Void"),
  /** Java's {@code boolean}. */
  BOOL("Boolean"),
  /** A signed integer of 8 bits. */
  BYTE("Byte"),
  /** A signed integer of 16 bits. */
  SHORT("Short"),
  /** One UTF-16 unit. */
  CHAR("Character"),
  /** A signed integer of 32 bits. */
  INT("Integer"),
  /** A signed integer of 64 bits. */
  LONG("Long"),
  /** An IEEE 754 number of 32 bits. */
  FLOAT("Float"),
  /** An IEEE 754 number of 64 bits. */
  DOUBLE("Double");

  private final ClassType box;

  Primitive(String box) {
    this.box = ClassType.of("java.lang." + box);
  }

  /** {@return the primitive that {@code type} is or boxes, or null; never {@link #VOID}} */
  public static @Nullable Primitive unboxed(Type type) {
    if (type instanceof Primitive primitive) {
      return primitive == VOID ? null : primitive;
    }
    if (!(type instanceof ClassType boxed)) {
      return null;
    }
    return switch (boxed.symbol().binaryName()) {
      case "java.lang.Boolean" -> BOOL;
      case "java.lang.Byte" -> BYTE;
      case "java.lang.Short" -> SHORT;
      case "java.lang.Character" -> CHAR;
      case "java.lang.Integer" -> INT;
      case "java.lang.Long" -> LONG;
      case "java.lang.Float" -> FLOAT;
      case "java.lang.Double" -> DOUBLE;
      default -> null;
    };
  }

  /** {@return the class that boxes it} */
  public ClassType box() {
    return box;
  }

  /** {@return whether arithmetic applies to it, as it does to {@code char}} */
  public boolean isNumeric() {
    return this != VOID && this != BOOL;
  }

  /** {@return whether it is a whole number or {@code char}} */
  public boolean isIntegral() {
    return isNumeric() && this != FLOAT && this != DOUBLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

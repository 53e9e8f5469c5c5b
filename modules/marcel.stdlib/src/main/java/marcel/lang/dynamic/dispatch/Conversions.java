package marcel.lang.dynamic.dispatch;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code as} methods of dynamic objects. What does not convert is a ClassCastException. */
public final class Conversions {
  private Conversions() {}

  /** Converts a number or parses text. */
  public static int toInt(@Nullable Object value) {
    return value instanceof Number number
        ? number.intValue()
        : Integer.parseInt(text(value, "int"));
  }

  /** Converts a number or parses text. */
  public static long toLong(@Nullable Object value) {
    return value instanceof Number number
        ? number.longValue()
        : Long.parseLong(text(value, "long"));
  }

  /** Converts a number or parses text. */
  public static float toFloat(@Nullable Object value) {
    return value instanceof Number number
        ? number.floatValue()
        : Float.parseFloat(text(value, "float"));
  }

  /** Converts a number or parses text. */
  public static double toDouble(@Nullable Object value) {
    return value instanceof Number number
        ? number.doubleValue()
        : Double.parseDouble(text(value, "double"));
  }

  /** Returns a character, or the first one of a text. */
  public static char toChar(@Nullable Object value) {
    if (value instanceof Character character) {
      return character;
    } else if (value instanceof CharSequence text) {
      if (text.length() == 0) {
        throw new ClassCastException("Cannot convert empty text to char");
      }
      return text.charAt(0);
    }
    throw mismatch(value, "char");
  }

  /** Returns the value itself, if it is of the type. */
  public static <T> T cast(@Nullable Object value, Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw mismatch(value, type.getSimpleName());
    }
    return type.cast(value);
  }

  /** Returns a collection itself, to hold any object, as it does for Marcel code. */
  @SuppressWarnings("unchecked") // Marcel erases type arguments.
  public static Collection<@Nullable Object> toCollection(@Nullable Object value) {
    return (Collection<@Nullable Object>) cast(value, Collection.class);
  }

  /** Copies a map. */
  public static Map<@Nullable Object, @Nullable Object> toMap(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    }
    throw mismatch(value, "Map");
  }

  /** Copies the elements of a collection, array or range; an error names the target. */
  public static List<@Nullable Object> elements(@Nullable Object value, String target) {
    Iterable<?> elements = Values.elementsOf(value);
    if (elements == null) {
      throw mismatch(value, target);
    }
    return Values.copyOf(elements);
  }

  /** The same as {@link #elements}, but text gives its characters. */
  public static List<@Nullable Object> elementsOrCharacters(@Nullable Object value, String target) {
    return elements(value instanceof CharSequence text ? characters(text) : value, target);
  }

  /** Returns a list of the characters that the text has now. */
  public static List<?> characters(CharSequence text) {
    return new ArrayView(text.toString().toCharArray());
  }

  static ClassCastException mismatch(@Nullable Object value, String target) {
    String source = value == null ? "null" : value.getClass().getTypeName();
    return new ClassCastException("Cannot convert " + source + " to " + target);
  }

  private static String text(@Nullable Object value, String target) {
    if (value instanceof CharSequence text) {
      return text.toString();
    }
    throw mismatch(value, target);
  }
}

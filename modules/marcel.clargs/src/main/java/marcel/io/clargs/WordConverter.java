package marcel.io.clargs;

import java.io.File;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a word to one of the types that need no converter. */
final class WordConverter {
  private WordConverter() {}

  /** {@return a conversion that throws IllegalArgumentException, or null if the type has none} */
  static @Nullable Function<String, Object> to(Class<?> type) {
    if (type.isEnum()) {
      return word -> constant(type, word);
    }
    return switch (MethodType.methodType(type).wrap().returnType().getName()) {
      case "java.lang.String", "java.lang.CharSequence", "java.lang.Object" -> word -> word;
      case "java.lang.Boolean" -> WordConverter::truth;
      case "java.lang.Character" -> WordConverter::character;
      case "java.lang.Byte" -> number(Byte::valueOf);
      case "java.lang.Short" -> number(Short::valueOf);
      case "java.lang.Integer" -> number(Integer::valueOf);
      case "java.lang.Long" -> number(Long::valueOf);
      case "java.lang.Float" -> number(word -> finite(Float.valueOf(decimal(word))));
      case "java.lang.Double" -> number(word -> finite(Double.valueOf(decimal(word))));
      case "java.math.BigInteger" -> number(BigInteger::new);
      case "java.math.BigDecimal" -> number(BigDecimal::new);
      case "java.io.File" -> File::new;
      case "java.nio.file.Path" -> word -> Paths.get(word);
      default -> null;
    };
  }

  private static Function<String, Object> number(Function<String, Object> parse) {
    return word -> {
      try {
        return parse.apply(word);
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("invalid number", e);
      }
    };
  }

  /** Java's own parsing would take {@code 1d} for a number, which may have been meant as a day. */
  private static String decimal(String word) {
    if (word.matches("(?s).*[dDfF]\\s*")) {
      throw new NumberFormatException(word);
    }
    return word;
  }

  private static Number finite(Number number) {
    if (!Double.isFinite(number.doubleValue())) {
      throw new NumberFormatException(number.toString());
    }
    return number;
  }

  private static Object truth(String word) {
    if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("expected true or false");
    }
    return Boolean.valueOf(word);
  }

  private static Object character(String word) {
    if (word.length() != 1) {
      throw new IllegalArgumentException("expected one character");
    }
    return word.charAt(0);
  }

  private static Object constant(Class<?> type, String word) {
    Object inOtherCase = null;
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      if (name.equals(word)) {
        return constant;
      }
      if (inOtherCase == null && name.equalsIgnoreCase(word)) {
        inOtherCase = constant;
      }
    }
    if (inOtherCase == null) {
      throw new IllegalArgumentException("expected one of " + namesOf(type));
    }
    return inOtherCase;
  }

  /** {@return the names of an enum's constants, as a list prints} */
  static String namesOf(Class<?> type) {
    return Arrays.toString(
        Arrays.stream(type.getEnumConstants()).map(value -> ((Enum<?>) value).name()).toArray());
  }
}

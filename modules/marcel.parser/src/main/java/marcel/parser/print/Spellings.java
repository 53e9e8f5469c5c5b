package marcel.parser.print;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The text of literals, names and keywords. */
final class Spellings {
  private Spellings() {}

  static String keyword(Enum<?> word) {
    return word.name().toLowerCase(Locale.ROOT);
  }

  /** A generated name of a class in the unnamed package starts with a dot. */
  static String name(String text) {
    return text.startsWith(".") ? text.substring(1) : text;
  }

  static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + escaped(text, "'") + "'";
    } else if (value instanceof Character character) {
      return "`" + escaped(character.toString(), "`") + "`";
    } else if (value instanceof Integer number && number < 0) {
      // In hexadecimal a negative value is still one token.
      return "0x" + Integer.toHexString(number);
    } else if (value instanceof Long number) {
      return (number < 0 ? "0x" + Long.toHexString(number) : number.toString()) + "l";
    } else if (value instanceof Float number) {
      return decimal(number, number.toString(), "f");
    }
    return value instanceof Double number
        ? decimal(number, number.toString(), "")
        : String.valueOf(value);
  }

  private static String decimal(double value, String digits, String suffix) {
    if (!Double.isFinite(value)) {
      return "(" + (Double.isNaN(value) ? 0.0 : Math.signum(value)) + suffix + " / 0)";
    }
    return digits.startsWith("-") ? "(" + digits + suffix + ")" : digits + suffix;
  }

  static String escaped(String text, String special) {
    StringBuilder result = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      int plain = "\n\r\t".indexOf(point);
      if (plain >= 0) {
        result.append('\\').append("nrt".charAt(plain));
      } else if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
        result.append("\\u").append(HexFormat.of().toHexDigits((char) point));
      } else {
        result
            .append(point == '\\' || special.indexOf(point) >= 0 ? "\\" : "")
            .appendCodePoint(point);
      }
    }
    return result.toString();
  }
}

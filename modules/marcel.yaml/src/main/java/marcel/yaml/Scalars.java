package marcel.yaml;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.regex.Pattern;
import marcel.json.codec.Limits;
import marcel.json.codec.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a scalar means, by the core schema of YAML 1.2. Digits after a leading zero are octal in
 * 1.1, decimal in 1.2 and a postcode to their author, so they stay text.
 */
final class Scalars {
  private static final Pattern WHOLE = Pattern.compile("[-+]?(0|[1-9][0-9]*+)");
  private static final Pattern RADIX = Pattern.compile("0x[0-9a-fA-F]++|0o[0-7]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\.[0-9]++|(0|[1-9][0-9]*+)(\\.[0-9]*+)?)([eE][-+]?[0-9]++)?");

  private Scalars() {}

  /** The value of text without quotes or a tag. */
  static @Nullable Object plain(String text, boolean keepsDecimals) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> null;
      case "true", "True", "TRUE" -> true;
      case "false", "False", "FALSE" -> false;
      case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Double.POSITIVE_INFINITY;
      case "-.inf", "-.Inf", "-.INF" -> Double.NEGATIVE_INFINITY;
      case ".nan", ".NaN", ".NAN" -> Double.NaN;
      default -> numberOrText(text, keepsDecimals);
    };
  }

  private static Object numberOrText(String text, boolean keepsDecimals) {
    if (text.charAt(0) > '9') {
      return text;
    }
    boolean hasRadix = RADIX.matcher(text).matches();
    if (!hasRadix && !DECIMAL.matcher(text).matches()) {
      return text;
    } else if (text.length() > Limits.NUMBER_LENGTH) {
      throw new IllegalArgumentException(
          "the number is longer than the limit of " + Limits.NUMBER_LENGTH + " characters");
    } else if (hasRadix) {
      return Numbers.whole(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
    } else if (WHOLE.matcher(text).matches()) {
      return Numbers.whole(new BigInteger(text));
    }
    return keepsDecimals ? Numbers.exact(text) : Numbers.decimal(text);
  }

  /** The value of text whose tag is {@code !!type}. */
  static @Nullable Object tagged(String type, String text, boolean keepsDecimals) {
    if (type.equals("str") || type.equals("timestamp")) {
      return text;
    } else if (type.equals("binary")) {
      return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
    }
    Object value = plain(text, keepsDecimals);
    boolean isWhole =
        value instanceof Integer || value instanceof Long || value instanceof BigInteger;
    if (type.equals("float") && isWhole) {
      return plain(value + ".0", keepsDecimals);
    }
    boolean fits =
        switch (type) {
          case "null" -> value == null;
          case "bool" -> value instanceof Boolean;
          case "int" -> isWhole;
          case "float" -> value instanceof Number;
          default -> false;
        };
    if (!fits) {
      throw new IllegalArgumentException("'" + text + "' is not a !!" + type);
    }
    return value;
  }

  /** Writes one of the values above as a token. */
  static void write(@Nullable Object value, JsonGenerator tokens) throws IOException {
    if (value == null) {
      tokens.writeNull();
    } else if (value instanceof Boolean truth) {
      tokens.writeBoolean(truth);
    } else if (value instanceof Integer number) {
      tokens.writeNumber(number.intValue());
    } else if (value instanceof Long number) {
      tokens.writeNumber(number.longValue());
    } else if (value instanceof Double number) {
      tokens.writeNumber(number.doubleValue());
    } else if (value instanceof BigInteger number) {
      tokens.writeNumber(number);
    } else if (value instanceof BigDecimal number) {
      tokens.writeNumber(number);
    } else if (value instanceof byte[] bytes) {
      tokens.writeBinary(bytes);
    } else {
      tokens.writeString(value.toString());
    }
  }
}

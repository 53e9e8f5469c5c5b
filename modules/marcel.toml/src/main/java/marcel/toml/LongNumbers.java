package marcel.toml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.util.regex.Pattern;
import marcel.data.Document;

/** A script may bring an older Jackson, such as 2.17, which drops digits and signs of these. */
final class LongNumbers {
  private static final Pattern LONG_NUMBER = Pattern.compile("[-+]?[1-9][0-9_]{18,}+");

  private LongNumbers() {}

  /** Refuses a well-formed document that has a whole number which this factory misreads. */
  static void check(Document document, JsonFactory factory) throws IOException {
    if (!LONG_NUMBER.matcher(document.text()).find()) {
      return;
    }
    for (ValuePositions.Item item : ValuePositions.of(document.text())) {
      if (LONG_NUMBER.matcher(item.word()).matches() && !readsExactly(item.word(), factory)) {
        throw document
            .placeAt(item.start())
            .refuse(
                "Jackson "
                    + factory.version()
                    + " would misread this number; pull a newer version, or none");
      }
    }
  }

  private static boolean readsExactly(String number, JsonFactory factory) throws IOException {
    try (JsonParser parser = factory.createParser("n = " + number)) {
      parser.nextToken();
      parser.nextValue();
      return parser.getBigIntegerValue().equals(new BigInteger(number.replace("_", "")));
    }
  }
}

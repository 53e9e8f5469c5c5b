package marcel.toml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marcel.data.Document;
import marcel.data.Place;
import marcel.json.codec.Codec;
import marcel.json.codec.Limits;
import marcel.json.codec.OriginalTextParser;
import marcel.json.codec.Parsing;
import marcel.json.codec.SpecialNumbers;
import marcel.json.codec.Syntax;
import org.jspecify.annotations.Nullable;

/** TOML 1.0. */
final class TomlSyntax implements Syntax {
  /** Shared, so that one instance may write what another has read. */
  private static final Dates DATES = new Dates();

  @Override
  public JsonFactory newFactory() {
    return Limits.applyTo(new TomlFactory());
  }

  @Override
  public JsonFactory adopt(JsonFactory given) {
    return given instanceof TomlFactory ? given : newFactory();
  }

  @Override
  public @Nullable Object read(Document document, Codec codec) throws IOException {
    Object tree = Syntax.super.read(document, codec);
    DATES.noteIn(document.text(), tree);
    return tree;
  }

  /** Jackson reads the whole document before it gives the first token. */
  @Override
  public JsonParser parse(Document document, Codec codec) throws IOException {
    try {
      JsonParser parser = codec.factory().createParser(Dates.withCapitalZ(document.text()));
      LongNumbers.check(document, codec.factory());
      return withSignedZeros(parser, document.text());
    } catch (JsonProcessingException e) {
      Place place = placeOf(e, document);
      int line = (int) place.line();
      throw Parsing.refuse(place, e, document.remarkOnSpaces(line, line));
    }
  }

  /** Jackson reads a decimal into a {@code BigDecimal}, which has one zero. */
  private static JsonParser withSignedZeros(JsonParser parser, String text) {
    if (!text.contains("-0.0") && !text.contains("-0e") && !text.contains("-0E")) {
      return parser;
    }
    Pattern negativeZero = Pattern.compile("-0(\\.[0_]++)?([eE].*)?");
    Map<List<String>, String> zeros = new HashMap<>();
    for (ValuePositions.Item item : ValuePositions.of(text)) {
      if (!item.word().equals("-0") && negativeZero.matcher(item.word()).matches()) {
        zeros.put(item.path(), "-0.0");
      }
    }
    return new OriginalTextParser(parser, zeros::get);
  }

  /** Jackson gives no place for a limit, and for a repeated key that of whatever comes next. */
  private static Place placeOf(JsonProcessingException failure, Document document) {
    Place given = Parsing.placeOf(document, failure.getLocation());
    boolean isRepeated = String.valueOf(failure.getOriginalMessage()).startsWith("Duplicate key");
    Set<List<String>> seen = new HashSet<>();
    if (isRepeated || given.line() <= 0) {
      for (ValuePositions.Item item : ValuePositions.of(document.text())) {
        if (isRepeated
            ? isTaken(item, seen)
            : item.path().size() > Limits.DEPTH || item.word().length() > Limits.NUMBER_LENGTH) {
          return document.placeAt(item.keyStart());
        }
      }
    }
    return given;
  }

  /** A header may name a table that longer keys have implied; a key may not. */
  private static boolean isTaken(ValuePositions.Item item, Set<List<String>> seen) {
    boolean isTaken = item.keyStart() < item.start() && seen.contains(item.path());
    int length = item.path().size();
    while (length > 0 && seen.add(item.path().subList(0, length))) {
      length--;
    }
    return isTaken;
  }

  /** A table that only longer keys imply stands where the first of them does. */
  @Override
  public Place locate(Document document, List<String> path) {
    for (ValuePositions.Item item : ValuePositions.of(document.text())) {
      if (item.path().size() >= path.size() && item.path().subList(0, path.size()).equals(path)) {
        return document.placeAt(item.path().equals(path) ? item.start() : item.keyStart());
      }
    }
    return document.placeAt(0);
  }

  @Override
  public JsonGenerator generate(Writer text, JsonFactory factory) throws IOException {
    return new SpecialNumbers(factory.createGenerator(text), "") {
      private String key = "";

      @Override
      public void writeFieldName(String name) throws IOException {
        key = name;
        super.writeFieldName(name);
      }

      @Override
      public void writeFieldName(SerializableString name) throws IOException {
        writeFieldName(name.getValue());
      }

      @Override
      public void writeString(String value) throws IOException {
        if (DATES.contains(value)) {
          // This is how Jackson takes a bare word.
          writeNumber(value);
        } else {
          super.writeString(value);
        }
      }

      // Jackson would write empty text.
      @Override
      public void writeNull() throws IOException {
        throw new IOException("Cannot write the null after the key '" + key + "': TOML has none");
      }
    };
  }

  /** Jackson writes whatever has no entries as the value of a missing key. */
  @Override
  public String finish(String text) throws IOException {
    if (text.equals(" = {}\n")) {
      return "";
    } else if (text.startsWith(" = ")) {
      throw new IOException("Cannot write the value: a TOML document is a map or an object");
    }
    return text;
  }
}

package marcel.toml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.Writer;
import marcel.data.Document;
import marcel.data.Place;
import marcel.json.codec.Codec;
import marcel.json.codec.Limits;
import marcel.json.codec.Parsing;
import marcel.json.codec.SpecialNumbers;
import marcel.json.codec.Syntax;

/** TOML 1.0. */
final class TomlSyntax implements Syntax {
  @Override
  public JsonFactory newFactory() {
    return Limits.applyTo(new TomlFactory());
  }

  @Override
  public JsonFactory adopt(JsonFactory given) {
    return given instanceof TomlFactory ? given : newFactory();
  }

  /** Jackson reads the whole document before it gives the first token. */
  @Override
  public JsonParser parse(Document document, Codec codec) throws IOException {
    try {
      return codec.factory().createParser(document.text());
    } catch (JsonProcessingException e) {
      Place place = Parsing.placeOf(document, e.getLocation());
      int line = (int) place.line();
      throw Parsing.refuse(place, e, document.remarkOnSpaces(line, line));
    }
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

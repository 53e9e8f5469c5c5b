package marcel.json.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import marcel.data.Document;
import marcel.data.Input;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one format. A mapper takes several times as long to start as a script does, so
 * there is none until a class is bound or written: maps, lists and scalars need only tokens.
 */
public final class Codec {
  private final Syntax syntax;
  private final @Nullable ObjectMapper custom;
  private @Nullable ObjectMapper standard;
  private @Nullable JsonFactory factory;

  public Codec(Syntax syntax, @Nullable ObjectMapper given) {
    this.syntax = syntax;
    custom = given == null ? null : Mappers.extend(given, syntax);
  }

  public @Nullable DynamicObject read(Input input) throws IOException {
    return DynamicObject.of(syntax.read(Document.read(input), this));
  }

  public <T> @Nullable T bind(Input input, Class<T> type) throws IOException {
    return syntax.bind(Document.read(input), type, this);
  }

  /** {@return the tokens' one value as an instance of the class} It closes the parser. */
  public <T> @Nullable T bind(
      Document document, JsonParser parser, Parsing.Locator locator, Class<T> type)
      throws IOException {
    try (parser) {
      return Parsing.whole(document, parser, locator, tokens -> mapper().readValue(tokens, type));
    }
  }

  public String write(@Nullable Object value, boolean isPretty) throws IOException {
    StringWriter text = new StringWriter();
    // Closed only after success, since closing would complain of the unfinished document.
    JsonGenerator generator = syntax.generate(text, factory());
    if (custom != null) {
      (isPretty ? custom.writerWithDefaultPrettyPrinter() : custom.writer())
          .writeValue(generator, value);
    } else {
      if (isPretty) {
        generator.useDefaultPrettyPrinter();
      }
      new TreeWriter(generator, this).write(value);
    }
    generator.close();
    return syntax.finish(text.toString());
  }

  /** {@return whether the user wants every decimal as a {@code BigDecimal}} */
  public boolean keepsDecimals() {
    return custom != null && custom.isEnabled(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  }

  boolean keepsSpellings() {
    return syntax.keepsSpellings();
  }

  public synchronized JsonFactory factory() {
    if (factory == null) {
      factory = custom == null ? syntax.newFactory() : syntax.adopt(custom.getFactory());
    }
    return factory;
  }

  public synchronized ObjectMapper mapper() {
    if (custom != null) {
      return custom;
    }
    if (standard == null) {
      standard = Mappers.standard(factory(), syntax);
    }
    return standard;
  }
}

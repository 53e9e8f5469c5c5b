package marcel.json.codec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives tokens that come from a tree what only the text knew: that a {@code String} field is to get
 * {@code 1e3} rather than {@code 1E+3}, and that a zero was negative.
 */
public final class OriginalTextParser extends JsonParserDelegate {
  private final Function<List<String>, @Nullable String> byPath;

  /**
   * Takes the text of the number or truth value at a path of keys and indexes, where it matters.
   */
  public OriginalTextParser(JsonParser parser, Function<List<String>, @Nullable String> byPath) {
    super(parser);
    this.byPath = byPath;
  }

  @Override
  public String getText() throws IOException {
    String spelling = spelling();
    return spelling == null ? super.getText() : spelling;
  }

  @Override
  public String getValueAsString() throws IOException {
    String spelling = spelling();
    return spelling == null ? super.getValueAsString() : spelling;
  }

  @Override
  public double getDoubleValue() throws IOException {
    double value = super.getDoubleValue();
    return value == 0 && getText().startsWith("-") ? -0.0 : value;
  }

  @Override
  public float getFloatValue() throws IOException {
    float value = super.getFloatValue();
    return value == 0 && getText().startsWith("-") ? -0.0f : value;
  }

  /** {@return the current token as it was written, where that matters} */
  @Nullable String spelling() {
    JsonToken token = currentToken();
    if (token == null || !(token.isNumeric() || token.isBoolean())) {
      return null;
    }
    List<String> path = new ArrayList<>();
    for (JsonStreamContext step = getParsingContext(); !step.inRoot(); step = step.getParent()) {
      path.add(step.inArray() ? Integer.toString(step.getCurrentIndex()) : step.getCurrentName());
    }
    Collections.reverse(path);
    return byPath.apply(path);
  }
}

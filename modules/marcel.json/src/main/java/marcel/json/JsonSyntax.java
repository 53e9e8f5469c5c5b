package marcel.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import marcel.json.codec.Limits;
import marcel.json.codec.Syntax;

/** JSON as RFC 8259 has it. A repeated key is refused, since one of its values would be lost. */
final class JsonSyntax implements Syntax {
  @Override
  public JsonFactory newFactory() {
    return Limits.applyTo(new JsonFactory().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
  }

  @Override
  public JsonFactory adopt(JsonFactory given) {
    return given;
  }
}

package marcel.json.codec;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import marcel.data.Document;
import marcel.data.Place;
import org.jspecify.annotations.Nullable;

/** Takes a document's one value from its tokens, and words Jackson's failures for the user. */
public final class Parsing {
  /** Consumes the value that starts at the current token. */
  interface Reading<T> {
    @Nullable T from(JsonParser parser) throws IOException;
  }

  /** Finds the value at a path of keys and indexes, where the tokens do not know their places. */
  public interface Locator {
    @Nullable Place locate(List<String> path);
  }

  private Parsing() {}

  static <T> @Nullable T whole(
      Document document, JsonParser parser, Locator locator, Reading<T> reading)
      throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "the document is empty");
      }
      T value = reading.from(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(
            parser, "more follows the end of the document", parser.currentTokenLocation());
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      Place place = locator.locate(pathOf(e));
      throw refuse(place != null ? place : placeOf(document, location), e, "");
    } catch (NumberFormatException e) {
      throw placeOf(document, parser.currentTokenLocation()).refuse(String.valueOf(e.getMessage()));
    }
  }

  /** {@return the failure to throw in place of Jackson's} */
  public static IOException refuse(Place place, JsonProcessingException cause, String remark) {
    List<String> path = pathOf(cause);
    IOException failure =
        place.refuse(
            (path.isEmpty() ? "" : "at /" + String.join("/", path) + ": ")
                + reasonOf(cause)
                + remark);
    failure.initCause(cause);
    return failure;
  }

  public static Place placeOf(Document document, @Nullable JsonLocation location) {
    return location == null
        ? new Place(document.name(), 0, 0)
        : new Place(document.name(), location.getLineNr(), Math.max(1, location.getColumnNr()));
  }

  private static List<String> pathOf(JsonProcessingException failure) {
    List<String> path = new ArrayList<>();
    if (failure instanceof JsonMappingException mapping && !isTooDeep(failure)) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        path.add(step.getFieldName() != null ? step.getFieldName() : "" + step.getIndex());
      }
    }
    return path;
  }

  private static boolean isTooDeep(JsonProcessingException failure) {
    return String.valueOf(failure.getOriginalMessage()).contains("esting depth (");
  }

  private static String reasonOf(JsonProcessingException failure) {
    if (failure instanceof InvalidDefinitionException definition
        && definition.getType() != null
        && String.valueOf(failure.getOriginalMessage()).contains("no Creators")) {
      Class<?> type = definition.getType().getRawClass();
      return "cannot make a "
          + type.getName()
          + ": a document binds to a concrete class with a constructor that takes no arguments";
    }
    return isTooDeep(failure)
        ? Limits.TOO_DEEP
        : String.valueOf(failure.getOriginalMessage())
            .replaceAll("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]", "line $1, column $2")
            .replaceAll("(\\d{40})\\d{40,}", "$1...")
            .replaceAll(", from `StreamReadConstraints[^`]*`", "");
  }
}

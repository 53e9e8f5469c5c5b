package marcel.yaml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.data.Document;
import marcel.data.Place;
import marcel.json.codec.Limits;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's events to maps, lists and scalars. Nothing here can make any other object. */
final class Composer {
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";
  private static final Set<String> SCALAR_TYPES =
      Set.of("str", "int", "float", "bool", "null", "binary", "timestamp");
  private static final Set<String> COLLECTION_TYPES = Set.of("map", "seq", "set", "omap", "pairs");

  private final Document document;
  private final boolean keepsDecimals;
  private final boolean keepsSpellings;
  private final StreamReader reader;
  private final Parser events;
  private final Anchors anchors = new Anchors();

  private Composer(Document document, boolean keepsDecimals, boolean keepsSpellings) {
    this.keepsSpellings = keepsSpellings;
    this.document = document;
    this.keepsDecimals = keepsDecimals;
    reader = new StreamReader(document.text());
    events = eventsOf(reader);
  }

  static Parser eventsOf(StreamReader reader) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return new ParserImpl(reader, options);
  }

  static @Nullable Object compose(Document document, boolean keepsDecimals) throws IOException {
    return new Composer(document, keepsDecimals, /* keepsSpellings= */ false).compose();
  }

  /** Each plain number and truth value is exact, and {@link Spelled}. */
  static @Nullable Object composeForBinding(Document document) throws IOException {
    return new Composer(document, /* keepsDecimals= */ true, /* keepsSpellings= */ true).compose();
  }

  private @Nullable Object compose() throws IOException {
    try {
      return onlyDocument();
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      throw refuse(
          e.getProblemMark(),
          e.getProblem() + contextOf(e) + document.remarkOnSpaces(line - 1, line));
    } catch (ReaderException e) {
      throw document
          .placeAt(document.text().indexOf(e.getCodePoint()))
          .refuse(String.format("YAML does not allow the character U+%04X", e.getCodePoint()));
    } catch (YAMLException | IllegalArgumentException e) {
      throw refuse(reader.getMark(), String.valueOf(e.getMessage()));
    }
  }

  private static String contextOf(MarkedYAMLException failure) {
    Mark start = failure.getContextMark();
    return failure.getContext() == null || start == null
        ? ""
        : ", " + failure.getContext() + " that starts on line " + (start.getLine() + 1);
  }

  /** Empty documents, as a last {@code ---} makes, do not count. */
  private @Nullable Object onlyDocument() throws IOException {
    Object found = null;
    events.getEvent();
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      Event start = events.getEvent();
      Object value = value(1);
      events.getEvent();
      if (value != null && found != null) {
        throw refuse(start.getStartMark(), "a second document starts here, but only one is read");
      }
      found = value != null ? value : found;
    }
    return found;
  }

  private @Nullable Object value(int depth) throws IOException {
    Event event = events.getEvent();
    try {
      if (event instanceof AliasEvent alias) {
        return anchors.expand(alias.getAnchor(), depth);
      } else if (event instanceof ScalarEvent scalar) {
        return anchored(scalar.getAnchor(), scalar(scalar));
      }
      CollectionStartEvent start = (CollectionStartEvent) event;
      if (depth > Limits.DEPTH) {
        throw refuse(start.getStartMark(), Limits.TOO_DEEP);
      } else if (start.getTag() != null) {
        typeOf(start.getTag(), COLLECTION_TYPES);
      }
      if (start.getAnchor() != null) {
        anchors.forget(start.getAnchor());
      }
      return anchored(
          start.getAnchor(), start.is(Event.ID.MappingStart) ? entries(depth) : elements(depth));
    } catch (IllegalArgumentException e) {
      throw refuse(event.getStartMark(), String.valueOf(e.getMessage()));
    }
  }

  private @Nullable Object anchored(@Nullable String anchor, @Nullable Object value) {
    if (anchor != null) {
      anchors.define(anchor, value);
    }
    return value;
  }

  private @Nullable Object scalar(ScalarEvent event) {
    String text = event.getValue();
    if (event.getTag() == null) {
      Object value = event.isPlain() ? Scalars.plain(text, keepsDecimals) : text;
      return keepsSpellings && (value instanceof Number || value instanceof Boolean)
          ? new Spelled(value, text)
          : value;
    }
    return Scalars.tagged(typeOf(event.getTag(), SCALAR_TYPES), text, keepsDecimals);
  }

  private static String typeOf(String tag, Set<String> known) {
    if (tag.equals("!")) {
      return "str";
    }
    String type = tag.startsWith(STANDARD_TAG) ? tag.substring(STANDARD_TAG.length()) : "";
    if (!known.contains(type)) {
      throw new IllegalArgumentException(
          "the tag "
              + tag.replace(STANDARD_TAG, "!!")
              + " is not one of YAML's own for this value, and a document cannot name a class");
    }
    return type;
  }

  private Object elements(int depth) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      elements.add(value(depth + 1));
    }
    events.getEvent();
    return elements;
  }

  private Object entries(int depth) throws IOException {
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    Set<Object> merged = new HashSet<>();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      Event start = events.peekEvent();
      String key = key(depth);
      Object value = value(depth + 1);
      boolean isMerge = key.equals("<<") && start instanceof ScalarEvent text && text.isPlain();
      if (isMerge && merge(value, entries, merged)) {
        continue;
      } else if (entries.containsKey(key) && !merged.remove(key)) {
        throw refuse(start.getStartMark(), "the key '" + key + "' is repeated");
      }
      entries.put(key, value);
    }
    events.getEvent();
    return entries;
  }

  /** A key is text, as in JSON, and is spelled as it was written. */
  private String key(int depth) throws IOException {
    Event event = events.peekEvent();
    Object value = value(depth + 1);
    if (value instanceof Map || value instanceof List) {
      throw refuse(event.getStartMark(), "a key must be a scalar, not a map or a list");
    }
    return event instanceof ScalarEvent scalar ? scalar.getValue() : String.valueOf(value);
  }

  /** Adds the entries of a map, or a list of maps, that are missing; false for any other value. */
  private static boolean merge(
      @Nullable Object value, Map<Object, @Nullable Object> entries, Set<Object> merged) {
    List<?> sources = value instanceof List<?> list ? list : Collections.singletonList(value);
    for (Object source : sources) {
      if (!(source instanceof Map)) {
        return false;
      }
    }
    for (Object source : sources) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) source).entrySet()) {
        if (!entries.containsKey(entry.getKey())) {
          entries.put(entry.getKey(), entry.getValue());
          merged.add(entry.getKey());
        }
      }
    }
    return true;
  }

  private IOException refuse(Mark mark, String reason) {
    return new Place(document.name(), mark.getLine() + 1L, mark.getColumn() + 1L).refuse(reason);
  }
}

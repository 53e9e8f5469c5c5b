package marcel.yaml;

import java.util.List;
import marcel.data.Document;
import marcel.data.Place;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.reader.StreamReader;

/** Finds a value that could not be bound, by reading its well-formed document again. */
final class Locator {
  private Locator() {}

  /** A path that leads through an alias ends there. */
  static Place find(Document document, List<String> path) {
    Parser events = Composer.eventsOf(new StreamReader(document.text()));
    events.getEvent();
    if (events.checkEvent(Event.ID.DocumentStart)) {
      events.getEvent();
    }
    Mark mark = events.peekEvent().getStartMark();
    for (int i = 0; i < path.size() && enter(path.get(i), events); i++) {
      mark = events.peekEvent().getStartMark();
    }
    return new Place(document.name(), mark.getLine() + 1L, mark.getColumn() + 1L);
  }

  /** Moves from the start of a collection to its value with this key or index. */
  private static boolean enter(String step, Parser events) {
    if (!(events.getEvent() instanceof CollectionStartEvent start)) {
      return false;
    }
    for (int index = 0; !(events.peekEvent() instanceof CollectionEndEvent); index++) {
      boolean isWanted =
          start.is(Event.ID.MappingStart)
              ? events.getEvent() instanceof ScalarEvent key && key.getValue().equals(step)
              : Integer.toString(index).equals(step);
      if (isWanted) {
        return true;
      }
      skipValue(events);
    }
    return false;
  }

  private static void skipValue(Parser events) {
    int depth = 0;
    do {
      Event event = events.getEvent();
      depth += event instanceof CollectionStartEvent ? 1 : 0;
      depth -= event instanceof CollectionEndEvent ? 1 : 0;
    } while (depth > 0);
  }
}

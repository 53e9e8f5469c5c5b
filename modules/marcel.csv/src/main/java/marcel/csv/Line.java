package marcel.csv;

import java.util.LinkedHashMap;
import java.util.Map;
import marcel.lang.DynamicObject;
import marcel.lang.dynamic.DynamicList;
import marcel.lang.dynamic.MissingMethodException;
import marcel.lang.dynamic.MissingPropertyException;
import org.jspecify.annotations.Nullable;

/** A dynamic list of cells, which can also be reached by their columns' names. */
final class Line extends DynamicList {
  private final Header header;

  Line(Cells cells, Header header) {
    super(cells);
    this.header = header;
  }

  @Override
  public @Nullable DynamicObject getProperty(String name) {
    return DynamicObject.of(getValue().get(propertyIndex(name)));
  }

  @Override
  public synchronized @Nullable DynamicObject setProperty(
      String name, @Nullable DynamicObject value) {
    return super.putAt(propertyIndex(name), value);
  }

  @Override
  public @Nullable DynamicObject getAt(@Nullable Object key) {
    return super.getAt(indexFor(key, "getAt"));
  }

  @Override
  public @Nullable DynamicObject getAtSafe(@Nullable Object key) {
    String name = nameIn(key);
    return super.getAtSafe(name == null ? key : (Object) header.indexOf(name));
  }

  @Override
  public @Nullable DynamicObject putAt(@Nullable Object key, @Nullable Object value) {
    return super.putAt(indexFor(key, "putAt"), value);
  }

  /** A cell under no name has its index as its key, unless there is a header and it is empty. */
  @Override
  public Map<@Nullable Object, @Nullable Object> asMap() {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      String name = i < header.names().size() ? header.names().get(i) : "";
      Object cell = getValue().get(i);
      if (!name.isEmpty()) {
        map.put(name, cell);
      } else if (header.names().isEmpty() || !"".equals(cell)) {
        map.put(i, cell);
      }
    }
    return map;
  }

  private int propertyIndex(String name) {
    int index = header.indexOf(name);
    if (index < 0 || index >= getValue().size()) {
      throw new MissingPropertyException(Line.class, name) {
        @Override
        public String getMessage() {
          return absenceOf(name);
        }

        @Override
        public String toString() {
          return MissingPropertyException.class.getName() + ": " + getMessage();
        }
      };
    }
    return index;
  }

  private @Nullable Object indexFor(@Nullable Object key, String method) {
    String name = nameIn(key);
    if (name == null) {
      return key;
    }
    int index = header.indexOf(name);
    if (index < 0 || index >= getValue().size()) {
      throw new MissingMethodException(Line.class, method, "that name: " + absenceOf(name));
    }
    return index;
  }

  private String absenceOf(String name) {
    if (header.names().isEmpty()) {
      return "no column is named '" + name + "', since the line was read without withHeader: true";
    }
    return header.indexOf(name) < 0
        ? "no column is named '" + name + "' in the header " + header.names()
        : "the line " + getValue() + " is too short for the column '" + name + "'";
  }

  private static @Nullable String nameIn(@Nullable Object key) {
    Object value = key instanceof DynamicObject dynamic ? dynamic.getValue() : key;
    return value instanceof CharSequence text ? text.toString() : null;
  }
}

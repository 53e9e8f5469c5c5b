package marcel.lang.runtime;

import java.lang.reflect.Array;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Formattable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The text of a value that is printed, joined or interpolated. It is Java's, except that an array
 * shows its elements, also inside the JDK's collections, maps and entries.
 */
public final class ValueText {
  private static final String JDK_COLLECTIONS = "java.util.";

  private final StringBuilder text = new StringBuilder();

  /** The containers that are being written, outermost first. */
  private final List<Object> enclosing = new ArrayList<>();

  private ValueText() {}

  /** Returns the value's text, such as {@code {k=[1, 2]}}. A class's own {@code toString} wins. */
  public static String of(@Nullable Object value) {
    // The usual values go first, since a test for an interface is slow when it fails.
    if (value == null
        || value instanceof String
        || value instanceof Number
        || !isContainer(value)) {
      String own = String.valueOf(value);
      return own != null ? own : "null";
    }
    ValueText writer = new ValueText();
    writer.append(value);
    return writer.text.toString();
  }

  /** Returns what {@link String#format} gives, with the text of each array or collection. */
  @SuppressWarnings("AnnotateFormatMethod") // The library does not depend on Error Prone.
  public static String format(String format, @Nullable Object @Nullable ... args) {
    if (args == null) {
      return String.format(format, args);
    }
    @Nullable Object[] shown = new Object[args.length];
    for (int i = 0; i < args.length; i++) {
      Object value = args[i];
      boolean hasElements = value != null && isContainer(value) && !(value instanceof Formattable);
      shown[i] = hasElements ? of(value) : value;
    }
    return String.format(format, shown);
  }

  private static boolean isContainer(Object value) {
    return value.getClass().isArray()
        || value instanceof Collection
        || value instanceof Map
        || value instanceof Map.Entry;
  }

  private void append(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Number
        || !isContainer(value)) {
      text.append(value);
    } else if (isEnclosing(value)) {
      text.append(backReference(value));
    } else if (value.getClass().isArray() || hasStandardText(value)) {
      appendElements(value);
    } else {
      appendOwnText(value);
    }
  }

  /** Whether {@code toString} is known to do no more than walk the elements. A Vector's locks. */
  private static boolean hasStandardText(Object container) {
    return (container instanceof AbstractCollection || container instanceof AbstractMap)
        && !(container instanceof Vector)
        && container.getClass().getName().startsWith(JDK_COLLECTIONS);
  }

  /**
   * A wrapper such as {@code unmodifiableList} shows the text of a list that we cannot see, and a
   * subclass may have a text of its own. So that text stands, unless the JDK put an array in it.
   */
  private void appendOwnText(Object container) {
    String own = container.toString();
    if (own == null || !showsArrayIdentity(own) || !inheritsText(container.getClass())) {
      text.append(own);
      return;
    }
    // The JDK's synchronized collections may be walked only under their lock.
    synchronized (container) {
      appendElements(container);
    }
  }

  /** Looks for what {@code Object.toString} gives for an array: {@code [I@} or {@code [LName;@}. */
  private static boolean showsArrayIdentity(String text) {
    for (int at = text.indexOf('@', 2); at >= 0; at = text.indexOf('@', at + 1)) {
      if (text.charAt(at - 1) == ';' || text.charAt(at - 2) == '[') {
        return true;
      }
    }
    return false;
  }

  private static boolean inheritsText(Class<?> type) {
    try {
      return type.getMethod("toString").getDeclaringClass().getName().startsWith(JDK_COLLECTIONS);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type + " has no toString", e);
    }
  }

  private void appendElements(Object container) {
    enclosing.add(container);
    if (container instanceof Collection<?> collection) {
      appendCollection(collection);
    } else if (container instanceof Map<?, ?> map) {
      appendMap(map);
    } else if (container instanceof Map.Entry<?, ?> entry) {
      appendEntry(entry);
    } else {
      appendArray(container);
    }
    enclosing.remove(enclosing.size() - 1);
  }

  private void appendArray(Object array) {
    text.append('[');
    for (int index = 0, length = Array.getLength(array); index < length; index++) {
      text.append(index == 0 ? "" : ", ");
      append(Array.get(array, index));
    }
    text.append(']');
  }

  private void appendCollection(Collection<?> collection) {
    text.append('[');
    String separator = "";
    for (Iterator<?> elements = collection.iterator(); elements.hasNext(); separator = ", ") {
      text.append(separator);
      append(elements.next());
    }
    text.append(']');
  }

  private void appendMap(Map<?, ?> map) {
    text.append('{');
    String separator = "";
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      text.append(separator);
      appendEntry(entry);
      separator = ", ";
    }
    text.append('}');
  }

  private void appendEntry(Map.Entry<?, ?> entry) {
    append(entry.getKey());
    text.append('=');
    append(entry.getValue());
  }

  @SuppressWarnings("ReferenceEquality") // equals would walk round the cycle.
  private boolean isEnclosing(Object container) {
    for (Object outer : enclosing) {
      if (outer == container) {
        return true;
      }
    }
    return false;
  }

  /** What stands for a container inside itself. Where the JDK has a word for it, that is kept. */
  @SuppressWarnings("ReferenceEquality")
  private String backReference(Object container) {
    boolean isDirect = enclosing.get(enclosing.size() - 1) == container;
    if (container instanceof Map) {
      return isDirect ? "(this Map)" : "{...}";
    }
    return (isDirect && container instanceof Collection) ? "(this Collection)" : "[...]";
  }
}

package marcel.toml;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The strings that were read as dates or times. A script gets plain strings, yet a document that it
 * writes back must not turn its dates into text, so each is recognised by its identity.
 */
final class Dates {
  private static final Pattern DATE_OR_TIME = Pattern.compile("[0-9](?:[0-9]{3}-|[0-9]:)[0-9]");

  private static final Pattern WITH_SMALL_Z =
      Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt ][0-9:.]++z");

  private final Map<String, Reference<String>> read = new WeakHashMap<>();

  /** TOML allows the offset {@code z}, but Jackson only {@code Z}. Strings stay as they are. */
  static String withCapitalZ(String text) {
    Matcher time = WITH_SMALL_Z.matcher(text);
    if (!time.find()) {
      return text;
    }
    StringBuilder mended = new StringBuilder(text);
    for (ValuePositions.Item item : ValuePositions.of(text)) {
      if (time.region(item.start(), text.length()).lookingAt()) {
        mended.setCharAt(time.end() - 1, 'Z');
      }
    }
    return mended.toString();
  }

  /** Notes those of a well-formed document, in the tree that was read from it. */
  void noteIn(String text, @Nullable Object tree) {
    if (DATE_OR_TIME.matcher(text).find()) {
      for (ValuePositions.Item item : ValuePositions.of(text)) {
        if (DATE_OR_TIME.matcher(item.word()).lookingAt()) {
          noteAt(item.path(), tree);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // The reader makes these collections.
  private void noteAt(List<String> path, @Nullable Object tree) {
    Object holder = null;
    Object value = tree;
    for (String step : path) {
      holder = value;
      if (holder instanceof List<?> list) {
        value = list.get(Integer.parseInt(step));
      } else {
        value = holder instanceof Map<?, ?> map ? map.get(step) : null;
      }
    }
    String last = path.get(path.size() - 1);
    if (value instanceof String date && holder instanceof List) {
      ((List<Object>) holder).set(Integer.parseInt(last), shared(date));
    } else if (value instanceof String date && holder instanceof Map) {
      ((Map<String, Object>) holder).put(last, shared(date));
    }
  }

  /** Equal dates share one string, since the map can hold only one of them. */
  private synchronized String shared(String date) {
    String known = known(date);
    if (known == null) {
      read.put(date, new WeakReference<>(date));
    }
    return known == null ? date : known;
  }

  @SuppressWarnings("ReferenceEquality") // Equal text may have been read in quotes.
  synchronized boolean contains(String text) {
    return known(text) == text;
  }

  private @Nullable String known(String text) {
    Reference<String> reference = read.get(text);
    return reference == null ? null : reference.get();
  }
}

package marcel.yaml.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;

/** Reads tags, by the handles that one document's {@code %TAG} directives define. */
public final class Tags {
  /** What {@code !!} stands for, unless a directive says otherwise. */
  public static final String STANDARD_PREFIX = "tag:yaml.org,2002:";

  private static final Map<String, String> DEFAULTS = Map.of("!", "!", "!!", STANDARD_PREFIX);

  private final Cursor cursor;
  private final Map<String, String> prefixes = new HashMap<>();

  Tags(Cursor cursor) {
    this.cursor = cursor;
  }

  void define(String handle, String prefix, int start) throws IOException {
    if (!handle.matches("!([\\w-]*+!)?") || prefix.isEmpty()) {
      throw cursor.refuseAt(
          start, "expected a handle and a prefix, as in %TAG !e! tag:e.org,2030:");
    } else if (prefixes.put(handle, prefix) != null) {
      throw cursor.refuseAt(start, "the handle " + handle + " is defined twice");
    }
  }

  /** {@return the tag that starts here, in full} */
  String take() throws IOException {
    int start = cursor.position();
    if (cursor.peek(1) == '<') {
      return verbatim(start);
    }
    while (!Cursor.isWhite(cursor.peek()) && !Cursor.isFlowIndicator(cursor.peek())) {
      cursor.advance(1);
    }
    String written = cursor.textFrom(start);
    if (written.equals("!")) {
      return written;
    }
    String handle = written.substring(0, Math.max(written.indexOf('!', 1), 0) + 1);
    String prefix = prefixes.getOrDefault(handle, DEFAULTS.get(handle));
    if (prefix == null) {
      throw cursor.refuseAt(start, "no %TAG directive defines the handle " + handle);
    }
    return unescaped(prefix + written.substring(handle.length()), start);
  }

  private String verbatim(int start) throws IOException {
    while (!cursor.take('>')) {
      if (Cursor.isWhite(cursor.peek())) {
        throw cursor.refuseAt(start, "this tag's '<' is never closed");
      }
      cursor.advance(1);
    }
    String written = cursor.textFrom(start + "!<".length());
    return unescaped(written.substring(0, written.length() - 1), start);
  }

  private String unescaped(String tag, int start) throws IOException {
    try {
      return URLDecoder.decode(tag.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw cursor.refuseAt(start, "a '%' in a tag needs two hexadecimal digits");
    }
  }
}

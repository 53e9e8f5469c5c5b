package marcel.compiler.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a class loader offer texts that are in no file. It keeps them in a map, by path. */
public final class MemoryUrl extends URLStreamHandler {
  private final String text;

  private MemoryUrl(String text) {
    this.text = text;
  }

  /** {@return a URL from which the text of this path can be read, or null if there is none} */
  @SuppressWarnings("deprecation") // Android has no URL.of.
  public static @Nullable URL find(Map<String, String> texts, String path) {
    String text = texts.get(path);
    try {
      return text == null ? null : new URL("marcel", null, -1, "/" + path, new MemoryUrl(text));
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(path, e);
    }
  }

  /** {@return that URL if there is one, and then the others} */
  public static Enumeration<URL> findAll(
      Map<String, String> texts, String path, Enumeration<URL> others) {
    URL own = find(texts, path);
    if (own == null) {
      return others;
    }
    List<URL> all = new ArrayList<>(List.of(own));
    all.addAll(Collections.list(others));
    return Collections.enumeration(all);
  }

  @Override
  protected URLConnection openConnection(URL url) {
    return new URLConnection(url) {
      @Override
      public void connect() {}

      @Override
      public InputStream getInputStream() {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
      }
    };
  }
}

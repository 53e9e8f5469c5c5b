package marcel.lang.extensions;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import marcel.io.net.Download;
import marcel.io.text.Contents;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/**
 * The extension methods of {@link URL} and {@link URI}. They follow redirects. A status other than
 * 2xx is an {@link IOException} that gives it, and so is a server that is silent for 30 seconds.
 */
@ExtensionClass
@Since(2)
public final class UrlExtensions {
  private UrlExtensions() {}

  /** Returns the content. */
  public static byte[] readBytes(URL self) throws IOException {
    return Download.of(self).bytes();
  }

  /** Returns the text, as a byte-order mark says, or else the server, or else as UTF-8. */
  public static String readText(URL self) throws IOException {
    return Download.of(self).text();
  }

  /** Returns the exact content as text. */
  public static String readText(URL self, Charset charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns the exact content as text in the named charset. */
  public static String readText(URL self, String charset) throws IOException {
    return readText(self, Contents.charsetNamed(charset));
  }

  /** Returns the content. */
  public static byte[] readBytes(URI self) throws IOException {
    return Download.of(url(self)).bytes();
  }

  /** Returns the text, as a byte-order mark says, or else the server, or else as UTF-8. */
  public static String readText(URI self) throws IOException {
    return Download.of(url(self)).text();
  }

  /** Returns the exact content as text. */
  public static String readText(URI self, Charset charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns the exact content as text in the named charset. */
  public static String readText(URI self, String charset) throws IOException {
    return readText(self, Contents.charsetNamed(charset));
  }

  private static URL url(URI uri) throws IOException {
    if (!uri.isAbsolute()) {
      throw new MalformedURLException("'" + uri + "' has no scheme, such as https://");
    }
    // A request may hold only ASCII.
    return URI.create(uri.toASCIIString()).toURL();
  }
}

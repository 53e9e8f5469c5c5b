package marcel.io.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.io.text.ByteOrderMark;
import marcel.io.text.Contents;
import org.jspecify.annotations.Nullable;

/** The whole content that a URL names. */
public final class Download {
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);
  private static final int MOST_REDIRECTS = 20;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Pattern CHARSET =
      Pattern.compile(";\\s*charset\\s*=\\s*[\"']?([^\"';,\\s]+)", Pattern.CASE_INSENSITIVE);

  private final byte[] bytes;
  private final @Nullable String contentType;

  private Download(byte[] bytes, @Nullable String contentType) {
    this.bytes = bytes;
    this.contentType = contentType;
  }

  public static Download of(URL url) throws IOException {
    return of(url, LONGEST_SILENCE);
  }

  /** Waits at most {@code limit} for a connection, and as long for each part of the answer. */
  static Download of(URL url, Duration limit) throws IOException {
    try {
      return following(url, (int) limit.toMillis());
    } catch (SocketTimeoutException e) {
      IOException named =
          new SocketTimeoutException(name(url) + " was silent for " + limit.toMillis() + " ms");
      named.initCause(e);
      throw named;
    }
  }

  // Java's own following stops at a change from http to https, and at 308.
  private static Download following(URL first, int limitMillis) throws IOException {
    URL url = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      URLConnection connection = url.openConnection();
      connection.setConnectTimeout(limitMillis);
      connection.setReadTimeout(limitMillis);
      if (!(connection instanceof HttpURLConnection http)) {
        connection.setUseCaches(false); // Or a jar would stay open.
        return new Download(Contents.readBytesAndClose(connection.getInputStream()), null);
      }
      http.setInstanceFollowRedirects(false);
      http.setRequestProperty("Accept", "*/*");
      try {
        int status = http.getResponseCode();
        String location = http.getHeaderField("Location");
        if (!REDIRECTS.contains(status) || location == null) {
          return answer(http, status);
        }
        url = redirect(url, location);
      } finally {
        http.disconnect();
      }
    }
    throw new IOException(name(first) + " redirects more than " + MOST_REDIRECTS + " times");
  }

  /** A server may neither point at a local file nor take the encryption away. */
  static URL redirect(URL from, String location) throws IOException {
    // URL would drop the last name of the path before a bare query.
    URL to = new URL(from, location.startsWith("?") ? from.getPath() + location : location);
    if (!to.getProtocol().equals("https") && !to.getProtocol().equals(from.getProtocol())) {
      throw new IOException(name(from) + " redirects to " + name(to) + ", which is not followed");
    }
    return to;
  }

  private static Download answer(HttpURLConnection http, int status) throws IOException {
    String name = name(http.getURL());
    if (status < 0) {
      throw new IOException(name + " did not answer in HTTP");
    }
    if (status / 100 != 2) {
      String reason = http.getResponseMessage();
      throw new IOException(name + " answered " + status + (reason == null ? "" : " " + reason));
    }
    byte[] body = Contents.readBytesAndClose(http.getInputStream());
    // Java 17 takes a connection that breaks for the end of the content.
    long promised = http.getContentLengthLong();
    if (body.length < promised) {
      throw new IOException(name + " sent only " + body.length + " of " + promised + " bytes");
    }
    return new Download(body, http.getContentType());
  }

  /** Leaves out the user and the query, which may hold secrets. */
  private static String name(URL url) {
    String port = url.getPort() < 0 ? "" : ":" + url.getPort();
    return url.getProtocol() + "://" + url.getHost() + port + url.getPath();
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Decodes as a byte-order mark says, or else as the server does, or else as UTF-8. */
  public String text() throws IOException {
    Matcher declared = CHARSET.matcher(contentType == null ? "" : contentType);
    Charset unmarked = declared.find() ? Contents.charsetNamed(declared.group(1)) : UTF_8;
    return ByteOrderMark.decode(bytes, unmarked);
  }
}

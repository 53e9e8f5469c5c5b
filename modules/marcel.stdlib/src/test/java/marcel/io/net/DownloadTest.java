package marcel.io.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.lang.extensions.UrlExtensions.readBytes;
import static marcel.lang.extensions.UrlExtensions.readText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DownloadTest {
  private HttpServer server;

  @BeforeEach
  @SuppressWarnings("AddressSelection") // It must be the address that the URIs spell.
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private URI uri(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  private URI serve(String path, int status, String header, String value, byte[] body) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add(header, value);
          exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    return uri(path);
  }

  private URI page(String path, String type, byte[] body) {
    return serve(path, 200, "Content-Type", type, body);
  }

  private URI redirect(String path, int status, String location) {
    return serve(path, status, "Location", location, new byte[0]);
  }

  @Test
  void theMarkWinsOverTheServerAndThatOverUtf8() throws IOException {
    String latin = "text/plain; Charset=\"ISO-8859-1\"";
    assertThat(readText(page("/é", "text/plain", "é\r\n".getBytes(UTF_8)))).isEqualTo("é\r\n");
    assertThat(readText(page("/latin", latin, "é".getBytes(ISO_8859_1)).toURL())).isEqualTo("é");
    assertThat(readText(page("/marked", latin, "é".getBytes(UTF_16)))).isEqualTo("é");
    assertThatIOException()
        .isThrownBy(() -> readText(page("/odd", "text/plain; charset=odd", new byte[1])))
        .withMessage("Unknown charset 'odd'");
  }

  @Test
  void aGivenCharsetDecodesEveryByte() throws IOException {
    URI uri = page("/page", "text/plain; charset=odd", "\uFEFFa".getBytes(UTF_8));
    assertThat(readText(uri, UTF_8)).isEqualTo("\uFEFFa");
    assertThat(readText(uri.toURL(), "latin1")).isEqualTo("ï»¿a");
    assertThat(readBytes(uri)).hasSize(4).isEqualTo(readBytes(uri.toURL()));
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 302, 304, 401, 404, 500})
  void aStatusOtherThan2xxIsGivenWithoutTheQuery(int status) {
    URI uri = serve("/page", status, "Server", "test", new byte[0]);
    assertThatIOException()
        .isThrownBy(() -> readText(uri("/page?token=secret")))
        .withMessageStartingWith(uri + " answered " + status);
  }

  @Test
  void noContentIsEmpty() throws IOException {
    assertThat(readText(serve("/page", 204, "Server", "test", new byte[0]))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void aRedirectIsFollowed(int status) throws IOException {
    page("/new", "text/plain", "here".getBytes(UTF_8));
    assertThat(readText(redirect("/old", status, "new"))).isEqualTo("here");
  }

  @Test
  void redirectsEndAndKeepToTheWeb(@TempDir Path folder) throws IOException {
    assertThatIOException()
        .isThrownBy(() -> readText(redirect("/loop", 302, "/loop")))
        .withMessageEndingWith("redirects more than 20 times");
    URI local = Files.writeString(folder.resolve("a b"), "local").toUri();
    assertThat(readText(local)).isEqualTo("local");
    assertThatIOException()
        .isThrownBy(() -> readText(redirect("/file", 302, local.toString())))
        .withMessageEndingWith("which is not followed");
    URL plain = uri("/page").toURL();
    URL secure = Download.redirect(plain, plain.toString().replace("http:", "https:"));
    assertThat(secure.getProtocol()).isEqualTo("https");
    assertThatIOException().isThrownBy(() -> Download.redirect(secure, plain.toString()));
    assertThat(Download.redirect(plain, "?n=2")).hasToString(plain + "?n=2");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aBodyThatIsCutShortIsAnError(int lengthOrChunked) {
    server.createContext(
        "/cut",
        exchange -> {
          exchange.sendResponseHeaders(200, lengthOrChunked);
          exchange.getResponseBody().write(new byte[10]);
          exchange.getResponseBody().flush();
          throw new IOException("The server drops the connection.");
        });
    assertThatIOException().isThrownBy(() -> readBytes(uri("/cut")));
  }

  @Test
  void aSilentServerIsGivenUp() {
    server.createContext("/silent", exchange -> {});
    assertThatIOException()
        .isThrownBy(() -> Download.of(uri("/silent").toURL(), Duration.ofMillis(50)))
        .withMessage(uri("/silent") + " was silent for 50 ms");
  }

  @Test
  void aUriNeedsAScheme() {
    assertThatIOException()
        .isThrownBy(() -> readText(URI.create("page.html")))
        .withMessageContaining("has no scheme");
  }
}

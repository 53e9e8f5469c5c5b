package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Speaks the protocol to a real {@code marcel-lsp}, without LSP4J. It fails on any byte of output
 * that is not part of a message.
 */
final class Editor implements AutoCloseable {
  private static final Gson JSON = new Gson();

  private final Process server;
  private final Path log;
  private final List<JsonObject> received = new ArrayList<>();
  private int requests;

  Editor(User user, String... options) throws IOException {
    log = Files.createTempFile(user.home.getParent(), "server", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Checkout.DISTRIBUTION.resolve("bin/marcel-lsp").toString(), "--stdio");
    builder.command().addAll(List.of(options));
    builder.environment().clear();
    builder.environment().putAll(user.environment);
    server = builder.directory(user.home.toFile()).redirectError(log.toFile()).start();
    // Only there to turn a hang into a failure.
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(server::destroyForcibly);
  }

  /** Both arguments are JSON, in Gson's lenient form. */
  JsonObject initialize(String capabilities, String options) throws IOException {
    JsonElement result =
        ask(
            "initialize",
            Map.of("capabilities", json(capabilities), "initializationOptions", json(options)));
    tell("initialized", Map.of());
    return result.getAsJsonObject();
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  static Map<String, Object> position(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  static Map<String, Object> range(int line, int start, int end) {
    return Map.of("start", position(line, start), "end", position(line, end));
  }

  /** {@return the parameters of a request about a document; the rest are names and values} */
  static Map<String, Object> about(String uri, Object... rest) {
    Map<String, Object> parameters = new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
    for (int i = 0; i < rest.length; i += 2) {
      parameters.put((String) rest[i], rest[i + 1]);
    }
    return parameters;
  }

  /** {@return the diagnostics of the text} */
  JsonArray open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", "marcel", "version", 1, "text", text)));
    return diagnostics(uri);
  }

  void change(String uri, int version, Map<String, Object> range, String text) throws IOException {
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", version),
            "contentChanges",
            List.of(Map.of("range", range, "text", text))));
  }

  JsonArray diagnostics(String uri) throws IOException {
    return published(uri).getAsJsonArray("diagnostics");
  }

  /** {@return the next publication for a document} */
  JsonObject published(String uri) throws IOException {
    return take(message ->
            message.has("params")
                && JSON.toJsonTree(uri).equals(message.getAsJsonObject("params").get("uri")))
        .getAsJsonObject("params");
  }

  JsonElement ask(String method, Object parameters) throws IOException {
    JsonObject response = response(request(method, parameters));
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  JsonObject error(String method, Object parameters) throws IOException {
    return response(request(method, parameters)).getAsJsonObject("error");
  }

  int request(String method, Object parameters) throws IOException {
    send(
        JSON.toJson(
            Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters)));
    return requests;
  }

  JsonObject response(int id) throws IOException {
    return take(message -> !message.has("method") && JSON.toJsonTree(id).equals(message.get("id")));
  }

  /** {@return the parameters of the server's next request of this kind, which is granted} */
  JsonObject grant(String method, Object result) throws IOException {
    JsonObject request = take(message -> JSON.toJsonTree(method).equals(message.get("method")));
    send(JSON.toJson(Map.of("jsonrpc", "2.0", "id", request.get("id"), "result", result)));
    return request.getAsJsonObject("params");
  }

  void tell(String method, Object parameters) throws IOException {
    send(JSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
  }

  void send(String message) throws IOException {
    byte[] body = message.getBytes(UTF_8);
    OutputStream out = server.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  private JsonObject take(Predicate<JsonObject> wanted) throws IOException {
    for (int i = 0; ; i++) {
      if (i == received.size()) {
        received.add(receive());
      }
      if (wanted.test(received.get(i))) {
        return received.remove(i);
      }
    }
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      if (next < 0) {
        throw new IOException("the server ended after '" + header + "': " + log());
      }
      header.append((char) next);
    }
    assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    return json(new String(server.getInputStream().readNBytes(length), UTF_8)).getAsJsonObject();
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  /** {@return the exit status, after an orderly end} */
  int exit() throws IOException, InterruptedException {
    send("{\"jsonrpc\":\"2.0\",\"id\":0,\"method\":\"shutdown\"}");
    assertThat(response(0).has("error")).isFalse();
    send("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
    assertThat(server.getInputStream().readAllBytes()).isEmpty();
    return server.waitFor();
  }

  /** {@return the exit status, after the editor has gone without a word} */
  int vanish() throws IOException, InterruptedException {
    server.getOutputStream().close();
    return server.waitFor();
  }

  /** {@return the exit status, with the server's input still open} */
  int awaitEnd() throws InterruptedException {
    return server.waitFor();
  }

  @Override
  public void close() {
    server.destroyForcibly();
  }
}

package marcel.distribution;

import static marcel.distribution.Editor.about;
import static marcel.distribution.Editor.json;
import static marcel.distribution.Editor.position;
import static marcel.distribution.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the protocol asks of a server whose editor can do little, or is unusual. */
class LanguageServerProtocolTest {
  private static final String URI = "untitled:one";
  private static final String MISSPELT = "String word = 'a'\nprintln word.lenght()\n";
  private static final Map<String, Object> AT_THE_MISTAKE =
      about(URI, "range", range(1, 14, 14), "context", Map.of("diagnostics", List.of()));

  private User user;

  @BeforeEach
  void createUser(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
  }

  private static int codeOf(JsonObject error) {
    return error.get("code").getAsInt();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{textDocument: {hover: {contentFormat: [plaintext, markdown]}}}"})
  void anEditorGetsOnlyTheFormsThatItHasDeclared(String capabilities) throws Exception {
    try (Editor editor = new Editor(user)) {
      assertThat(editor.initialize(capabilities, "{}").toString()).doesNotContain("codeAction");
      String more = "int word = Math.max(1, 2)\nenum Side { LEFT }\n";
      assertThat(editor.open(URI, MISSPELT + more).toString())
          .contains("\\nline 1: ")
          .doesNotContain("relatedInformation");
      assertThat(
              editor
                  .ask("textDocument/hover", about(URI, "position", position(0, 8)))
                  .getAsJsonObject()
                  .get("contents"))
          .isEqualTo(json("{kind: plaintext, value: 'String word'}"));
      assertThat(editor.ask("textDocument/codeAction", AT_THE_MISTAKE)).isEqualTo(json("[]"));
      assertThat(editor.ask("textDocument/documentSymbol", about(URI)).toString())
          .contains("\"name\":\"LEFT\",\"kind\":14");
      assertThat(
              editor
                  .ask("textDocument/signatureHelp", about(URI, "position", position(2, 23)))
                  .toString())
          .containsOnlyOnce("\"activeParameter\":1");
    }
  }

  @Test
  void aQuickFixIsACommandForAnEditorWithoutCodeActions() throws Exception {
    try (Editor editor = new Editor(user)) {
      assertThat(editor.initialize("{workspace: {applyEdit: true}}", "{}").toString())
          .contains("\"codeActionProvider\":true", "\"commands\":[\"marcel.applyFix\"]");
      editor.open(URI, MISSPELT);
      JsonObject command =
          editor
              .ask("textDocument/codeAction", AT_THE_MISTAKE)
              .getAsJsonArray()
              .get(0)
              .getAsJsonObject();
      assertThat(command.keySet()).containsExactlyInAnyOrder("title", "command", "arguments");

      int execution = editor.request("workspace/executeCommand", command);
      assertThat(editor.grant("workspace/applyEdit", Map.of("applied", true)).get("edit"))
          .isEqualTo(
              json(
                  """
                  {changes: {'untitled:one': [{newText: length, range: {
                    start: {line: 1, character: 13}, end: {line: 1, character: 19}}}]}}
                  """));
      assertThat(editor.response(execution).has("error")).isFalse();

      editor.change(URI, 2, range(1, 13, 19), "length");
      assertThat(codeOf(editor.error("workspace/executeCommand", command))).isEqualTo(-32801);
      for (String wrong :
          List.of(
              "{command: other}",
              "{command: 'marcel.applyFix'}",
              "{command: 'marcel.applyFix', arguments: [1, 2]}",
              "{command: 'marcel.applyFix', arguments: [{}, {}]}")) {
        assertThat(codeOf(editor.error("workspace/executeCommand", json(wrong)))).isEqualTo(-32602);
      }
    }
  }

  @Test
  void aRequestThatIsNotSupportedIsNotFound() throws Exception {
    try (Editor editor = new Editor(user)) {
      Map<String, Object> query = Map.of("query", "");
      assertThat(codeOf(editor.error("workspace/symbol", query))).isEqualTo(-32002);
      editor.initialize("{}", "{}");
      assertThat(codeOf(editor.error("workspace/symbol", query))).isEqualTo(-32601);
      assertThat(codeOf(editor.error("textDocument/foldingRange", about(URI)))).isEqualTo(-32601);
      assertThat(codeOf(editor.error("$/unheardOf", query))).isEqualTo(-32601);
      assertThat(codeOf(editor.error("completionItem/resolve", Map.of("label", "a"))))
          .isEqualTo(-32601);
      assertThat(editor.exit()).isZero();
      assertThat(editor.log()).isEmpty();
    }
  }

  @Test
  void aRequestThatLacksAParameterNamesIt() throws Exception {
    try (Editor editor = new Editor(user)) {
      assertLacks("params", editor.error("initialize", JsonNull.INSTANCE));
      editor.initialize("{textDocument: {codeAction: {codeActionLiteralSupport: {}}}}", "{}");
      editor.open(URI, "int n = 1\n");
      assertLacks("params", editor.error("workspace/executeCommand", JsonNull.INSTANCE));
      List<String> atAPosition =
          List.of(
              "completion",
              "hover",
              "signatureHelp",
              "definition",
              "references",
              "prepareRename",
              "rename");
      List<String> inARange = List.of("codeAction", "inlayHint");
      List<String> ofADocument = List.of("documentSymbol", "semanticTokens/full", "formatting");
      for (List<String> names : List.of(atAPosition, inARange, ofADocument)) {
        for (String name : names) {
          String method = "textDocument/" + name;
          assertLacks("params", editor.error(method, JsonNull.INSTANCE));
          assertLacks("textDocument", editor.error(method, Map.of()));
          assertLacks("uri", editor.error(method, Map.of("textDocument", Map.of())));
        }
      }
      for (String name : atAPosition) {
        assertLacks("position", editor.error("textDocument/" + name, about(URI)));
      }
      for (String name : inARange) {
        String method = "textDocument/" + name;
        assertLacks("range", editor.error(method, about(URI)));
        assertLacks("start", editor.error(method, about(URI, "range", Map.of())));
      }
      assertLacks(
          "newName",
          editor.error("textDocument/rename", about(URI, "position", Editor.position(0, 4))));
      assertThat(editor.ask("textDocument/formatting", about(URI)).getAsJsonArray()).isEmpty();
    }
  }

  private static void assertLacks(String name, JsonObject error) {
    assertThat(codeOf(error)).isEqualTo(-32602);
    assertThat(error.get("message").getAsString()).isEqualTo("the request has no '" + name + "'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theServerEndsWithTheEditorsProcess(boolean isAnOption) throws Exception {
    Process parent = new ProcessBuilder("cat").start();
    try (Editor editor =
        isAnOption ? new Editor(user, "--clientProcessId=" + parent.pid()) : new Editor(user)) {
      editor.ask("initialize", isAnOption ? Map.of() : Map.of("processId", parent.pid()));
      assertThat(editor.open(URI, "println 1")).isEmpty();
      parent.destroy();
      assertThat(editor.awaitEnd()).isEqualTo(1);
    } finally {
      parent.destroy();
    }
  }

  @Test
  void aFileOnLocalhostHasItsSiblings() throws Exception {
    user.write("Dot.mcl", "class Dot {}");
    try (Editor editor = new Editor(user)) {
      editor.initialize("{}", "{}");
      String uri = "file://localhost" + user.home.resolve("main.mcl").toUri().getRawPath();
      assertThat(editor.open(uri, "new Dot()")).isEmpty();
    }
  }
}

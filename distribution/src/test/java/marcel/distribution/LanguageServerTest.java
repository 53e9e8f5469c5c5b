package marcel.distribution;

import static marcel.distribution.Editor.about;
import static marcel.distribution.Editor.json;
import static marcel.distribution.Editor.position;
import static marcel.distribution.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each feature once, through the protocol. The tooling's own tests have the cases. */
class LanguageServerTest {
  @TempDir static Path folder;
  private static User user;
  private static Editor editor;
  private static JsonObject capabilities;

  @BeforeAll
  static void start() throws IOException {
    user = new User(folder.resolve("a hôme"));
    editor = new Editor(user);
    capabilities =
        editor
            .initialize(
                """
                {workspace: {workspaceEdit: {documentChanges: true, resourceOperations: [rename]}},
                 textDocument: {rename: {prepareSupport: true},
                                hover: {contentFormat: [markdown, plaintext]},
                                publishDiagnostics: {relatedInformation: true},
                                codeAction: {codeActionLiteralSupport: {
                                  codeActionKind: {valueSet: [quickfix]}}},
                                signatureHelp: {signatureInformation: {
                                  activeParameterSupport: true,
                                  parameterInformation: {labelOffsetSupport: true}}},
                                documentSymbol: {hierarchicalDocumentSymbolSupport: true,
                                                 symbolKind: {valueSet: [22]}}}}
                """,
                "{}")
            .getAsJsonObject("capabilities");
  }

  @AfterAll
  static void stop() throws Exception {
    try (Editor last = editor) {
      assertThat(last.exit()).isZero();
      assertThat(last.log()).isEmpty();
    }
  }

  private static String uri(String name) {
    return user.home.resolve(name).toUri().toString();
  }

  private static JsonElement span(int line, int start, int end) {
    return new Gson().toJsonTree(range(line, start, end));
  }

  /** {@return the value at a path of names and indexes} */
  private static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("\\.", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  private static List<String> each(JsonElement array, String path) {
    return array.getAsJsonArray().asList().stream()
        .map(item -> at(item, path).getAsString())
        .toList();
  }

  @Test
  void reportsAndMendsAMistakeInUtf16Columns() throws IOException {
    String uri = uri("unsaved.mcl");
    JsonArray found = editor.open(uri, "// 😀\r\nprintln('😀'.lenght())\r\n");
    assertThat(each(found, "code")).containsExactly("unknown-member");
    assertThat(at(found, "0.range")).isEqualTo(span(1, 13, 19));

    JsonElement actions =
        editor.ask(
            "textDocument/codeAction",
            about(uri, "range", range(1, 14, 14), "context", Map.of("diagnostics", found)));
    assertThat(at(actions, "0.edit.documentChanges.0.edits.0.newText").getAsString())
        .isEqualTo("length");
    assertThat(at(actions, "0.edit.documentChanges.0.edits.0.range")).isEqualTo(span(1, 13, 19));

    Map<String, Object> others = Map.of("diagnostics", found, "only", List.of("refactor"));
    assertThat(
            editor.ask(
                "textDocument/codeAction",
                about(uri, "range", range(1, 14, 14), "context", others)))
        .isEqualTo(json("[]"));

    editor.change(uri, 2, range(1, 13, 19), "length");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void onlyATestFileSeesJUnit() throws IOException {
    String text = "@Test fun adds() { assertEquals(2, 1 + 1) }";
    assertThat(editor.open(uri("sums_test.mcl"), text)).isEmpty();
    assertThat(each(editor.open(uri("sums.mcl"), text), "code")).contains("unknown-type");
  }

  @Test
  void fixesAllInOneEdit() throws IOException {
    String uri = "untitled:Habits";
    JsonArray found = editor.open(uri, "// Kotlin\nval xs = listOf(1)\nprintln(xs.sumOf { it })\n");
    Map<String, Object> context = Map.of("diagnostics", found, "only", List.of("source.fixAll"));
    JsonElement actions =
        editor.ask(
            "textDocument/codeAction", about(uri, "range", range(0, 0, 0), "context", context));

    assertThat(at(actions, "0.kind").getAsString()).isEqualTo("source.fixAll");
    assertThat(at(actions, "0.edit.documentChanges.0.edits.0.newText").getAsString())
        .isEqualTo("def xs = List.of(1)\nprintln(xs.sum { it })\n");
  }

  @Test
  void completesAndHelpsInAnUnfinishedLine() throws IOException {
    String uri = "untitled:Untitled-1";
    editor.open(
        uri,
        """
        @data(withConstructor = true) class Dot { int x; int y; @lazy String label = 'a' }
        extension class Moves for Dot { fun Dot shifted() -> this }
        fun f(Dot dot) {
          println(dot.
        }
        fun g() {
          new Dot(1,\s
        }
        """);
    assertThat(
            each(
                at(
                    editor.ask("textDocument/completion", about(uri, "position", position(3, 14))),
                    "items"),
                "label"))
        .contains("x", "label", "getLabel", "shifted", "hashCode");
    assertThat(
            each(
                at(
                    editor.ask("textDocument/completion", about(uri, "position", position(6, 13))),
                    "items"),
                "label"))
        .contains("y:");
    JsonElement help =
        editor.ask("textDocument/signatureHelp", about(uri, "position", position(6, 13)));
    assertThat(at(help, "signatures.0.label").getAsString()).isEqualTo("Dot(int x, int y)");
    assertThat(at(help, "signatures.0.parameters.1.label")).isEqualTo(json("[11, 16]"));
    assertThat(at(help, "activeParameter").getAsInt()).isEqualTo(1);
  }

  @Test
  void navigatesAndRenamesAcrossSiblings() throws IOException {
    user.write("shop/Item.mcl", "class Item {\n  // In cents.\n  int price\n}");
    user.write("shop/report.mcl", "println(new Item().price)");
    String uri = uri("shop/main.mcl");
    assertThat(editor.open(uri, "Item item = new Item(price: 1)")).isEmpty();
    Map<String, Object> price = position(0, 22);

    assertThat(
            at(editor.ask("textDocument/hover", about(uri, "position", price)), "contents.value")
                .getAsString())
        .contains("int price", "In cents.");
    JsonElement definition = editor.ask("textDocument/definition", about(uri, "position", price));
    assertThat(each(definition, "uri")).containsExactly(uri("shop/Item.mcl"));
    assertThat(at(definition, "0.range")).isEqualTo(span(2, 6, 11));
    assertThat(
            each(
                editor.ask(
                    "textDocument/references",
                    about(uri, "position", price, "context", Map.of("includeDeclaration", false))),
                "uri"))
        .containsExactly(uri, uri("shop/report.mcl"));

    assertThat(editor.ask("textDocument/prepareRename", about(uri, "position", price)))
        .isEqualTo(span(0, 21, 26));
    JsonElement field =
        editor.ask("textDocument/rename", about(uri, "position", price, "newName", "cost"));
    assertThat(each(at(field, "documentChanges"), "textDocument.uri"))
        .containsExactly(uri("shop/Item.mcl"), uri, uri("shop/report.mcl"));
    JsonElement type =
        editor.ask(
            "textDocument/rename", about(uri, "position", position(0, 0), "newName", "Good"));
    assertThat(at(type, "documentChanges.3.newUri").getAsString()).isEqualTo(uri("shop/Good.mcl"));
    assertThat(
            editor
                .error("textDocument/rename", about(uri, "position", price, "newName", "for"))
                .get("message")
                .getAsString())
        .isEqualTo("Cannot rename: 'for' is a keyword");
  }

  @Test
  void followsASiblingFromDiskToBufferAndBack() throws IOException {
    user.write("pair/Part.mcl", "class Part { int n = nothing }");
    String main = uri("pair/main.mcl");
    String part = uri("pair/Part.mcl");
    assertThat(each(editor.open(main, "new Part().f()"), "code")).containsExactly("unknown-member");
    assertThat(each(editor.diagnostics(part), "code")).containsExactly("unknown-name");

    assertThat(editor.open(part, "class Part { fun f() {} }")).isEmpty();
    assertThat(editor.diagnostics(main)).isEmpty();

    editor.tell("textDocument/didClose", about(part));
    assertThat(editor.diagnostics(main)).hasSize(1);
    assertThat(editor.diagnostics(part)).hasSize(1);
    editor.tell("textDocument/didClose", about(main));
    assertThat(editor.diagnostics(main)).isEmpty();
    assertThat(editor.diagnostics(part)).isEmpty();
  }

  @Test
  void knowsTheBundledLibraries() throws IOException {
    String uri = uri("json.mcl");
    editor.open(uri, "import marcel.json.DynamicJson\nDynamicJson.instance.");
    assertThat(
            each(
                at(
                    editor.ask("textDocument/completion", about(uri, "position", position(1, 21))),
                    "items"),
                "label"))
        .contains("read");
  }

  @Test
  void outlinesAndColours() throws IOException {
    String uri = uri("colours.mcl");
    editor.open(uri, "/* 😀\nb */ class A { int n }");
    JsonElement outline = editor.ask("textDocument/documentSymbol", about(uri));
    assertThat(at(outline, "0.children.0.selectionRange")).isEqualTo(span(1, 19, 20));

    JsonElement types = at(capabilities, "semanticTokensProvider.legend.tokenTypes");
    JsonArray data =
        at(editor.ask("textDocument/semanticTokens/full", about(uri)), "data").getAsJsonArray();
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < data.size(); i += 5) {
      tokens.add(
          data.asList().subList(i, i + 3) + at(types, data.get(i + 3).toString()).getAsString());
    }
    assertThat(tokens)
        .containsExactly(
            "[0, 0, 5]comment",
            "[1, 0, 4]comment",
            "[0, 5, 5]keyword",
            "[0, 6, 1]class",
            "[0, 4, 3]keyword",
            "[0, 4, 1]property");
  }

  @Test
  void formatsTheLinesThatNeedItUnlessTheFileIsBroken() throws IOException {
    String uri = uri("untidy.mcl");
    Map<String, Object> request =
        about(uri, "options", Map.of("tabSize", 8, "insertSpaces", false));
    editor.open(uri, "int a = 1\r\nint  b=2\r\nint c = 3\r\n");
    assertThat(editor.ask("textDocument/formatting", request))
        .isEqualTo(
            json(
                "[{range: {start: {line: 1, character: 0}, end: {line: 2, character: 0}}, newText: 'int b = 2\\r\\n'}]"));
    editor.change(uri, 2, range(0, 8, 9), "(");
    assertThat(editor.ask("textDocument/formatting", request).getAsJsonArray()).isEmpty();
  }

  @Test
  void hintsAtOmittedTypesAndShowsNotes() throws IOException {
    String uri = uri("known.mcl");
    assertThat(each(editor.open(uri, "def m = [a: 1]\nm['b'] = 'x'\n"), "code"))
        .containsExactly("type-argument");
    assertThat(capabilities.get("inlayHintProvider").getAsBoolean()).isTrue();
    JsonElement hints = editor.ask("textDocument/inlayHint", about(uri, "range", range(0, 0, 14)));
    assertThat(each(hints, "label")).containsExactly("Map<String, Integer>");
    assertThat(each(hints, "position.character")).containsExactly("4");
  }
}

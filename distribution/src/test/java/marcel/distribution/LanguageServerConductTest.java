package marcel.distribution;

import static marcel.distribution.Editor.about;
import static marcel.distribution.Editor.position;
import static marcel.distribution.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server must not do, and how it treats an editor that is fast or wrong. */
class LanguageServerConductTest {
  private static final String USES_LIBRARY =
      """
      dumbbell 'org.sample:tool:1'
      new File('script-ran').createNewFile()
      println(sample.Tool.answer())
      """;

  /** It says that it has run; then, while a file called hold exists, it holds the checker up. */
  private static final String TOOL =
      """
      package sample;

      import java.io.File;

      public class Tool implements marcel.transform.SyntaxTreeTransformation {
        public static int answer() { return 42; }

        @Override
        public java.util.Optional<String> annotation() { return java.util.Optional.empty(); }

        @Override
        public void transformSyntax(marcel.transform.SyntaxSite site) {
          System.out.println("noise");
          try {
            new File("tool-ran").createNewFile();
            while (new File("hold").exists()) {
              Thread.sleep(5);
            }
          } catch (Exception e) {
            throw new IllegalStateException(e);
          }
        }
      }
      """;

  @TempDir Path folder;
  private User user;
  private String uri;

  @BeforeEach
  void createUser() throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    uri = user.home.resolve("main.mcl").toUri().toString();
  }

  /** {@return the jar, in a repository that is the only one that the user's Maven settings know} */
  private Path publishTool() throws IOException {
    Path source = user.write("tool/Tool.java", TOOL);
    Path classes = user.home.resolve("tool/classes");
    user.write(
        "tool/classes/META-INF/services/marcel.transform.SyntaxTreeTransformation", "sample.Tool");
    String classPath =
        Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar").stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    run("javac", "-cp", classPath, "-d", classes.toString(), source.toString());
    Path jar =
        user.write(
                "repository/org/sample/tool/1/tool-1.pom",
                """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>org.sample</groupId><artifactId>tool</artifactId><version>1</version></project>
                """)
            .resolveSibling("tool-1.jar");
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    user.write(
        ".m2/settings.xml",
        "<settings><mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
            .formatted(user.home.resolve("repository").toUri()));
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private List<Path> filesAtHome() throws IOException {
    try (Stream<Path> files = Files.walk(user.home)) {
      return files.sorted().toList();
    }
  }

  @Test
  void openingAFileFetchesNothingAndRunsNothing() throws Exception {
    publishTool();
    user.write("main.mcl", USES_LIBRARY);
    List<Path> before = filesAtHome();
    try (Editor editor = new Editor(user)) {
      editor.initialize("{}", "{}");
      assertThat(editor.open(uri, USES_LIBRARY))
          .singleElement()
          .asString()
          .contains("is not pulled yet");
      assertThat(filesAtHome()).isEqualTo(before);

      User.Outcome pull = user.run(Checkout.DISTRIBUTION.resolve("bin/marcl"), "check", "main.mcl");
      assertThat(pull.status()).as(pull.err()).isZero();
      Files.delete(user.home.resolve("tool-ran"));
      before = filesAtHome();
      editor.tell("textDocument/didSave", about(uri));
      assertThat(editor.diagnostics(uri)).isEmpty();
      assertThat(
              editor.ask("textDocument/hover", about(uri, "position", position(2, 22))).toString())
          .contains("static fun int answer()");
      assertThat(editor.exit()).isZero();
      assertThat(filesAtHome()).isEqualTo(before);
    }
  }

  @Test
  void checksStrictlyIfAsked() throws Exception {
    try (Editor editor = new Editor(user)) {
      editor.initialize("{}", "{\"strict\": true}");
      assertThat(editor.open(uri, "String name = null").toString())
          .contains("\"nullable\"", "\"severity\":1");
      assertThat(editor.exit()).isZero();
    }
  }

  @Test
  void dropsWorkThatIsStaleOrCancelledAndKeepsATransformationsNoiseApart() throws Exception {
    String options =
        new Gson()
            .toJson(
                Map.of(
                    "transformations",
                    true,
                    "classPath",
                    List.of(user.home.relativize(publishTool()).toString())));
    try (Editor editor = new Editor(user)) {
      editor.initialize("{}", options);
      assertThat(editor.open(uri, "int a = 1")).isEmpty();
      Files.delete(user.home.resolve("tool-ran"));

      Path hold = user.write("hold", "");
      editor.change(uri, 2, range(0, 8, 9), "b");
      User.waitUntil(() -> Files.exists(user.home.resolve("tool-ran")));
      int stale = editor.request("textDocument/hover", about(uri, "position", position(0, 4)));
      for (int version = 3; version <= 20; version++) {
        editor.change(uri, version, range(0, 8, 9), Integer.toString(version % 10));
      }
      int cancelled =
          editor.request("textDocument/completion", about(uri, "position", position(0, 0)));
      editor.tell("$/cancelRequest", Map.of("id", cancelled));
      assertThat(editor.response(cancelled).getAsJsonObject("error").get("code").getAsInt())
          .isEqualTo(-32800);
      Files.delete(hold);

      assertThat(editor.response(stale).getAsJsonObject("error").get("code").getAsInt())
          .isEqualTo(-32801);
      assertThat(editor.published(uri).get("version").getAsInt()).isEqualTo(20);
      assertThat(editor.exit()).isZero();
      // One check each of versions 1, 2 and 20.
      assertThat(editor.log().lines()).containsExactly("noise", "noise", "noise");
    }
  }

  @Test
  void outlivesWrongMessagesAndEndsWithItsEditor() throws Exception {
    try (Editor editor = new Editor(user)) {
      Map<String, Object> farAway = about(uri, "position", position(99, 99));
      assertThat(editor.error("textDocument/hover", farAway).get("code").getAsInt())
          .isEqualTo(-32002);
      assertThat(
              editor
                  .error(
                      "initialize",
                      Editor.json("{capabilities: {}, initializationOptions: {classPath: a}}"))
                  .toString())
          .contains("must be a list of paths");
      editor.initialize("{}", "{}");
      editor.send("{ no JSON");
      assertThat(editor.error("no/method", Map.of()).get("code").getAsInt()).isEqualTo(-32601);
      assertThat(editor.error("textDocument/hover", farAway).toString()).contains("is not open");

      assertThat(editor.open(uri, "class main {}\n" + "(".repeat(50_000))).isNotEmpty();
      assertThat(editor.ask("textDocument/hover", farAway).isJsonNull()).isTrue();
      assertThat(editor.ask("textDocument/documentSymbol", about(uri)).toString())
          .contains("location");
      assertThat(editor.vanish()).isEqualTo(1);
    }
  }

  @Test
  void staysOffTheModulePathOfOtherTools() throws IOException {
    assertThat(Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar"))
        .noneMatch(jar -> jar.getFileName().toString().matches(".*(lsp|gson).*"));
  }
}

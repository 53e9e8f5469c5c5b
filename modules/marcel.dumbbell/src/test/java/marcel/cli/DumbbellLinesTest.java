package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.dumbbell.FolderRepository.jar;
import static marcel.dumbbell.FolderRepository.on;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import marcel.cli.cache.Installation;
import marcel.cli.cache.ScriptCache;
import marcel.cli.run.ScriptFailure;
import marcel.cli.terminal.Terminal;
import marcel.dependencies.Coordinate;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.RequiredLibraries;
import marcel.dumbbell.FolderRepository;
import marcel.dumbbell.MavenUser;
import marcel.dumbbell.MavenUser.Outcome;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What marcl makes of dumbbell lines. It is in the package of the command, to run that in this JVM.
 */
class DumbbellLinesTest {
  @TempDir Path root;
  private MavenUser user;
  private FolderRepository remote;

  @BeforeEach
  void logIn() throws IOException {
    user = new MavenUser(root);
    remote = user.remote;
  }

  private Outcome marcl(String... arguments) throws ScriptFailure {
    ScriptCache cache =
        ScriptCache.of(
            new Installation("build", "", "", user.environment), System.getProperty("user.name"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      int status =
          Marcl.run(
              List.of(arguments),
              new Terminal(
                  System.out,
                  new PrintStream(err, true, UTF_8),
                  user.folder,
                  () -> false,
                  cache,
                  user.home()));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(original);
    }
  }

  /** {@return a jar whose {@code lib.Words.word()} gives this word, and that extends strings} */
  private byte[] library(String word) throws Exception {
    user.write(
        "library/lib/Words.mcl",
        """
        package lib
        class Words { static fun String word() -> '%s' }
        extension class Shouts for String { fun String shout() -> toUpperCase() }
        """
            .formatted(word));
    assertThat(marcl("compile", "-o", "library.jar", "library")).isEqualTo(new Outcome(0, "", ""));
    return Files.readAllBytes(user.folder.resolve("library.jar"));
  }

  @Test
  void everySubcommandHonoursTheLines() throws Exception {
    remote.publish("app", "1", on("words", "1"));
    remote.publish("words", "1", library("hello"));
    user.write(
        "a.mcl",
        "dumbbell 'org.test:app:1'\nimport lib.Words\nimport extension lib.Shouts\nprintln Words.word().shout()");

    Outcome first = marcl("a.mcl");
    assertThat(first.out()).isEqualTo("HELLO\n");
    assertThat(first.err()).contains("dumbbell: downloading words-1.jar");

    user.breakSettings();
    assertThat(marcl("--no-cache", "a.mcl")).isEqualTo(new Outcome(0, "HELLO\n", ""));
    assertThat(marcl("check", "a.mcl")).isEqualTo(new Outcome(0, "", ""));
    assertThat(marcl("dump", "--stage", "bytecode", "a.mcl").out()).contains("lib/Words");
    assertThat(marcl("compile", "--standalone", "--no-shrink", "a.mcl").status()).isZero();
    try (ZipFile jar = new ZipFile(user.folder.resolve("a.jar").toFile())) {
      assertThat(jar.getEntry("lib/Words.class")).isNotNull();
    }
  }

  @Test
  void aSiblingsLinesCountToo() throws Exception {
    FolderRepository other = new FolderRepository(root.resolve("other"));
    other.publish("words", "1", library("hello"));
    user.write(
        "Greeter.mcl",
        "dumbbell 'org.test:words:1'\nimport lib.Words\nclass Greeter { fun String greet() -> Words.word() }");
    user.write("a.mcl", "println(new Greeter().greet())");
    assertThat(marcl("a.mcl").err()).startsWith("Greeter.mcl:1:1: error[dependency]: ");
    assertThat(marcl("--repository", other.url(), "a.mcl").out()).isEqualTo("hello\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.test:gone:1", "gone", "../..:gone:1"})
  void aWrongCoordinateIsOneErrorAtItsLine(String coordinate) throws Exception {
    user.local.publish("a", "1");
    user.write(
        "a.mcl",
        "dumbbell 'org.test:a:1'\ndumbbell '" + coordinate + "'\nimport gone.Gone\nnew Gone()");
    Outcome outcome = marcl("a.mcl");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).startsWith("a.mcl:2:1: error[dependency]: ").hasLineCount(3);
  }

  @Test
  void aSecondVersionIsWarnedOf() throws Exception {
    user.local.publish("a", "1");
    user.write("a.mcl", "dumbbell 'org.test:a:1'\ndumbbell 'org.test:a:2'\nprintln 1");
    Outcome outcome = marcl("a.mcl");
    assertThat(outcome.out()).isEqualTo("1\n");
    assertThat(outcome.err())
        .startsWith("a.mcl:2:1: warning[dependency]: org.test:a:1 is asked for first");
  }

  @Test
  void aShellIsToldThatAVersionWhichCameWithAnotherLibraryStays() throws Exception {
    remote.publish("app", "1", on("words", "1"));
    remote.publish("words", "1");
    remote.publish("words", "2");
    Cst.File input = Parser.parse(Source.of("input2", "dumbbell 'org.test:words:2'")).artifact();
    Dumbbell dumbbell = Dumbbell.online(user.home(), List.of(), _ -> {});

    var needs =
        RequiredLibraries.of(List.of(Coordinate.parse("org.test:app:1")), List.of(input), dumbbell);
    assertThat(needs.diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "org.test:words:1 is loaded already, so org.test:words:2 is not used; see :reset");
    assertThat(needs.artifact().coordinates())
        .map(Coordinate::toString)
        .containsExactly("org.test:app:1", "org.test:words:1");
  }

  @Test
  void aCachedScriptFollowsItsLibraries() throws Exception {
    remote.publish("words", "1", library("pulled"));
    user.write("a.mcl", "dumbbell 'org.test:words:1'\nprintln(lib.Words.word())");
    assertThat(marcl("a.mcl").out()).isEqualTo("pulled\n");
    assertThat(user.folder.resolve(".cache/marcel/scripts")).isNotEmptyDirectory();

    Files.delete(user.local.fileOf("words", "1", ".jar"));
    assertThat(marcl("a.mcl").out()).isEqualTo("pulled\n");

    Path own = Files.write(root.resolve("own.jar"), library("installed"));
    user.command("install", own.toString(), "org.test:words:1");
    assertThat(marcl("a.mcl").out()).isEqualTo("installed\n");

    user.command("uninstall", "org.test:words:1");
    assertThat(marcl("a.mcl").out()).isEqualTo("pulled\n");
  }
}

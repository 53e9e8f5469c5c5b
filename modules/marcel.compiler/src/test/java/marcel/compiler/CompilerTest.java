package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import marcel.codegen.CompiledClass;
import marcel.lang.Script;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerTest {
  private static final Compiler COMPILER = Compiler.standard();

  private static Compilation compile(String text) {
    return COMPILER.compile(List.of(Source.of("test.mcl", text)));
  }

  @Test
  void sourcesReferToEachOtherAndOnlyScriptsAreListed() throws Exception {
    Compilation compilation =
        COMPILER.compile(
            List.of(
                Source.of("Ping.mcl", "package game\nclass Ping { fun Pong hit() -> new Pong() }"),
                Source.of("play.mcl", "package game\nprint(new Ping().hit().hit() != null)"),
                Source.of(
                    "Pong.mcl", "package game\nclass Pong { fun Ping hit() -> new Ping() }")));

    assertThat(compilation.scripts()).containsExactly("game.play");
    assertThat(compilation.classes())
        .extracting(CompiledClass::binaryName)
        .containsExactlyInAnyOrder("game.Ping", "game.play", "game.Pong");
    assertThat(Run.of(compilation).standardOutput()).isEqualTo("true");
  }

  @Test
  void noSourcesGiveNoClasses() {
    Compilation compilation = COMPILER.compile(List.of());

    assertThat(compilation.hasErrors()).isFalse();
    assertThat(compilation.classes()).isEmpty();
  }

  @Test
  void errorsOfAllStagesAreSortedByFileAndPosition() {
    Compilation compilation =
        COMPILER.compile(
            List.of(
                Source.of("z.mcl", "println(nowhere)\nint a = * 2\nclass A extends Nothing {}"),
                Source.of("a.mcl", "println(elsewhere)")));

    assertThat(compilation.diagnostics())
        .extracting(error -> error.source() + ":" + error.line() + " " + error.problem())
        .containsExactly(
            "z.mcl:1 UNKNOWN_NAME",
            "z.mcl:2 SYNTAX",
            "z.mcl:3 UNKNOWN_TYPE",
            "a.mcl:1 UNKNOWN_NAME");
    assertThat(compilation.classes()).isEmpty();
    assertThatIllegalStateException().isThrownBy(compilation::load);
  }

  @Test
  void anErrorInCodeThatIsCheckedTwiceIsReportedOnce() {
    Compilation compilation =
        compile("class A {\n int n = nowhere\n constructor() {}\n constructor(int m) {}\n}");

    assertThat(compilation.diagnostics()).extracting(Diagnostic::line).containsExactly(2);
  }

  @Test
  void aLimitOfTheJvmIsAnErrorLikeAnyOther() {
    Compilation compilation = compile("println(1000)\n".repeat(20_000));

    assertThat(compilation.hasErrors()).isTrue();
    assertThat(compilation.diagnostics())
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.TOO_LARGE);
  }

  @Test
  void sourceCannotNameTheCompilersLibraries() {
    for (Class<?> hidden : List.of(Source.class, Test.class)) {
      assertThat(compile(hidden.getName() + " unseen = null").diagnostics())
          .extracting(Diagnostic::problem)
          .containsExactly(Problem.UNKNOWN_TYPE);
    }
  }

  @Test
  void theLoaderAdmitsOnlyTheJdkAndTheStandardLibrary() throws Exception {
    ClassLoader loader = compile("1").load();

    assertThat(loader.loadClass("marcel.lang.Script")).isSameAs(Script.class);
    for (String name :
        List.of("java.sql.Date", "org.w3c.dom.Node", "com.sun.source.tree.ClassTree")) {
      assertThat(loader.loadClass(name)).isSameAs(Class.forName(name));
    }
    for (String name :
        List.of(Compiler.class.getName(), "org.eclipse.collections.api.RichIterable")) {
      assertThat(Class.forName(name)).isNotNull();
      assertThatThrownBy(() -> loader.loadClass(name)).isInstanceOf(ClassNotFoundException.class);
      assertThat(loader.getResource(name.replace('.', '/') + ".class")).isNull();
    }
  }

  @Test
  void programsFindTheServicesOfTheJdk() throws Exception {
    Compilation compilation =
        compile(
            """
            import java.nio.file.spi.FileSystemProvider
            for (FileSystemProvider provider in ServiceLoader.load(FileSystemProvider.class)) {
              println(provider.getScheme())
            }
            """);

    assertThat(Run.of(compilation).standardOutput().lines()).contains("jar");
  }

  @Test
  void manyThreadsShareOneCompiler() {
    String text = "list<int> xs = [1, 2]\nprintln(xs.map { int x -> \"<$x>\" })";
    Compiler fresh = Compiler.standard();

    List<List<CompiledClass>> results =
        IntStream.range(0, 32)
            .parallel()
            .mapToObj(_ -> fresh.compile(List.of(Source.of("test.mcl", text))).classes())
            .toList();

    assertThat(results.getFirst()).isNotEmpty();
    assertThat(results).containsOnly(compile(text).classes());
  }

  @Test
  void aFileThatIsNoJarIsNamed(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.jar"), "not a jar");

    assertThatThrownBy(() -> COMPILER.withClassPath(List.of(notes)).compile(List.of()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("notes.jar");
  }
}

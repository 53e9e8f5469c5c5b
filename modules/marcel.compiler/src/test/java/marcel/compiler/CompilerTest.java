package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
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
  void habitsThatCompileGetAWarning() {
    Compilation compilation =
        compile(
            """
    int count = 1
    fun void reset() { count = 0 }
    char c = `a`
    println(c == 'a')
    switch (c) { 'b' -> reset() }
    println(c == `a` || "a" == 'a')
    """);

    assertThat(compilation.hasErrors()).isFalse();
    assertThat(compilation.diagnostics())
        .map(Diagnostic::problem)
        .containsOnly(Problem.LIKELY_MISTAKE);
    assertThat(compilation.diagnostics()).map(Diagnostic::line).containsExactly(2);
    assertThat(compile("fun main() { println 1 }").diagnostics())
        .map(Diagnostic::message)
        .containsExactly("nothing calls 'main'");
    assertThat(compile("fun main() { println 1 }\nmain()").diagnostics()).isEmpty();
  }

  @Test
  void aLongTableOfMapsKeepsItsOrderOfEffects() throws Exception {
    StringBuilder text =
        new StringBuilder("class Ids { static int next }\nint local = -1\nList rows = [");
    for (int i = 0; i < 4000; i++) {
      text.append(i == 2000 ? "[id: Ids.next++, n: local]," : "[id: Ids.next++, n: " + i + "],");
    }
    Compilation compilation = compile(text + "]\nrows");
    Script script = (Script) compilation.load().loadClass("test").getConstructor().newInstance();

    assertThat(script.run())
        .isEqualTo(
            IntStream.range(0, 4000)
                .mapToObj(i -> Map.of("id", i, "n", i == 2000 ? -1 : i))
                .toList());
  }

  @Test
  void anImportedAnnotationHidesTheBuiltInOfItsName(@TempDir Path folder) throws IOException {
    Compiler compiler = withAnnotation(folder, "data", "public @interface data {}");

    assertThat(classWith(compiler, "import own.*\n@data class A {}")).doesNotContain("hashCode");
    assertThat(classWith(compiler, "package own\n@data class A {}")).doesNotContain("hashCode");
    assertThat(classWith(compiler, "import java.time.*\n@data class A {}")).contains("hashCode");
  }

  @Test
  void anAnnotationWithNoTargetsStandsNowhere(@TempDir Path folder) throws IOException {
    Compiler compiler = withAnnotation(folder, "Part", "@Target({}) public @interface Part {}");

    assertThat(compiler.compile(List.of(Source.of("a.mcl", "@own.Part class A {}"))).diagnostics())
        .map(Diagnostic::message)
        .containsExactly("@own.Part cannot stand on a class");
  }

  @Test
  void aLambdaForAClassAttributeIsAClassThatCapturesNothing(@TempDir Path folder) throws Exception {
    Compiler compiler =
        withAnnotation(
            folder,
            "Rule",
            """
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Rule { Class<?> test(); Class<?>[] classes(); }
    """);
    String valid =
        """
    import java.lang.reflect.Modifier
    import own.Rule
    @Rule(test = { String text -> text.length() * 2 }, classes = [int[].class, Holder.class])
    class Holder {}
    Rule rule = Holder.class.getAnnotation(Rule.class)
    Lambda1 lambda = rule.test().getConstructor().newInstance()
    List names = rule.classes().map { Class type -> type.simpleName }
    "${Modifier.isPublic(rule.test().modifiers)} ${lambda.invoke('abc')} $names"
    """;
    String capturing =
        """
    class Holder {
      int size
      @own.Rule(test = { size }, classes = [])
      class Inner {}
    }
    """;

    ClassLoader loader = compiler.compile(List.of(Source.of("a.mcl", valid))).load();
    Script script = (Script) loader.loadClass("a").getConstructor().newInstance();
    assertThat(script.run()).isEqualTo("true 6 [int[], Holder]");
    assertThat(compiler.compile(List.of(Source.of("a.mcl", capturing))).diagnostics())
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("'size'");
  }

  private static Compiler withAnnotation(Path folder, String name, String declaration)
      throws IOException {
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            "package own; import java.lang.annotation.*; " + declaration);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", folder.toString(), source.toString()))
        .isZero();
    return COMPILER.withClassPath(List.of(folder));
  }

  private static String classWith(Compiler compiler, String text) {
    Compilation compilation = compiler.compile(List.of(Source.of("a.mcl", text)));
    return new String(compilation.classes().getFirst().bytes(), StandardCharsets.ISO_8859_1);
  }

  @Test
  void aFileThatIsNoJarIsNamed(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.jar"), "not a jar");

    assertThatThrownBy(() -> COMPILER.withClassPath(List.of(notes)).compile(List.of()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("notes.jar");
  }
}

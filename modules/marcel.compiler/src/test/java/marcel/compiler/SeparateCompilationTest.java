package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the language that show only between a library and a program compiled later. */
class SeparateCompilationTest {
  @TempDir static Path library;

  @BeforeAll
  static void compileTheMarcelLibrary() throws IOException {
    Compilation compilation =
        compile(
            """
            package geo
            class Shape {
              static final int MOST = 7
              protected int sides
              internal int hidden = 1
              List tags
              constructor(this.sides = 4, this.tags = ['plain'])
              protected fun String describe(String prefix = 'of' + MOST) -> "$prefix:$sides"
              async fun list<int> load(long n = 2) -> [n]
              fun ratio() -> 1.5
              class Part {
                int n
                constructor(this.n = 1)
                fun int total() -> n + sides
              }
            }
            interface Operation { fun long of(int a, int b = 2) }
            extension class Ints for int {
              fun int add(int n = 5, int... more) -> this + n + more.sum()
              static fun int getZero() -> 0
            }
            extension class Free { fun String wrap(String s, String edge = '*') -> edge + s + edge }
            """);
    assertThat(compilation.diagnostics()).map(Diagnostic::render).isEmpty();
    for (CompiledClass type : compilation.classes()) {
      Path file = library.resolve(type.binaryName().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, type.bytes());
    }
  }

  @BeforeAll
  static void compileTheJavaLibrary() throws IOException {
    Path source =
        Files.writeString(
            library.resolve("Api.java"),
            """
            package lib;
            import java.lang.annotation.*;
            import java.util.function.*;
            public class Api {
              public static long count(Function<String, Long> f) { return f.apply("abc"); }
              public static double bounded(Supplier<? extends Double> f) { return f.get(); }
              public static long merged(BinaryOperator<Long> f) { return f.apply(1L, 2L); }
              public interface Longs extends Supplier<Long> {}
              public static long inherited(Longs f) { return f.get(); }
              @marcel.lang.compile.ExtensionClass(forClass = String.class)
              public static class Texts {
                public static String shout(String $self) { return $self + "!"; }
                public static String echo(String text) { return "static " + text; }
              }
              @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class)
              public @interface Tag { byte value(); }
              @Retention(RetentionPolicy.RUNTIME) public @interface Tags { Tag[] value(); }
            }
            """);
    String[] options = {
      "-proc:none",
      "-parameters",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      library.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
  }

  private static Compilation compile(String text) {
    return Compiler.standard()
        .withClassPath(List.of(library))
        .compile(List.of(Source.of("test.mcl", text)));
  }

  private static List<String> run(String text) throws Exception {
    Compilation compilation = compile("import geo.*\nimport lib.*\n" + text);
    assertThat(compilation.diagnostics()).map(Diagnostic::render).isEmpty();
    Run run = Run.of(compilation);
    assertThat(run.standardError()).isEmpty();
    return run.standardOutput().lines().toList();
  }

  @Test
  void namesAndDefaultsOfParametersLast() throws Exception {
    assertThat(
            run(
                """
                new Shape().tags << 'changed'
                println new Shape(sides: 3).tags
                Operation times = { a, b -> a * b }
                println times.of(a: 4) + new Shape().ratio()
                """))
        .containsExactly("[plain]", "9.5");
  }

  @Test
  void extensionsLast() throws Exception {
    assertThat(
            run(
                """
                import extension geo.Ints
                import extension Free
                println "${1.add()} ${1.add(n: 1)} ${1.add(1, 2, 3)} ${Integer.zero} ${'a'.wrap(edge: '_')}"
                """))
        .containsExactly("6 2 7 0 _a_");
  }

  @Test
  void anAsyncFunctionKeepsItsResultTypeAndItsRule() throws Exception {
    assertThat(run("async { println await(new Shape().load()).sum() + 1 }")).containsExactly("3");
    assertThat(compile("new geo.Shape().load()").diagnostics())
        .map(found -> found.problem().code())
        .containsExactly("invalid-async");
  }

  @Test
  void aSubclassInAnotherPackageUsesWhatIsProtected() throws Exception {
    assertThat(
            run(
                """
                class Square extends Shape {
                  constructor(): super(tags: [])
                  fun Lambda0 report() -> { -> describe() + super.describe(prefix: ' ') + ' ' + sides++ }
                  class Corner extends Part { fun int twice() -> total() + sides }
                  fun int corner() -> new Corner().twice()
                }
                println new Square().report().invoke()
                println new Square().corner()
                """))
        .containsExactly("of7:4 :4 4", "9");
  }

  @Test
  void anotherPackageSeesNothingInternalOrProtected() {
    assertThat(
            compile("def s = new geo.Shape()\nprintln s.hidden\nprintln s.sides\ns.describe()")
                .diagnostics())
        .map(found -> found.problem().code() + " " + found.line())
        .containsExactly("inaccessible 2", "inaccessible 3", "inaccessible 4");
  }

  @Test
  void aLambdaGivesTheBoxThatAGenericSignatureNames() throws Exception {
    assertThat(
            run(
                """
                println Api.count { String s -> s.length() }
                println Api.bounded { 1 }
                println Api.merged { a, b -> if (a == b) return 0; 3 }
                println Api.inherited { 4 }
                """))
        .containsExactly("3", "1.0", "3", "4");
  }

  @Test
  void aJavaClassOfTheRightShapeIsAnExtension() throws Exception {
    assertThat(run("import extension Api.Texts\nprintln 'a'.shout() + String.echo('x')"))
        .containsExactly("a!static x");
  }

  @Test
  void repeatedAnnotationsGoInTheirContainer() throws Exception {
    assertThat(
            run(
                "@Api.Tag(1) @Api.Tag(2) class A {}\nfor (Api.Tag tag in A.class.getAnnotationsByType(Api.Tag.class)) println tag.value()"))
        .containsExactly("1", "2");
    assertThat(compile("@lib.Api.Tag(300) class A {}").diagnostics())
        .map(found -> found.problem().code())
        .containsExactly("type-mismatch");
  }
}

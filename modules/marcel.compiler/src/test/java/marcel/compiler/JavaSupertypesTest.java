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

/** Inheritance from class files that only javac writes, or that need a third package. */
class JavaSupertypesTest {
  @TempDir static Path library;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    Path source =
        Files.writeString(
            library.resolve("Api.java"),
            """
            package lib;
            public class Api {
              public interface Tools { static Object make() { return "static"; } }
              public interface Thing { Object make(); }
              public interface Text { String make(); }
              public interface WithTools extends Tools, Thing, Text {}

              public interface Made { default Object make() { return "default"; } }
              public interface Unmade extends Made { Object make(); }
              public interface Remade extends Unmade, Text {}

              public interface Taker<T> { default String f(T t) { return "taker"; } }
              public static class Base { public String f(String s) { return "base"; } }
              public static class Mid extends Base implements Taker<String> {}

              public static class Echo<T> { public T f(T t) { return t; } }
              public interface Speaker<T> { default CharSequence f(T t) { return "speaker"; } }
              public static class Loud extends Echo<String> implements Speaker<String> {
                public CharSequence f(Integer n) { return "integer"; }
              }

              public interface Wide { String f(Object o); }
              public abstract static class Open extends Base implements Wide {}

              public static class Shy { String f(Object o) { return "shy"; } }
              public interface Bold { default String f(Object o) { return "bold"; } }
              public abstract static class Secret { abstract String f(Object o); }
            }
            """);
    String[] options = {"-proc:none", "-d", library.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
  }

  private static Compilation compile(String text) {
    return Compiler.standard()
        .withClassPath(List.of(library))
        .compile(List.of(Source.of("test.mcl", "import lib.Api\n" + text)));
  }

  private static List<String> run(String text) throws Exception {
    Compilation compilation = compile(text);
    assertThat(compilation.diagnostics()).map(Diagnostic::render).isEmpty();
    Run run = Run.of(compilation);
    return (run.standardOutput() + run.standardError()).lines().toList();
  }

  @Test
  void aLambdaIgnoresAnInterfacesStaticMethod() throws Exception {
    assertThat(run("Api.WithTools it = { -> 'lambda' }\nprintln((it as Api.Thing).make())"))
        .containsExactly("lambda");
  }

  @Test
  void aLambdaImplementsADefaultThatIsAbstractAgain() throws Exception {
    assertThat(run("Api.Remade it = { -> 'lambda' }\nprintln((it as Api.Made).make())"))
        .containsExactly("lambda");
  }

  @Test
  void anOverrideIsReachedPastABridgeThatCallsSuper() throws Exception {
    assertThat(
            run(
                """
                class Heir extends Api.Mid {
                  fun String f(String s) -> 'heir'
                  fun String f(Integer n) -> 'integer'
                }
                println((new Heir() as Api.Taker).f('a'))
                """))
        .containsExactly("heir");
  }

  @Test
  void aBridgeToAnInheritedGenericMethodHidesNothing() throws Exception {
    assertThat(run("println new Api.Loud().f('echo')")).containsExactly("echo");
  }

  @Test
  void anOverloadDoesNotHideADefaultBesideAnInternalMethod() throws Exception {
    Compilation earlier =
        compile("class Both extends Api.Shy implements Api.Bold { fun f(String s) -> 'text' }");
    for (CompiledClass type : earlier.classes()) {
      Files.write(library.resolve(type.binaryName() + ".class"), type.bytes());
    }
    assertThat(run("println new Both().f('a' as Object)")).containsExactly("bold");
  }

  @Test
  void aMissingBodyThatTheReleaseAcceptsGetsAWarning() {
    assertThat(
            compile(
                    "class A extends Api.Open {}\nclass B extends Api.Secret implements Api.Bold {}")
                .diagnostics())
        .map(found -> found.severity() + " " + found.message())
        .containsExactly(
            "WARNING A does not implement Api.Wide.f(Object)",
            "WARNING B does not implement Api.Secret.f(Object)");
  }
}

package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs against classes that were compiled earlier, by javac or by Marcel. */
class ClassPathTest {
  @TempDir Path library;

  private void javac(String fileName, String text) throws IOException {
    String file = write("sources/" + fileName, text).toString();
    String classPath =
        library + System.getProperty("path.separator") + System.getProperty("java.class.path");
    String[] options = {"-proc:none", "-cp", classPath, "-d", library.toString(), file};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(library.resolve(name).getParent());
    return Files.writeString(library.resolve(name), text);
  }

  private Compilation compile(String name, String text) {
    return Compiler.standard()
        .withClassPath(List.of(library))
        .compile(List.of(Source.of(name, text)));
  }

  private String run(String text) throws Exception {
    Compilation compilation = compile("test.mcl", text);
    assertThat(compilation.diagnostics()).extracting(Diagnostic::render).isEmpty();
    Run run = Run.of(compilation);
    assertThat(run.standardError()).isEmpty();
    return run.standardOutput();
  }

  @Test
  void aProgramSharesItsPackageWithTheClassPath() throws Exception {
    javac("Quiet.java", "class Quiet { static int answer() { return 42; } }");

    assertThat(run("print(Quiet.answer())")).isEqualTo("42");
  }

  @Test
  void sourceWinsOverAnOlderClassOfItsName() throws Exception {
    javac("Age.java", "public class Age { public static String get() { return \"old\"; } }");

    assertThat(run("class Age { static fun String get() -> 'new' }\nprint(Age.get())"))
        .isEqualTo("new");
  }

  @Test
  void resourcesAndServicesAreFound() throws Exception {
    javac(
        "Chime.java",
        "public class Chime implements Runnable { public void run() { System.out.print(1); } }");
    write("META-INF/services/java.lang.Runnable", "Chime");
    write("greeting.txt", "hello");

    assertThat(
            run(
                """
                for (Runnable service in ServiceLoader.load(Runnable.class)) service.run()
                print(new String(getClass().getResourceAsStream('/greeting.txt').readAllBytes()))
                """))
        .isEqualTo("1hello");
  }

  @Test
  void anInnerClassOfJavaIsCreatedAndExtended() throws Exception {
    javac(
        "Tree.java",
        """
        package wood;
        public class Tree {
          protected long rings = 7;
          protected static String kind() { return "oak"; }
          public class Leaf {
            public final long age;
            public Leaf(int weeks) { age = rings + weeks; }
          }
        }
        """);

    assertThat(
            run(
                """
                import wood.Tree
                class Oak extends Tree {
                  class Bud extends Tree.Leaf {
                    constructor(): super(2) {}
                    fun String grow() -> "${rings += 10} ${kind()} $age"
                  }
                  fun String spring() -> "${new Tree.Leaf(1).age} ${new Bud().grow()}"
                }
                print(new Oak().spring())
                """))
        .isEqualTo("8 17 oak 9");
  }

  @Test
  void javacCompilesAgainstNestedClassesAndConstants() throws Exception {
    Run.write(
        compile(
            "Shelf.mcl",
            """
            class Shelf {
              static final int WIDTH = 80
              int height = 3
              class Slot {
                int top
                constructor(int gap) { top = height + gap }
              }
            }
            """),
        library);
    javac(
        "Client.java",
        """
        public class Client {
          public static int measure(int width) {
            return switch (width) {
              case Shelf.WIDTH -> new Shelf().new Slot(2).top;
              default -> 0;
            };
          }
        }
        """);

    assertThat(run("print(Client.measure(80))")).isEqualTo("5");
  }

  @Test
  void aTransformationOnTheClassPathTakesPart() throws Exception {
    javac(
        "Veto.java",
        """
        import java.util.Optional;
        import marcel.parser.Cst;
        import marcel.transform.*;
        public class Veto implements SyntaxTreeTransformation {
          public Optional<String> annotation() { return Optional.of("java.lang.Deprecated"); }
          public void transformSyntax(SyntaxSite site) {
            site.error(site.span(), "remove it instead");
          }
        }
        """);
    write("META-INF/services/marcel.transform.SyntaxTreeTransformation", "Veto");

    assertThat(compile("test.mcl", "println(1)\n@Deprecated fun void old() {}").diagnostics())
        .extracting(error -> error.line() + " " + error.message())
        .containsExactly("2 remove it instead");
  }

  @Test
  void anAnnotationForTypesGoesOnTheType() throws Exception {
    String header =
        "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.";
    javac("Maybe.java", header + "TYPE_USE}) public @interface Maybe {}");
    javac("Both.java", header + "TYPE_USE, ElementType.FIELD}) public @interface Both {}");

    assertThat(
            run(
                """
                class Form {
                  class Part {}
                  @Maybe String note
                  @Both int count
                  @Maybe String[] lines
                  @Maybe Part part
                  @Maybe constructor() {}
                  @Maybe fun String ask(int times, @Maybe String hint) -> hint
                }
                for (String name in ['note', 'count', 'lines', 'part']) {
                  def field = Form.class.getField(name)
                  println "${field.annotations.length} ${field.annotatedType}"
                }
                def ask = Form.class.getMethod('ask', int.class, String.class)
                println "${ask.annotations.length} ${ask.annotatedReturnType}"
                println "${ask.parameterAnnotations[1].length} ${ask.annotatedParameterTypes[1]}"
                println Form.class.getConstructor().annotatedReturnType
                """))
        .isEqualToNormalizingNewlines(
            """
            0 @Maybe() java.lang.String
            1 @Both() int
            0 @Maybe() java.lang.String[]
            0 @Maybe() Form$Part
            0 @Maybe() java.lang.String
            0 @Maybe() java.lang.String
            @Maybe() Form
            """);
    assertThat(compile("test.mcl", "@Maybe fun void nothing() {}").diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("@Maybe marks a type, and a void function has none");
  }

  @Test
  void aDefaultIsCalledBesideAStaticMethodOfAnotherPackage() throws Exception {
    javac("Base.java", "package lib; public class Base { static int f() { return 1; } }");

    assertThat(
            run(
                """
                interface Two { fun int f() -> 2 }
                class Heir extends lib.Base implements Two { fun int g() -> f() }
                print("${new Heir().f()} ${new Heir().g()}")
                """))
        .isEqualTo("2 2");
  }

  @Test
  void anInheritedFunctionWinsOverAGenericDefault() throws Exception {
    javac("G.java", "public interface G<T> { default String f(T x) { return \"default\"; } }");

    assertThat(
            run(
                """
                class Base { fun String f(String x) -> 'base' }
                class Heir extends Base implements G<String> {}
                print((new Heir() as G).f('s'))
                """))
        .isEqualTo("base");
  }

  @Test
  void typeArgumentsSayWhichFunctionWinsOverAGenericDefault() throws Exception {
    javac(
        "G.java",
        """
        public interface G<T> {
          default String f(T x) { return "default"; }
          default String all(T[] x) { return "default"; }
        }
        """);

    assertThat(
            run(
                """
                class Base {
                  fun String f(String x) -> 'text'
                  fun String all(String[] x) -> 'texts'
                }
                class Wider extends Base { fun String f(Long x) -> 'long' }
                class Other extends Base implements G<Integer> {}
                class Raw extends Base implements G {}
                class Chosen extends Wider implements G<String> {}
                G other = new Other()
                G raw = new Raw()
                G chosen = new Chosen()
                print("${other.f(1)} ${raw.f(1)} ${chosen.f('s')} ${chosen.all(new String[0])}")
                """))
        .isEqualTo("default default text texts");
  }
}

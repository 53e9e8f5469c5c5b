package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Enums, sealed types and annotations are Java's own, whichever language declares them. */
class JavaViewTest {
  @TempDir Path classes;

  @BeforeEach
  void compileTheLibrary() throws IOException {
    Compilation library =
        compile(
            """
            enum Coin {
              PENNY(1, []), DIME(10, ['silver'])
              final int cents
              final List<String> notes
              constructor(this.cents, this.notes)
            }
            sealed interface Shape {}
            class Dot implements Shape {}
            class Line implements Shape {}
            @interface Step { int value = 7 }
            @interface Plan { Step[] steps = [@Step]; Coin fee }
            """);
    assertThat(library.diagnostics()).isEmpty();
    for (CompiledClass type : library.classes()) {
      Files.write(classes.resolve(type.binaryName() + ".class"), type.bytes());
    }
  }

  private Compilation compile(String text) {
    return Compiler.standard()
        .withClassPath(List.of(classes))
        .compile(List.of(Source.of("test.mcl", text)));
  }

  /** {@return what javac says of the text} */
  private String javac(String text) throws IOException {
    Path source = Files.writeString(classes.resolve("Client.java"), text);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    String folder = classes.toString();
    String[] options = {"-proc:none", "-Xlint:all", "-cp", folder, "-d", folder, source.toString()};
    ToolProvider.getSystemJavaCompiler().run(null, said, said, options);
    return said.toString(StandardCharsets.UTF_8);
  }

  private String run(String text) throws Exception {
    Compilation compilation = compile(text);
    assertThat(compilation.diagnostics()).map(Diagnostic::render).isEmpty();
    return Run.of(compilation).standardOutput().strip();
  }

  @Test
  void javaUsesThem() throws Exception {
    assertThat(
            javac(
                """
                @Plan(fee = Coin.DIME)
                public final class Client {
                  private Client() {}
                  public static String describe(Shape shape) {
                    Plan plan = Client.class.getAnnotation(Plan.class);
                    String name = switch (shape) { case Dot d -> "dot"; case Line l -> "line"; };
                    String note = switch (plan.fee()) {
                      case PENNY -> "";
                      case DIME -> plan.fee().notes.get(0);
                    };
                    return name + " " + note + " " + plan.steps()[0].value();
                  }
                }
                """))
        .isEmpty();
    assertThat(run("println Client.describe(new Line())")).isEqualTo("line silver 7");
  }

  @Test
  void javaCannotMisuseThem() throws IOException {
    assertThat(javac("final class Client implements Shape {}")).contains("sealed");
    assertThat(javac("@Plan class Client {}")).contains("'fee'");
  }

  @Test
  void aSealedTypeOfJavaTakesOnlyWhatItPermits() throws Exception {
    assertThat(
            javac(
                "public sealed interface Client permits Known {} final class Known implements Client {}"))
        .isEmpty();
    Files.delete(classes.resolve("Known.class"));
    assertThat(run("class Known implements Client {}\nprintln new Known() instanceof Client"))
        .isEqualTo("true");
    assertThat(compile("class Other implements Client {}").diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "Other cannot inherit from Client, which is sealed, and does not permit it");
  }

  @Test
  void anAnnotationOfJavaTakesAnother() throws Exception {
    assertThat(
            javac(
                """
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        public @interface Client { Step[] steps(); }
        """))
        .isEmpty();
    assertThat(
            run(
                "@Client(steps = [@Step(2)]) class Row {}\nprintln Row.class.getAnnotation(Client.class).steps()[0].value()"))
        .isEqualTo("2");
  }
}

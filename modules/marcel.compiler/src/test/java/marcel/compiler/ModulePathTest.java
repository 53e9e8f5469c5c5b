package marcel.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the class path; this one starts a host whose libraries are modules. */
class ModulePathTest {
  private static final String MODULE =
      """
      module host {
        requires marcel.compiler;
        requires marcel.transform;
        provides marcel.transform.SyntaxTreeTransformation with host.Host;
      }
      """;

  private static final String HOST =
      """
      package host;
      import java.nio.file.*;
      import java.util.*;
      import marcel.parser.Cst;
      import marcel.transform.*;
      public class Host implements SyntaxTreeTransformation {
        public Optional<String> annotation() { return Optional.of("gone"); }
        public void transformSyntax(SyntaxSite site) {
          site.replaceTarget(List.of());
        }
        public static void main(String[] args) throws Exception {
          var source = marcel.lexer.Source.of("test.mcl", Files.readString(Path.of(args[0])));
          var compilation = marcel.compiler.Compiler.standard().compile(List.of(source));
          compilation.diagnostics().forEach(error -> System.out.println(error.render()));
          var main = compilation.load().loadClass("test").getMethod("main", String[].class);
          main.invoke(null, (Object) args);
        }
      }
      """;

  private static final String SCRIPT =
      """
      @gone fun Missing broken() -> nowhere
      list<int> numbers = [1, 2]
      println(numbers)
      try {
        Class.forName('marcel.lexer.Source')
      } catch (ClassNotFoundException e) {
        println('hidden')
      }
      """;

  @Test
  void aModuleProvidesATransformationAndScriptsSeeOnlyTheLibrary(@TempDir Path folder)
      throws Exception {
    Path classes = folder.resolve("classes");
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.matches(".*(marcel\\.[a-z]+|eclipse-collections).*"))
            .filter(entry -> !entry.contains("test-classes"))
            .collect(joining(File.pathSeparator));
    String[] options = {
      "-p",
      libraries,
      "-d",
      classes.toString(),
      Files.writeString(folder.resolve("module-info.java"), MODULE).toString(),
      Files.writeString(folder.resolve("Host.java"), HOST).toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();

    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                libraries + File.pathSeparator + classes,
                "-m",
                "host/host.Host",
                Files.writeString(folder.resolve("test.mcl"), SCRIPT).toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly("[1, 2]", "hidden");
    assertThat(host.waitFor()).isZero();
  }
}

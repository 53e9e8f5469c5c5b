package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped jars in an application, and the launcher's independence of that use. */
class EmbeddedEngineTest {
  private static final String HOST =
      """
      import javax.script.*;
      public class Host {
        public record Order(int quantity) {}
        public static void main(String[] args) throws Exception {
          ScriptEngine engine = new ScriptEngineManager().getEngineByName("marcel");
          engine.put("order", new Order(3));
          engine.eval("fun int twice(int n) -> n * 2");
          engine.eval("list<int> sizes = [twice(order.quantity())]\\nprintln(sizes)");
          System.out.println(((Invocable) engine).invokeFunction("twice", 21));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theEngineIsFoundOnAPlainClassPath() throws Exception {
    User user = new User(folder.resolve("home"));
    user.write("Host.java", HOST);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(user.run(java, "-cp", Checkout.DISTRIBUTION.resolve("lib") + "/*", "Host.java"))
        .isEqualTo(new Outcome(0, "[6]\n42\n", ""));
  }

  @Test
  void runningAFileLoadsNothingOfTheEmbedding() throws Exception {
    User user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");
    user.write("hello.mcl", "println('hello')");
    assertThat(user.run(Checkout.DISTRIBUTION.resolve("bin/marcl"), "hello.mcl"))
        .isEqualTo(new Outcome(0, "hello\n", ""));
    assertThat(Files.readAllLines(user.home.resolve("loaded.txt")))
        .anyMatch(line -> line.contains("marcel.compiler.program.StandardPipeline"))
        .noneMatch(
            line ->
                line.matches(
                    ".*(marcel\\.compiler\\.(host|engine|Embed)|runtime\\.Redirection|javax\\.script).*"));
  }
}

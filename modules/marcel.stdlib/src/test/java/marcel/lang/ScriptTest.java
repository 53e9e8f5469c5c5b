package marcel.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScriptTest {
  private final PrintStream originalOut = System.out;
  private final InputStream originalIn = System.in;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Script script = new Echo();

  private static class Echo extends Script {
    Echo() {}

    Echo(Binding binding) {
      super(binding);
    }

    @Override
    public Object run(String[] args) {
      return List.of(args);
    }
  }

  @BeforeEach
  void captureOutput() {
    System.setOut(new PrintStream(out, true, UTF_8));
  }

  @AfterEach
  void restoreStreams() {
    System.setOut(originalOut);
    System.setIn(originalIn);
  }

  private String printed() {
    return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  private static void input(String text) {
    // With a terminal attached, a script would read that instead.
    assumeFalse(hasTerminal());
    System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @SuppressWarnings("SystemConsoleNull") // JDK 25 returns null again.
  private static boolean hasTerminal() {
    return System.console() != null;
  }

  @Test
  void runWithoutArgumentsPassesNone() {
    assertThat(script.run()).isEqualTo(List.of());
  }

  @Test
  void printsEveryPrimitiveAsJavaDoes() {
    script.print(true);
    script.print('c');
    script.print(1);
    script.print(2L);
    script.print(0.1f);
    script.print(0.2);
    script.print(null);
    script.println();
    script.println(false);
    script.println('d');
    script.println(3);
    script.println(4L);
    script.println(0.3f);
    script.println(0.4);
    script.println(null);
    assertThat(printed()).isEqualTo("truec120.10.2null\nfalse\nd\n3\n4\n0.3\n0.4\nnull\n");
  }

  @Test
  void printsArraysByTheirElements() {
    Object[] cyclic = new Object[1];
    cyclic[0] = cyclic;
    script.println(new char[] {'o', 'k'});
    script.println(new byte[0]);
    script.println(new Object[] {new int[] {1, 2}, new String[] {"a", null}});
    script.print(cyclic);
    assertThat(printed()).isEqualTo("[o, k]\n[]\n[[1, 2], [a, null]]\n[[...]]");
  }

  @Test
  void overridingTheObjectMethodsCatchesPrimitivesToo() {
    List<Object> caught = new ArrayList<>();
    Script quiet =
        new Echo() {
          @Override
          public void println(Object value) {
            caught.add(value);
          }
        };
    quiet.println(1);
    quiet.println('c');
    assertThat(caught).containsExactly(1, 'c');
    assertThat(printed()).isEmpty();
  }

  @Test
  void readsLinesUntilTheEnd() {
    input("thé\r\n\nlast");
    assertThat(script.readLine()).isEqualTo("thé");
    assertThat(script.readLine()).isEmpty();
    assertThat(script.readPassword()).isEqualTo("last");
    assertThat(script.readLine()).isNull();
    assertThat(script.readPassword()).isNull();
  }

  @Test
  void formatsThePromptOnce() {
    input("a\nb\n");
    assertThat(script.readLine("%s %d%%? ", "%s", 5)).isEqualTo("a");
    assertThat(script.readPassword("pin %d: ", 2)).isEqualTo("b");
    assertThat(printed()).isEqualTo("%s 5%? pin 2: ");
  }

  @Test
  void leavesTheRestOfTheInputUnread() throws IOException {
    input("mine\nyours");
    assertThat(script.readLine()).isEqualTo("mine");
    assertThat(System.in.readAllBytes()).asString(UTF_8).isEqualTo("yours");
  }

  @Test
  void variablesLiveInTheBinding() {
    script.setVariable("a", 1);
    assertThat(script.getBinding().getVariables()).containsExactly(entry("a", 1));
    assertThat(new Echo(script.getBinding()).getVariable("a")).isEqualTo(1);
    assertThat(new Echo().getBinding().size()).isZero();

    script.setBinding(new Binding());
    assertThatThrownBy(() -> script.getVariable("a")).isInstanceOf(NoSuchPropertyException.class);
  }

  @Test
  void printingALineLoadsOnlyTwoLibraryClasses() throws Exception {
    URL[] path = {location(Script.class), location(ScriptTest.class)};
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      ((Runnable) loader.loadClass(OneLine.class.getName()).getConstructor().newInstance()).run();
    }
    assertThat(printed()).isEqualTo("hello\n");
    assertThat(loaded)
        .filteredOn(name -> !name.startsWith(ScriptTest.class.getName()))
        .containsExactlyInAnyOrder("marcel.lang.Script", "marcel.lang.runtime.Printing");
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  public static final class OneLine implements Runnable {
    @Override
    public void run() {
      new Script() {
        @Override
        public Object run(String[] args) {
          println("hello");
          return null;
        }
      }.run();
    }
  }
}

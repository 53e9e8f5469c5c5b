package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.reflect.Method;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class PatternSwitchesTest {
  private static final ClassLoader LOADER = PatternSwitchesTest.class.getClassLoader();

  /** Every feature of a switch on types: null, guards, several patterns and the default. */
  public interface Sample {
    static String describe(Object value) {
      return switch (value) {
        case null -> "null";
        case String text when text.isEmpty() -> "empty";
        case CharSequence text when text.length() > 3 -> "long";
        case String _ -> "short";
        case Integer _, Long _ -> "whole";
        case int[] _ -> "array";
        default -> "other";
      };
    }
  }

  private static final class Definer extends ClassLoader {
    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }

  @Test
  void aLinkedSwitchChoosesAsTheOriginalDoes() throws Exception {
    byte[] original = bytesOf(Sample.class);
    byte[] linked = PatternSwitches.link(original, LOADER);
    assertThat(dynamicSwitches(original)).isOne();
    assertThat(dynamicSwitches(linked)).isZero();

    Method describe = new Definer().define(linked).getMethod("describe", Object.class);
    List<Object> values =
        Arrays.asList(null, "", "text", "a", CharBuffer.wrap("a"), 1, 2L, new int[0], 0.5);
    for (Object value : values) {
      assertThat(describe.invoke(null, value)).isEqualTo(Sample.describe(value));
    }
  }

  @Test
  void aClassWithoutOneIsLeftAlone() throws IOException {
    byte[] original = bytesOf(PatternSwitchesTest.class);
    assertThat(PatternSwitches.link(original, LOADER)).isSameAs(original);
  }

  @Test
  void theShippedCheckerIsLinked() throws IOException {
    var jars = Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar").stream();
    var semantic = jars.filter(jar -> jar.getFileName().toString().startsWith("marcel.semantic"));
    try (JarFile jar = new JarFile(semantic.findFirst().orElseThrow().toFile());
        InputStream in =
            jar.getInputStream(
                jar.getEntry("marcel/semantic/check/expressions/Expressions.class"))) {
      assertThat(dynamicSwitches(in.readAllBytes())).isZero();
    }
  }

  private static byte[] bytesOf(Class<?> type) throws IOException {
    try (InputStream in = LOADER.getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }

  private static long dynamicSwitches(byte[] classFile) {
    return ClassFile.of().parse(classFile).methods().stream()
        .flatMap(method -> method.code().stream())
        .flatMap(code -> code.elementStream())
        .filter(
            element ->
                element instanceof InvokeDynamicInstruction call
                    && call.name().equalsString("typeSwitch"))
        .count();
  }
}

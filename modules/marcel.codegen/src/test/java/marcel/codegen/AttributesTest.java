package marcel.codegen;

import static marcel.codegen.FromSource.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.instruction.LocalVariable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What reflection, debuggers and other compilers read. */
class AttributesTest {
  @Test
  void whatThrowsIsBlamedOnItsOwnLine() {
    Loaded loaded =
        load(
            """
            class A {
              static fun int f(int which, int[] none, Object text) -> Math.max(0,
                when {
                  which == 4 -> 1 / (which - 4)
                  which == 5 -> none[
                    Math.abs(0)]
                  which == 7 -> text as int
                  else -> Integer.parseInt(
                    text.toString())
                })
            }
            """);

    for (int line : List.of(4, 5, 7, 8)) {
      Throwable thrown = catchThrowable(() -> loaded.call("A", "f", line, null, "text"));
      assertThat(thrown.getStackTrace())
          .filteredOn(frame -> frame.getClassName().equals("A"))
          .extracting(frame -> frame.getFileName() + ":" + frame.getLineNumber())
          .containsExactly("test.mcl:" + line);
    }
  }

  @Test
  void localsHaveNamesAndTemporariesDoNot() {
    Loaded loaded =
        load("class A { fun void f(int[] all) { for (int one in all) { long twice = one } } }");

    assertThat(loaded.method("A", "f").code().orElseThrow().elementList())
        .filteredOn(LocalVariable.class::isInstance)
        .extracting(local -> ((LocalVariable) local).name().stringValue())
        .containsExactlyInAnyOrder("this", "all", "one", "twice");
  }

  @Test
  void aMethodKeepsItsNamesExceptionsAndAnnotations() throws NoSuchMethodException {
    Method method =
        load("class A { @Deprecated(since = '2') fun void f(int a, long... b) throws IOException {} }")
            .type("A")
            .getMethod("f", int.class, long[].class);

    assertThat(method.getParameters()).extracting(Parameter::getName).containsExactly("a", "b");
    assertThat(method.isVarArgs()).isTrue();
    assertThat(method.getExceptionTypes()).containsExactly(IOException.class);
    assertThat(method.getAnnotation(Deprecated.class).since()).isEqualTo("2");
  }

  @Test
  void theLinkOfAnInnerClassIsMandatedAndHasNoAnnotations() {
    Loaded loaded = load("class A { class B { constructor(@Deprecated int size) {} } }");
    Constructor<?> constructor = loaded.type("A$B").getConstructors()[0];

    assertThat(constructor.getParameters())
        .extracting(p -> p.getName() + " " + p.isImplicit() + " " + p.getAnnotations().length)
        .containsExactly("this$0 true 0", "size false 1");
  }

  @Test
  void nestedClassesKeepTheirDeclaredFlagsAndLambdasAreOnlyNestmates() {
    Loaded loaded =
        load(
            """
            class A {
              private class Hidden { Runnable task = { println(1) } }
              protected static final class Shared {}
              interface Shape {}
              enum Side { LEFT }
            }
            """);
    Class<?> outer = loaded.type("A");

    assertThat(outer.getDeclaredClasses())
        .extracting(type -> Modifier.toString(type.getModifiers()) + " " + type.getSimpleName())
        .containsExactlyInAnyOrder(
            "private Hidden",
            "protected static final Shared",
            "public abstract static interface Shape",
            "public static final Side");
    assertThat(loaded.type("A$Side").isEnum()).isTrue();
    assertThat(loaded.type("A$Hidden").getDeclaredClasses()).isEmpty();
    assertThat(Arrays.stream(outer.getNestMembers()).map(Class::getName))
        .containsExactlyInAnyOrderElementsOf(loaded.names());
  }

  @Test
  void aNestedClassThatIsOnlyNamedIsListed() {
    Loaded loaded = load("class A { fun void f(Map.Entry entry) {} }");

    assertThat(loaded.model("A").findAttribute(Attributes.innerClasses()).orElseThrow().classes())
        .extracting(entry -> entry.innerClass().asInternalName())
        .containsExactly("java/util/Map$Entry");
  }

  @Test
  void constantsAreInTheirFields() throws ReflectiveOperationException {
    Loaded loaded =
        load(
            """
            class A {
              static final bool FLAG = true
              static final char MARK = `x`
              static final double ZERO = 0d
              static final double BELOW = -0d
            }
            """);

    assertThat(loaded.model("A").fields())
        .allMatch(field -> field.findAttribute(Attributes.constantValue()).isPresent());
    assertThat(loaded.type("A").getField("FLAG").get(null)).isEqualTo(true);
    assertThat(loaded.type("A").getField("MARK").get(null)).isEqualTo('x');
    assertThat(loaded.type("A").getField("BELOW").get(null)).hasToString("-0.0");
  }
}

package marcel.lang.dynamic;

import static marcel.lang.dynamic.Wrapping.dyn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.UnsupportedEncodingException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lang.DynamicObject;
import marcel.lang.lambda.Lambda0;
import org.junit.jupiter.api.Test;

class DynamicMembersTest {
  private final DynamicObject text = dyn("reef");

  private static Object call(Object receiver, String name, Object... arguments) {
    DynamicObject result = dyn(receiver).invokeMethod(name, Map.of(), arguments);
    return result == null ? null : result.getValue();
  }

  @Test
  void aFieldBelongsToOneWrapper() {
    text.registerField("depth", null);
    assertThat((Object) text.getProperty("depth")).isNull();
    text.setProperty("depth", dyn(4));
    assertThat(text.getProperty("depth").getValue()).isEqualTo(4);
    assertThatThrownBy(() -> text.registerField("depth", 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> text.setProperty("other", null))
        .isInstanceOf(MissingPropertyException.class);
    assertThatThrownBy(() -> dyn("reef").getProperty("depth"))
        .isInstanceOf(MissingPropertyException.class);
  }

  @Test
  void aFieldOfAMapIsAnEntryAndCollectionsHaveNone() {
    Map<String, Object> map = new HashMap<>(Map.of("a", 1));
    dyn(map).registerField("a", dyn(2));
    assertThat(map).containsExactly(entry("a", 2));
    for (Object value : List.of(List.of(), Set.of(), new ArrayDeque<>(), new int[0])) {
      assertThatThrownBy(() -> dyn(value).registerField("a", 1))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void everyOverloadOfRegisterMethodKeepsTheOrderOfArguments() throws Exception {
    int overloads = 0;
    for (Method overload : MethodRegistry.class.getMethods()) {
      Class<?>[] types = overload.getParameterTypes();
      if (types[1] == List.class) {
        continue;
      }
      List<Class<?>> classes =
          List.of(
              Integer.class,
              String.class,
              Long.class,
              Double.class,
              Float.class,
              Character.class,
              Boolean.class,
              Byte.class,
              Short.class,
              List.class);
      List<Object> samples =
          List.of(1, "s", 2L, 3.0, 4f, 'c', true, (byte) 5, (short) 6, List.of())
              .subList(0, types.length - 2);
      List<Object> arguments = new ArrayList<>(List.of("echo"));
      for (Class<?> type : classes.subList(0, samples.size())) {
        arguments.add(types[1] == Class.class ? type : new MethodParameter(type, type.getName()));
      }
      arguments.add(
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {types[types.length - 1]},
              (proxy, method, values) -> values == null ? List.of() : List.of(values)));
      DynamicObject target = dyn(0);
      overload.invoke(target, arguments.toArray());
      assertThat(call(target, "echo", samples.toArray())).isEqualTo(samples);
      overloads++;
    }
    assertThat(overloads).isEqualTo(21);
  }

  @Test
  void theFirstRegisteredMethodThatAcceptsWins() {
    text.registerMethod("concat", Number.class, it -> "number");
    text.registerMethod("concat", Integer.class, it -> "integer");
    assertThat(call(text, "concat", dyn(1))).isEqualTo("number");
    assertThat(call(text, "concat", (Object) null)).isEqualTo("number");
    assertThat(call(text, "concat", "s")).isEqualTo("reefs");
    assertThatThrownBy(() -> call(text, "concat", 1, 2)).isInstanceOf(MissingMethodException.class);
  }

  @Test
  void argumentsAreUnwrappedUnlessTheParameterIsDynamic() {
    text.registerMethod(
        "kinds", Object.class, DynamicObject.class, (a, b) -> List.of(a.getClass(), b.getClass()));
    assertThat(call(text, "kinds", dyn(1), 2))
        .isEqualTo(List.of(Integer.class, DynamicNumber.class));
  }

  @Test
  void namedArgumentsFillWhatPositionalOnesLeave() {
    text.registerMethod(
        "pair",
        new MethodParameter(String.class, "a"),
        new MethodParameter(String.class, "b"),
        (a, b) -> a + "-" + b);
    assertThat(text.invokeMethod("pair", Map.of("b", dyn("2"), "a", "1")).getValue())
        .isEqualTo("1-2");
    assertThat(text.invokeMethod("pair", Map.of("b", "2"), "1").getValue()).isEqualTo("1-2");
    for (Map<String, ?> named :
        List.<Map<String, ?>>of(
            Map.of(), Map.of("a", "2"), Map.of("b", 2), Map.of("b", "2", "c", "3"))) {
      assertThatThrownBy(() -> text.invokeMethod("pair", named, "1"))
          .isInstanceOf(MissingMethodException.class);
    }
  }

  @Test
  void badSignaturesAreRefused() {
    MethodParameter a = new MethodParameter(String.class, "a");
    Lambda0 constant = () -> 1;
    text.registerMethod("f", String.class, it -> 1);
    assertThatThrownBy(() -> text.registerMethod("f", a, it -> 2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("already");
    assertThatThrownBy(() -> text.registerMethod("g", int.class, it -> 2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("primitive");
    assertThatThrownBy(() -> text.registerMethod("g", a, a, (x, y) -> 2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'a'");
    assertThatThrownBy(
            () -> text.registerMethod("g", List.of(a, new MethodParameter(Long.class)), constant))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("2 parameters");
  }

  @Test
  void anUnsupportedOperatorIsAMethodCall() {
    text.registerMethod("multiply", Integer.class, n -> "reef".repeat((Integer) n));
    assertThat(text.multiply(2).getValue()).isEqualTo("reefreef");
    assertThat(dyn(LocalDate.of(2024, 1, 31)).plus(Period.ofDays(1)).getValue())
        .isEqualTo(LocalDate.of(2024, 2, 1));
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void theMostSpecificPublicMethodIsCalled() {
    assertThat(call(text, "substring", dyn(1), 3)).isEqualTo("ee");
    assertThat(call(new ArrayList<>(List.of(5, 0)), "remove", 0)).isEqualTo(5);
    assertThat(call(new ArrayList<>(List.of(5L)), "remove", 5L)).isEqualTo(true);
    assertThat(call(new StringBuilder(), "append", 1)).hasToString("1");
    assertThat(call(new StringBuilder(), "append", 'c')).hasToString("c");
    assertThat(call(new StringBuilder(), "append", 0.1f)).hasToString("0.1");
    assertThat(call(new StringBuilder(), "append", (Object) null)).hasToString("null");
    assertThat(call(new ArrayList<>(), "clear")).isNull();
  }

  @Test
  void argumentsConvertAsInCompiledCode() {
    assertThat(call(Duration.ZERO, "plusSeconds", 1)).isEqualTo(Duration.ofSeconds(1));
    assertThat(call(text, "indexOf", 'f')).isEqualTo(3);
    assertThat(call("%s-%s", "formatted", 1, dyn("b"))).isEqualTo("1-b");
    assertThat(call("x", "formatted")).isEqualTo("x");
    assertThat(call(List.of(1, 2), "containsAll", (Object) new int[] {2})).isEqualTo(true);
    assertThatThrownBy(() -> call(text, "charAt", 1L)).isInstanceOf(MissingMethodException.class);
    assertThatThrownBy(() -> call(text, "charAt", (Object) null))
        .isInstanceOf(MissingMethodException.class);
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void methodsOfHiddenClassesAreReached() {
    assertThat(call(List.of("a"), "get", 0)).isEqualTo("a");
    assertThat(call(new HashMap<>(Map.of("k", 1)).entrySet().iterator().next(), "getKey"))
        .isEqualTo("k");
    assertThat(call(new StringBuilder("abc"), "length")).isEqualTo(3);
    assertThat(call(String.CASE_INSENSITIVE_ORDER, "compare", "a", "A")).isEqualTo(0);
    assertThat(call(new Boat(), "sail", "west")).isEqualTo("to west");
  }

  @Test
  void onlyPublicMethodsCount() {
    assertThatThrownBy(() -> call(new Boat(), "moor")).isInstanceOf(MissingMethodException.class);
  }

  @Test
  void publicMethodsTakeNamedArguments() {
    assertThat(dyn(new Boat()).invokeMethod("sail", Map.of("heading", "east")).getValue())
        .isEqualTo("to east");
  }

  @Test
  void exceptionsPassThrough() {
    text.registerMethod(
        "fail",
        () -> {
          throw new ArithmeticException();
        });
    assertThatThrownBy(() -> call(text, "fail")).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> call(text, "getBytes", "no such"))
        .isInstanceOf(UnsupportedEncodingException.class);
  }

  static final class Boat {
    public String sail(String heading) {
      return "to " + heading;
    }

    void moor() {}
  }
}

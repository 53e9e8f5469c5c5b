package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.PrintStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntSupplier;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import marcel.compiler.EmbeddingTest.Order;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("marcel");
  private final Invocable invocable = (Invocable) engine;
  private final Compilable compilable = (Compilable) engine;
  private final StringWriter out = new StringWriter();

  interface Calculator {
    double add(int a, int b);

    default double twice(int n) {
      return add(n, n);
    }
  }

  @BeforeEach
  void capture() {
    engine.getContext().setWriter(out);
  }

  private ScriptException failure(String text) {
    return catchThrowableOfType(ScriptException.class, () -> engine.eval(text));
  }

  @Test
  void theFactoryWritesValidCode() throws Exception {
    var factory = manager.getEngineByExtension("mcl").getFactory();
    String text = "\"it's\" $x ${y} \\n \r\n é";
    assertThat(
            engine.eval(
                new StringReader(
                    factory.getProgram(
                        factory.getOutputStatement(text),
                        factory.getMethodCallSyntax("Math", "max", "1", "2")))))
        .isEqualTo(2);
    assertThat(out).hasToString(text + System.lineSeparator());
  }

  @Test
  void bindingsAreTypedByTheirValues() throws Exception {
    engine.put("n", 20);
    engine.put("order", new Order(2, 3));
    engine.put("day", DayOfWeek.MONDAY);
    engine.put("digits", new int[] {4, 5});
    engine.put("not a name", 1);
    manager.put("title", "global");
    assertThat(engine.eval("n + order.quantity() + day.value + digits[1] + title.length()"))
        .isEqualTo(34);
    assertThat(failure("title.lenght()"))
        .hasMessageContainingAll("String", "did you mean 'length'");
    engine.put("title", 1.5);
    assertThat(engine.eval("title * 2")).isEqualTo(3.0);
  }

  @Test
  void aValueOfAHiddenClassHasItsPublicType() throws Exception {
    engine.put("items", List.of(7));
    engine.put("fixed", Arrays.asList(1, 2));
    engine.put("table", Map.of("k", "v"));
    engine.put("path", Path.of("a", "b"));
    engine.put("lambda", (IntSupplier) () -> 3);
    engine.put(
        "proxy",
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {IntSupplier.class}, (_, _, _) -> 4));
    engine.put("secret", new EmbeddingTest.Secret());
    engine.put("nothing", null);
    assertThat(
            engine.eval(
                "\"${items.get(0)} ${table['k']} ${path.nameCount} ${lambda.getAsInt() + proxy.getAsInt()} $secret ${nothing == null}\""))
        .isEqualTo("7 v 2 7 Secret[] true");
    assertThat(engine.eval("fixed = List.of(3)\nnothing = 'now'\nfixed.size()")).isEqualTo(1);
  }

  @Test
  void assignmentsFlowBackToTheScopeOfTheVariable() throws Exception {
    engine.put("local", 1);
    manager.put("shared", 10);
    engine.eval("local += 1\nshared += 1\nfresh = [1, 2] as list<int>\nint hidden = 0");
    engine.eval("fresh = [3]");
    assertThat(engine.get("local")).isEqualTo(2);
    assertThat(manager.get("shared")).isEqualTo(11);
    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE)).containsOnlyKeys("local", "fresh");
    assertThat(engine.get("fresh")).isEqualTo(List.of(3));
  }

  @Test
  void aCompiledScriptTakesItsTypesFromEachRun() throws Exception {
    CompiledScript script = compilable.compile("a + a");
    assertThat(script.eval(new SimpleBindings(new HashMap<>(Map.of("a", 2))))).isEqualTo(4);
    assertThat(script.eval(new SimpleBindings(new HashMap<>(Map.of("a", "x"))))).isEqualTo("xx");
    assertThatThrownBy(script::eval)
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("unknown name 'a'");
    assertThatThrownBy(() -> compilable.compile("a +")).isInstanceOf(ScriptException.class);
    assertThatThrownBy(() -> compilable.compile("println(a)\nint n = new Date()"))
        .hasMessageContaining("line number 2");
  }

  @Test
  void aCompiledScriptIsNotCompiledAgainForTheSameTypes() throws Exception {
    engine.put("n", 1);
    CompiledScript script = compilable.compile("class P {}\np = new P()\nn++\ngetClass()");
    assertThat(script.eval()).isSameAs(script.eval());
    assertThat(engine.get("n")).isEqualTo(3);
  }

  @Test
  void oneCompiledScriptServesManyContextsAtOnce() throws Exception {
    CompiledScript script = compilable.compile("async { println(n) }\nn * 2");
    List<Future<String>> results = new ArrayList<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
      for (int i = 0; i < 64; i++) {
        ScriptContext context = new SimpleScriptContext();
        context.setWriter(new StringWriter());
        context.setAttribute("n", i, ScriptContext.ENGINE_SCOPE);
        results.add(
            threads.submit(
                () -> script.eval(context) + " " + context.getWriter().toString().strip()));
      }
    }
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get()).isEqualTo(2 * i + " " + i);
    }
  }

  @Test
  void functionsLastWithTheirScriptsFields() throws Exception {
    engine.eval(
        "private int count = 0\nfun int next(int step = 1, int times = 1) { count += step * times\nreturn count }");
    engine.eval("static fun String shout(String text) -> text.toUpperCase()");
    assertThat(invocable.invokeFunction("next", 2, 1)).isEqualTo(2);
    assertThat(invocable.invokeFunction("shout", "a")).isEqualTo("A");
    assertThat(engine.eval("fun int more() -> next(times: 3)\nnext()\nshout(\"at ${more()}\")"))
        .isEqualTo("AT 6");
    engine.eval("fun int next() -> -1");
    assertThat(invocable.invokeFunction("next")).isEqualTo(-1);
    assertThat(invocable.invokeFunction("more")).isEqualTo(9);
  }

  @Test
  void classesLastAndCanBeDeclaredAgain() throws Exception {
    engine.put(ScriptEngine.FILENAME, "shapes.mcl");
    engine.eval("class Point { int x = 1 }\nfun Point origin() -> new Point()\np = new Point()");
    assertThat(engine.eval("p.x + new Point().x + origin().x")).isEqualTo(3);
    assertThat(engine.eval("class Point { int y = 5 }\np = new Point()\np.y + origin().x"))
        .isEqualTo(6);
    assertThat(engine.eval("Point q = p\nq.y + origin().x")).isEqualTo(6);
  }

  @Test
  void scriptsCompiledUnderOneNameCanMeetLater() throws Exception {
    engine.put(ScriptEngine.FILENAME, "rules.mcl");
    CompiledScript first = compilable.compile("fun int one() -> 1");
    CompiledScript second = compilable.compile("fun int two() -> 2");
    first.eval();
    second.eval();
    assertThat(engine.eval("one() + two()")).isEqualTo(3);
  }

  @Test
  void aMissingFunctionDiffersFromOneThatFails() throws Exception {
    engine.eval(
        "fun Object poke(dynobj target) {\n  return target.absent()\n}\nprivate fun int own() -> 1");
    assertThatThrownBy(() -> invocable.invokeFunction("absent"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeFunction("own"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeFunction("poke", 1, 2))
        .isInstanceOf(NoSuchMethodException.class);
    assertThat(
            catchThrowableOfType(ScriptException.class, () -> invocable.invokeFunction("poke", 1))
                .getLineNumber())
        .isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.invokeMethod(null, "poke"));
  }

  @Test
  void functionsAndMethodsImplementInterfaces() throws Exception {
    assertThat(invocable.getInterface(Calculator.class)).isNull();
    Object adder =
        engine.eval(
            "fun int add(int a, int b) -> a + b\nfun void run() { print('ran') }\nclass Odd { fun int add(int a, int b) -> a / b }\nnew Odd()");
    assertThat(invocable.getInterface(Calculator.class).twice(4)).isEqualTo(8.0);
    invocable.getInterface(Runnable.class).run();
    assertThat(out).hasToString("ran");
    assertThat(invocable.invokeMethod(adder, "add", 6, 2)).isEqualTo(3);
    assertThatThrownBy(() -> invocable.getInterface(adder, Calculator.class).add(1, 0))
        .isInstanceOf(ArithmeticException.class);
    assertThat(invocable.getInterface(adder, Runnable.class)).isNull();
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.getInterface(String.class));
  }

  @Test
  void aCompileErrorHasFileLineAndColumn() {
    engine.put(ScriptEngine.FILENAME, "rules/tax.mcl");
    ScriptException failure = failure("int n = 1\nn + missing\nother");
    assertThat(failure)
        .extracting(
            ScriptException::getFileName,
            ScriptException::getLineNumber,
            ScriptException::getColumnNumber)
        .containsExactly("rules/tax.mcl", 2, 5);
    assertThat(failure.getSuppressed()).singleElement().asString().contains("'other'");
  }

  @Test
  void aRunTimeErrorHasItsLineAndCause() {
    engine.put(ScriptEngine.FILENAME, "tax.mcl");
    ScriptException failure =
        failure("fun int parse(String text) {\n  return Integer.parseInt(text)\n}\nparse('x')");
    assertThat(failure)
        .hasCauseInstanceOf(NumberFormatException.class)
        .extracting(ScriptException::getFileName, ScriptException::getLineNumber)
        .containsExactly("tax.mcl", 2);
    assertThat(failure("\nfun int down(int n) -> down(n + 1)\ndown(0)"))
        .hasCauseInstanceOf(StackOverflowError.class);
    assertThat(failure("\n\nthrow new IOException()").getLineNumber()).isEqualTo(3);
    assertThat(failure("\nstatic int n = Integer.parseInt('x')").getLineNumber()).isEqualTo(2);
  }

  @Test
  void everyPrintGoesToTheContextsWriter() throws Exception {
    PrintStream standard = System.out;
    engine.put("standard", standard);
    Object untouched =
        engine.eval(
            """
            class Speaker { fun void speak() { print('class ') } }
            static fun void quiet() { print('static ') }
            async fun void task() { new Speaker().speak() }
            private int early = announce()
            fun int announce() { print('field '); return 1 }
            new Speaker().speak()
            quiet()
            async { await(task()) }
            Thread thread = new Thread({ -> quiet() })
            thread.start()
            thread.join()
            print(1.5)
            System.out === standard
            """);
    assertThat(untouched).isEqualTo(true);
    assertThat(out).hasToString("field class static class static 1.5");

    ScriptContext other = new SimpleScriptContext();
    other.setWriter(new StringWriter());
    engine.eval("announce()", other);
    assertThat(other.getWriter()).hasToString("field ");
  }
}

package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import marcel.lang.Binding;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  private static final Embedding MARCEL = Embedding.standard();

  public record Order(int quantity, double price) {}

  public static final class Lamp {
    public int level;

    public String describe() {
      return "level " + level;
    }
  }

  record Secret() {}

  @Test
  void runningOutOfStackWhileCompilingIsAnError() {
    Embedding shallow =
        Embedding.standard()
            .allowingClasses(
                _ -> {
                  throw new StackOverflowError();
                });
    String text = "new java.io.File('a').hashCode()";
    assertThat(List.of(shallow.script(text), shallow.formula(text, Runnable.class)))
        .flatExtracting(Compiled::diagnostics)
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.TOO_LARGE, Problem.TOO_LARGE);
  }

  @Test
  void runsTextWithTheHostsVariables() {
    Embedding marcel = MARCEL.withVariable("price", double.class);
    EmbeddedScript gross = marcel.script("price * 1.5").orElseThrow();
    assertThat(gross.run(Map.of("price", 10.0))).isEqualTo(15.0);
  }

  @Test
  void anOptionalLibraryThatIsNotOfferedIsCalledMissing() {
    assertThat(Embedding.standard().script("import marcel.json.DynamicJson").diagnostics())
        .flatExtracting(Diagnostic::hints)
        .containsExactly(
            new Diagnostic.Help(
                "marcel.json is an optional library, and is not on the class path"));
  }

  @Test
  void aTextWithoutStatementsRunsToNull() {
    assertThat(MARCEL.script("").orElseThrow().run()).isNull();
    assertThat(MARCEL.script("class A {}").orElseThrow().run()).isNull();
  }

  @Test
  void strictHoldsForScriptsAndFormulas() {
    Embedding strict = MARCEL.withStrict(true).withImport(Order.class);
    String text = "System.getenv('HOME').length()";
    assertThat(MARCEL.script(text).diagnostics()).isEmpty();
    assertThat(strict.script(text).diagnostics())
        .map(Diagnostic::problem)
        .containsExactly(Problem.NULLABLE);
    assertThat(strict.formula(text, IntSupplier.class).hasErrors()).isTrue();
    assertThat(
            strict
                .withVariable("name", String.class)
                .formula("name.length()", ToIntFunction.class, "name")
                .diagnostics())
        .isEmpty();
    assertThat(
            strict
                .withVariable("name", String.class)
                .withDelegate(new Order(1, 2))
                .script("name.length()")
                .orElseThrow()
                .run(Map.of("name", "Ada")))
        .isEqualTo(3);
  }

  @Test
  void errorsAreValues() {
    Compiled<EmbeddedScript> compiled =
        MARCEL.script(Source.of("rule.mcl", "int n = 1\nn + missing"));
    assertThat(compiled.hasErrors()).isTrue();
    assertThat(compiled.diagnostics())
        .singleElement()
        .extracting(Diagnostic::problem, Diagnostic::line, Diagnostic::column)
        .containsExactly(Problem.UNKNOWN_NAME, 2, 5);
    CompilationException thrown =
        catchThrowableOfType(CompilationException.class, compiled::orElseThrow);
    assertThat(thrown).hasMessageStartingWith("rule.mcl:2:5: error[unknown-name]");
    assertThat(thrown.diagnostics()).isEqualTo(compiled.diagnostics());
  }

  @Test
  void theHostsClassesAreVisibleOnlyWhenItAsks() {
    String text = "new marcel.lexer.Span(2, 3)";
    assertThat(MARCEL.script(text).hasErrors()).isTrue();
    assertThatThrownBy(MARCEL.script("Class.forName('marcel.lexer.Span')").orElseThrow()::run)
        .isInstanceOf(ClassNotFoundException.class);
    assertThat(MARCEL.withClassesOf(getClass().getClassLoader()).script(text).orElseThrow().run())
        .isEqualTo(new Span(2, 3));
    assertThat(MARCEL.withImport(Order.class).script("new Order(1, 2.0)").orElseThrow().run())
        .isEqualTo(new Order(1, 2));
    assertThat(
            MARCEL
                .withVariable("order", Order.class)
                .script("order.quantity() * order.price()")
                .orElseThrow()
                .run(Map.of("order", new Order(2, 3))))
        .isEqualTo(6.0);
  }

  @Test
  void theTextsOwnNamesHideImportedOnes() {
    Embedding marcel = MARCEL.withImport(java.sql.Date.class).withImport(Order.class);
    assertThat(marcel.script("Date.class").orElseThrow().run()).isEqualTo(java.sql.Date.class);
    assertThat(marcel.script("import java.util.Date\nDate.class").orElseThrow().run())
        .isEqualTo(java.util.Date.class);
    assertThat(marcel.script("class Order {}\nOrder.class.name").orElseThrow().run())
        .isEqualTo("Order");
  }

  @Test
  void aDelegatesMembersAreInScope() {
    Lamp lamp = new Lamp();
    assertThat(
            MARCEL
                .withDelegate(lamp)
                .script("package rules\nlevel = 4\nlevel++\ndescribe()")
                .orElseThrow()
                .run())
        .isEqualTo("level 5");
    assertThat(lamp.level).isEqualTo(5);
  }

  @Test
  void assignmentsReachABindingButNotAMap() {
    EmbeddedScript script =
        MARCEL.withVariable("n", int.class).script("n += 1\nfresh = 'new'\nn").orElseThrow();
    assertThat(script.run(Map.of("n", 1))).isEqualTo(2);
    Binding binding = new Binding();
    binding.setVariable("n", 5);
    script.run(binding);
    script.printingTo(new StringWriter()).run(binding);
    assertThat(binding.getVariables()).isEqualTo(Map.of("n", 7, "fresh", "new"));
  }

  @Test
  void aVariableNamedArgsGivesTheArguments() {
    assertThat(MARCEL.script("args[1]").orElseThrow().run(Map.of("args", new String[] {"a", "b"})))
        .isEqualTo("b");
  }

  @Test
  void theHostsMistakesAreRefusedBeforeAnythingRuns() {
    EmbeddedScript script = MARCEL.withVariable("n", int.class).script("n").orElseThrow();
    assertThatIllegalArgumentException()
        .isThrownBy(script::run)
        .withMessageContaining("'n' has no value");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> script.run(Map.of("n", "1")))
        .withMessageContaining("declared as int");
    for (String name : List.of("", "a b", "while", "1x", " a", "#a")) {
      assertThatIllegalArgumentException().isThrownBy(() -> MARCEL.withVariable(name, int.class));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MARCEL.withVariable("s", Secret.class))
        .withMessageContaining("public");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MARCEL.withDelegate(new Secret()))
        .withMessageContaining("public");
  }

  @Test
  void whatAScriptThrowsArrivesAsItIs() {
    String failure = "fun int fail() { throw new IOException('no') }\n";
    for (String use : List.of("fail()", "private int n = fail()")) {
      assertThatThrownBy(MARCEL.script(failure + use).orElseThrow()::run)
          .isInstanceOf(IOException.class)
          .hasMessage("no");
    }
  }

  @Test
  void manyThreadsCompileAndRunAtOnce() throws Exception {
    Embedding marcel = MARCEL.withVariable("n", int.class);
    EmbeddedScript shared =
        marcel
            .script(
                "private int calls = 0\nstatic fun void say(int n) { print(n) }\ncalls++\nsay(n)\nn + calls")
            .orElseThrow();
    List<Future<String>> results = new ArrayList<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
      for (int i = 0; i < 64; i++) {
        int n = i;
        results.add(
            threads.submit(
                () -> {
                  StringWriter out = new StringWriter();
                  Object own = marcel.script("n * " + n).orElseThrow().run(Map.of("n", 2));
                  Object common = shared.printingTo(out).run(Map.of("n", n));
                  return own + " " + common + " " + out;
                }));
      }
    }
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get()).isEqualTo(2 * i + " " + (i + 1) + " " + i);
    }
  }

  @Test
  void aLambdaPrintsToItsScriptsWriterAfterTheRun() {
    StringWriter out = new StringWriter();
    Runnable later =
        (Runnable)
            MARCEL
                .script("Runnable r = { -> print('late') }\nr")
                .orElseThrow()
                .printingTo(out)
                .run();
    later.run();
    assertThat(out).hasToString("late");
  }

  /** Its fields give the generic types that a host might. */
  public static final class Shop<T extends Number> {
    public Map<String, List<Order>> orders = Map.of("ann", List.of(new Order(2, 1.5)));
    public List<? extends CharSequence>[] notes;
    public List<T> amounts = List.of();
    List<Secret> secrets = List.of();
  }

  private static Embedding withField(String name) throws NoSuchFieldException {
    return MARCEL.withVariable(name, Shop.class.getDeclaredField(name).getGenericType());
  }

  @Test
  void aVariablesTypeArgumentsAreKnown() throws Exception {
    EmbeddedScript script =
        withField("orders").script("orders['ann'].sumBy { it.quantity() }").orElseThrow();
    assertThat(script.run(Map.of("orders", new Shop<Long>().orders))).isEqualTo(2);
    assertThat(withField("notes").script("notes[0][0].length()").diagnostics()).isEmpty();
    assertThat(withField("amounts").script("amounts[0].intValue()").diagnostics()).isEmpty();
    assertThat(
            withField("orders")
                .withVariable("orders", Map.class)
                .script("orders['ann'].size()")
                .hasErrors())
        .isTrue();
    assertThatThrownBy(() -> withField("secrets"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Secret");
  }

  @Test
  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  void aFormulasParameterHasTheVariablesTypeArguments() throws Exception {
    ToDoubleFunction<Object> price =
        withField("orders")
            .formula("orders['ann'][0].price()", ToDoubleFunction.class, "orders")
            .orElseThrow();
    assertThat(price.applyAsDouble(new Shop<Long>().orders)).isEqualTo(1.5);
    assertThat(
            withField("amounts")
                .formula("amounts[0].intValue()", ToDoubleFunction.class, "amounts")
                .diagnostics())
        .isEmpty();
  }
}

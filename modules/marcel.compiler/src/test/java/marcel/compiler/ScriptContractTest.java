package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Point;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Javadoc of {@code javax.script} asks of every engine. */
class ScriptContractTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("marcel");
  private final Compilable compilable = (Compilable) engine;

  @Test
  void argvGivesTheArgumentsUnlessAVariableDoes() throws Exception {
    CompiledScript script = compilable.compile("String.join('+', args)");
    assertThat(script.eval()).isEqualTo("");
    engine.put(ScriptEngine.ARGV, new String[] {"a", "b"});
    assertThat(script.eval()).isEqualTo("a+b");
    engine.put(ScriptEngine.ARGV, new Object[] {1, 'c'});
    assertThat(script.eval()).isEqualTo("1+c");
    engine.put("args", new String[] {"own"});
    assertThat(script.eval()).isEqualTo("own");
  }

  @ParameterizedTest
  @CsvSource({
    "Label.length(), 3",
    "Label?.length(), 3",
    "Label[1], b",
    "Label.class.simpleName, String",
    "Label.empty, false",
    "Spot.@x, 4",
    "Spot.location.@y, 5"
  })
  void aCapitalisedNameMayBeBoundAfterCompiling(String text, String result) throws Exception {
    CompiledScript script = compilable.compile(text);
    assertThatThrownBy(script::eval).isInstanceOf(ScriptException.class);
    engine.put("Label", "abc");
    engine.put("Spot", new Point(4, 5));
    assertThat(script.eval()).hasToString(result);
  }

  @Test
  void theNameOfAMetaAnnotationMayBeBoundAfterCompiling() throws Exception {
    CompiledScript script = compilable.compile("data.size() + data[0]");
    assertThatThrownBy(script::eval).hasMessageContaining("unknown name 'data'");
    engine.put("data", new int[] {5});
    assertThat(script.eval()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new Label()", "Label l = null", "1 as Label", "import a.Label"})
  void aNameThatMustBeATypeIsRefusedAtOnce(String text) {
    assertThatThrownBy(() -> compilable.compile(text))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("unknown-type");
  }

  @Test
  void aContextMayComputeAndWatchItsAttributes() throws Exception {
    List<String> assigned = new ArrayList<>();
    ScriptContext context =
        new SimpleScriptContext() {
          @Override
          public Object getAttribute(String name) {
            return name.equals("answer") ? 42 : super.getAttribute(name);
          }

          @Override
          public void setAttribute(String name, Object value, int scope) {
            assigned.add(name + "=" + value);
            super.setAttribute(name, value, scope);
          }
        };
    assertThat(engine.eval("half = answer / 2\nhalf + 1", context)).isEqualTo(22);
    assertThat(assigned).containsExactly("half=21");
  }

  @Test
  void aContextMayKeepItsBindingsElsewhere() throws Exception {
    Bindings own = new SimpleBindings();
    own.put("n", 1);
    ScriptContext context =
        new SimpleScriptContext() {
          @Override
          public Bindings getBindings(int scope) {
            return scope == ENGINE_SCOPE ? own : null;
          }
        };
    engine.eval("n += 1", context);
    assertThat(own).containsEntry("n", 2);
  }

  @Test
  void nullsAreRefused() {
    ScriptEngineFactory factory = engine.getFactory();
    List<ThrowingCallable> calls =
        List.of(
            () -> factory.getProgram("a", null),
            () -> factory.getProgram((String[]) null),
            () -> factory.getMethodCallSyntax(null, "m"),
            () -> factory.getMethodCallSyntax("o", null),
            () -> factory.getMethodCallSyntax("o", "m", "a", null),
            () -> factory.getOutputStatement(null),
            () -> factory.getParameter(null),
            () -> engine.eval((String) null),
            () -> engine.eval((Reader) null),
            () -> engine.eval("1", (ScriptContext) null),
            () -> compilable.compile((String) null),
            () -> compilable.compile("1").eval((ScriptContext) null));
    assertThat(calls).allSatisfy(call -> assertThatNullPointerException().isThrownBy(call));
  }
}

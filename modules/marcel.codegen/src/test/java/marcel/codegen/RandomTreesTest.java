package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import marcel.lexer.Diagnosed;
import marcel.lexer.Problem;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.Primitive;
import org.junit.jupiter.api.Test;

/** For a longer run, set the system property {@code marcel.trees} to the number of trees. */
class RandomTreesTest {
  private static final int TREES = Integer.getInteger("marcel.trees", 1000);

  @Test
  void generatedCodeDoesWhatTheInterpreterDoes() {
    int compared = 0;
    for (int seed = 0; seed < TREES; seed++) {
      try {
        compared += compare(seed) ? 1 : 0;
      } catch (RuntimeException | LinkageError failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
    assertThat(compared).isGreaterThan(TREES * 9 / 10);
  }

  /** Returns false for a tree whose copied finalizers outgrow a method. */
  private static boolean compare(int seed) {
    RandomTrees trees = new RandomTrees(seed);
    Expression body = trees.body(3 + seed % 6);
    Program program = HandBuilt.program(Primitive.LONG, List.of(trees.trace, trees.argument), body);
    Diagnosed<List<CompiledClass>> generated = Generator.generate(program);
    if (generated.hasErrors()) {
      assertThat(generated.diagnostics()).allMatch(error -> error.problem() == Problem.TOO_LARGE);
      return false;
    }
    assertThat(Generator.generate(program)).as("seed %d again", seed).isEqualTo(generated);
    Loaded loaded = new Loaded(generated);
    loaded.names().forEach(loaded::type);
    for (long argument : new long[] {0, 7}) {
      String expected =
          outcome(
              trace ->
                  new Interpreter(Map.of())
                      .with(trees.trace, trace)
                      .with(trees.argument, argument)
                      .call(body));
      assertThat(outcome(trace -> loaded.call("Subject", "test", trace, argument)))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
    return true;
  }

  private static String outcome(Function<Trace, Object> program) {
    Trace trace = new Trace();
    try {
      return program.apply(trace) + " after " + trace;
    } catch (ArithmeticException thrown) {
      // The JIT may drop the message.
      return "division by zero after " + trace;
    } catch (IllegalStateException thrown) {
      return thrown + " after " + trace;
    }
  }
}

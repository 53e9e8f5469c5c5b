package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import marcel.codegen.lower.loops.Sinks.SinkCode;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Writes one loop for a row of stages. Each element goes through all of them before the next.
 *
 * <pre>
 * xs.filter { it > 0 }.sumBy { it * it }
 *
 * int sum = 0
 * for (int element in xs) if (element > 0) sum += element * element
 * </pre>
 */
final class LoopWriter {
  private final List<Stage> stages;
  private final @Nullable Expression seed;
  private final List<Expression> beforeLoop = new ArrayList<>();
  private Expression capacity;
  private @Nullable Expression result;

  private LoopWriter(List<Stage> stages, @Nullable Expression seed) {
    this.stages = stages;
    this.seed = seed;
    this.capacity = new LoopCode(stages.getFirst().span()).integer(0);
  }

  /** {@return the loop, with the value of the last stage} */
  static Expression write(List<Stage> stages, ReadLocal self, @Nullable Expression seed) {
    return new LoopWriter(stages, seed).loop(self);
  }

  private Expression loop(ReadLocal self) {
    Stage first = stages.getFirst();
    LoopCode code = new LoopCode(first.span());
    if (first.form().asksSize()) {
      ReadLocal size = code.declare(beforeLoop, LoopCode.INT, first.walk().size(self, code));
      capacity = onlyMaps() ? size : capacity;
    }
    LocalSymbol element = LocalSymbol.temporary(first.walk().element(), code.span());
    ReadLocal current = new ReadLocal(element, code.span());
    beforeLoop.add(
        first.walk().loop(self, element, cursor -> throughStages(0, current, cursor), code));
    return code.block(beforeLoop, Objects.requireNonNull(result));
  }

  private boolean onlyMaps() {
    for (Stage stage : stages) {
      if (stage.form().step() != Step.MAP) {
        return false;
      }
    }
    return true;
  }

  /** {@return the code that takes a value through the stages from {@code position} on} */
  private Expression throughStages(int position, Expression value, Walk.@Nullable Cursor cursor) {
    Stage stage = stages.get(position);
    LoopCode code = new LoopCode(stage.span());
    Lambda lambda = stage.lambda();
    // The value may be an earlier stage's lambda, which runs even if this stage has stopped.
    List<Expression> before = new ArrayList<>();
    boolean isReady = lambda == null || (position == 0 && value instanceof ReadLocal);
    Expression element = isReady ? value : code.declare(before, stage.walk().element(), value);
    StageState state = new StageState(code, element, beforeLoop, cursor);

    UnaryOperator<Expression> next = handed -> throughStages(position + 1, handed, null);
    Expression accumulator = null;
    if (position == stages.size() - 1) {
      SinkCode sink = new Sinks(state, stage.type()).of(stage.form().sink(), capacity, seed);
      next = sink.accept();
      accumulator = sink.accumulator();
      result = sink.result();
    }
    Expression answer =
        lambda == null
            ? element
            : LambdaBodies.inline(lambda, arguments(stage, lambda, state, accumulator));
    return code.block(before, state.untilStopped(stage.form().step().code(state, answer, next)));
  }

  private static List<Expression> arguments(
      Stage stage, Lambda lambda, StageState state, @Nullable Expression accumulator) {
    LoopCode code = state.code();
    Expression element = state.element();
    if (lambda.parameters().size() == 1) {
      return List.of(element);
    } else if (accumulator != null) {
      return List.of(accumulator, element);
    } else if (stage.walk().isOverMap()) {
      return List.of(
          code.call(LoopCode.OBJECT, element, "getKey"),
          code.call(LoopCode.OBJECT, element, "getValue"));
    }
    return List.of(element, code.increment(state.variable(LoopCode.INT, code.integer(-1))));
  }
}

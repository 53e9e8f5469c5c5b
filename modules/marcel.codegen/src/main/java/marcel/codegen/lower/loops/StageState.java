package marcel.codegen.lower.loops;

import java.util.List;
import java.util.Objects;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** One stage's share of a loop, while it is being written. */
final class StageState {
  private final LoopCode code;
  private final Expression element;
  private final List<Expression> beforeLoop;
  private final Walk.@Nullable Cursor cursor;
  private @Nullable ReadLocal isRunning;

  /** Takes the walk's cursor if this is the loop's first stage. */
  StageState(
      LoopCode code,
      Expression element,
      List<Expression> beforeLoop,
      Walk.@Nullable Cursor cursor) {
    this.code = code;
    this.element = element;
    this.beforeLoop = beforeLoop;
    this.cursor = cursor;
  }

  LoopCode code() {
    return code;
  }

  /** {@return the element that has reached this stage} */
  Expression element() {
    return element;
  }

  /** {@return the test whether another element follows, which only the first stage can make} */
  Expression hasMore() {
    return Objects.requireNonNull(cursor).hasMore();
  }

  /** {@return a variable that lasts from one element to the next} */
  ReadLocal variable(Type type, Expression initial) {
    return code.declare(beforeLoop, type, initial);
  }

  /**
   * {@return code after which this stage sees no more elements} Earlier stages still see them all:
   * {@code [1, 0].map { 1 / it }.any { true }} throws.
   */
  Expression stop() {
    if (cursor != null) {
      return new Break(cursor.end(), code.span());
    }
    if (isRunning == null) {
      isRunning = variable(LoopCode.BOOL, code.bool(true));
    }
    return code.assign(isRunning, code.bool(false));
  }

  /** {@return the stage's finished code, to be run until it has stopped} */
  Expression untilStopped(Expression stage) {
    return isRunning == null ? stage : code.when(isRunning, stage);
  }
}

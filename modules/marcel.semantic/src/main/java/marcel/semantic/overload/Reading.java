package marcel.semantic.overload;

import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.Type;

/**
 * What came of reading a construct one way. A refusal has reported nothing and used up no operand,
 * so another way can still be tried.
 */
public sealed interface Reading {
  /** It has this meaning. */
  record Accepted(Expression value) implements Reading {}

  /** It is a call of a method that is chosen, and has arguments that wait for its target. */
  record Waiting(Operand.Waiting call) implements Reading {}

  /**
   * It is a call that casts an {@code Object} argument to what it is known not to be.
   *
   * @param casts the index of each such argument, with the type of its parameter
   */
  record Doubtful(Map<Integer, Type> casts, Supplier<Expression> call) implements Reading {}

  /** It has none; {@code report} says why, and checks what is left of the operands. */
  record Refused(Supplier<Expression> report) implements Reading {}

  /** {@return the construct's code, or after reporting the refusal, what stands for it} */
  default Expression finish() {
    return finish(Expected.Free.VALUE);
  }

  /** As above, with a target to guide it. */
  default Expression finish(Expected expected) {
    return switch (this) {
      case Accepted accepted -> accepted.value();
      case Waiting waiting -> waiting.call().finish(expected);
      case Doubtful doubtful -> doubtful.call().get();
      case Refused refused -> refused.report().get();
    };
  }

  /** {@return this reading, with one more step once it has its code} */
  default Reading then(UnaryOperator<Expression> step) {
    return switch (this) {
      case Accepted accepted -> new Accepted(step.apply(accepted.value()));
      case Waiting waiting -> new Waiting(waiting.call().then(step, waiting.call().span()));
      case Doubtful doubtful ->
          new Doubtful(doubtful.casts(), () -> step.apply(doubtful.call().get()));
      case Refused _ -> this;
    };
  }
}

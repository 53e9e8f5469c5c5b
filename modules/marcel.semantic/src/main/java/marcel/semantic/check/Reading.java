package marcel.semantic.check;

import java.util.function.Supplier;
import marcel.semantic.ast.Expression;
import marcel.semantic.overload.Operand;

/**
 * What came of reading a construct one way. A refusal has reported nothing and used up no operand,
 * so another way can still be tried.
 */
public sealed interface Reading {
  /** It has this meaning. */
  record Accepted(Expression value) implements Reading {}

  /** It is a call of a method that is chosen, and has lambdas that are yet to be checked. */
  record Waiting(Operand.WaitingCall call) implements Reading {}

  /** It has none; {@code report} says why, and checks what is left of the operands. */
  record Refused(Supplier<Expression> report) implements Reading {}

  /** {@return the construct's code, or after reporting the refusal, what stands for it} */
  default Expression finish() {
    return switch (this) {
      case Accepted accepted -> accepted.value();
      case Waiting waiting -> waiting.call().finish().get();
      case Refused refused -> refused.report().get();
    };
  }
}

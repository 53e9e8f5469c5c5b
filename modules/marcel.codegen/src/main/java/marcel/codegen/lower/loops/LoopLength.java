package marcel.codegen.lower.loops;

import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Guesses how often a {@code for (x in …)} will run, from the setup that the checker writes before
 * it. The guess only sizes a list, so a wrong one changes no result.
 */
final class LoopLength {
  private LoopLength() {}

  /**
   * Adds the setup to {@code statements}.
   *
   * @return the guess, to be evaluated after them; null if there is neither iterator nor counter
   */
  static @Nullable Expression guess(
      List<Expression> setup, Labeled loop, List<Expression> statements, LoopCode code) {
    if (setup.size() == 1
        && setup.getFirst() instanceof Declare start
        && start.value() instanceof Call call
        && call.receiver() != null
        && call.method().name().equals("iterator")
        && LibraryTypes.isIterable(call.method().owner())) {
      // A variable stays as it is, so that the message for a null names it.
      ReadLocal source =
          call.receiver() instanceof ReadLocal variable
              ? variable
              : code.declare(statements, call.receiver().type(), call.receiver());
      statements.add(
          new Declare(start.local(), Trees.mapChildren(call, _ -> source), start.span()));
      return code.support(LoopCode.INT, "room", code.upcast(LibraryTypes.ITERABLE, source));
    }
    statements.addAll(setup);
    Compare end = testOfCounter(loop, setup);
    return end == null ? null : code.support(LoopCode.INT, "room", end.left(), end.right());
  }

  /** {@return the comparison of a counter with its bound, which are both known before the loop} */
  private static @Nullable Compare testOfCounter(Expression node, List<Expression> setup) {
    if (node instanceof Compare test
        && test.left().type() == Primitive.INT
        && test.left() instanceof ReadLocal
        && isKnown(test.left(), setup)
        && isKnown(test.right(), setup)) {
      return test;
    }
    for (Expression child : LoopCode.childrenOf(node)) {
      Compare test = testOfCounter(child, setup);
      if (test != null) {
        return test;
      }
    }
    return null;
  }

  private static boolean isKnown(Expression value, List<Expression> setup) {
    if (value instanceof ArrayLength length) {
      return isKnown(length.array(), setup);
    }
    for (Expression statement : setup) {
      if (value instanceof ReadLocal read
          && statement instanceof Declare declare
          && declare.local().equals(read.local())) {
        return true;
      }
    }
    return value instanceof Constant;
  }
}

package marcel.semantic.mistakes;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Trees;
import marcel.semantic.context.FileContext;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a fold or a sum that cuts each result down, to a type that nobody wrote.
 *
 * <pre>
 * ints.fold(0) { a, b -> a + b / 2.0 }    // the seed is an int, so each sum loses its fraction
 * orders.sumBy { it.price }               // it adds ints, so each price loses its cents
 * </pre>
 */
public final class NarrowedTotals {
  private NarrowedTotals() {}

  /** Checks a lambda that is given to a method. */
  public static void check(MethodInfo method, Lambda step, FileContext file) {
    boolean isSum = method.name().equals("sumBy") || method.name().equals("sumByLong");
    if (!(step.result() == Primitive.INT || step.result() == Primitive.LONG)
        || !(isSum || method.name().equals("fold") || method.name().equals("reduce"))
        || file.table.isMarcel(method.owner())) {
      return;
    }
    Convert cut = cutIn(step.body(), false, file);
    if (cut != null) {
      file.report.likelyMistake(
          cut.span(),
          "this is a %s, but '%s' narrows each result to %s"
              .formatted(cut.value().type(), method.name(), cut.type()),
          "%s, or write 'as %s' if that is meant"
              .formatted(
                  isSum ? "use 'sum'" : "fold from a " + cut.value().type() + " seed", cut.type()));
    }
  }

  /** {@return the first narrowing of a result that the source did not ask for, or null} */
  private static @Nullable Convert cutIn(Expression node, boolean isResult, FileContext file) {
    if (node instanceof Lambda || (isResult && file.forms.isStated(node))) {
      return null;
    }
    if (isResult
        && node instanceof Convert step
        && step.value().type() instanceof Primitive from
        && step.type() instanceof Primitive to
        && !Numbers.widens(from, to)
        && !isRemainderOfInt(step.value())) {
      return step;
    }
    List<Expression> children = new ArrayList<>();
    Trees.forEachChild(node, children::add);
    for (Expression child : children) {
      boolean givesResult = node instanceof Return || (isResult && givesValue(child, node));
      Convert cut = cutIn(child, givesResult, file);
      if (cut != null) {
        return cut;
      }
    }
    return null;
  }

  /** {@code a * 1l * b % 1000000007} is a long that always fits an int. */
  private static boolean isRemainderOfInt(Expression value) {
    if (!(value instanceof Arithmetic rest)
        || rest.operation() != Operation.REMAINDER
        || rest.type() != Primitive.LONG) {
      return false;
    }
    return rest.right() instanceof Convert widened
        ? widened.value().type() == Primitive.INT
        : rest.right() instanceof Constant constant
            && constant.value() instanceof Long divisor
            && divisor.longValue() == divisor.intValue();
  }

  private static boolean givesValue(Expression child, Expression parent) {
    return parent instanceof Block block
        ? child.equals(block.result())
        : parent instanceof If || parent instanceof Switch || parent instanceof Try;
  }
}

package marcel.semantic.known;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.overload.Operand;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Numbers;

/**
 * A lambda's parameter that is known only by a first value may be given a wider number later. So
 * beside a wider operand it is read as that, which it would be promoted to anyway.
 *
 * <pre>
 * longs.fold(0) { a, b -> a + b }    // a is an Integer once, and a Long after that
 * </pre>
 */
public final class Seeds {
  private final KnownValues known;
  private final KnownCasts casts;

  public Seeds(KnownValues known, KnownCasts casts) {
    this.known = known;
    this.casts = casts;
  }

  /** {@return a left operand, cast to the other's class instead if it is such a parameter} */
  public Expression beside(Expression operand, Type other) {
    Expression value = BoxCalls.castOperand(operand);
    return value != null && mayGrowTo(value, other)
        ? casts.cast(value, Numbers.boxed(other))
        : operand;
  }

  /** {@return the same for a right operand} */
  public Operand beside(Operand operand, Type other) {
    return operand instanceof Operand.AsKnown given && mayGrowTo(given.value(), other)
        ? new Operand.Value(casts.cast(given.value(), Numbers.boxed(other)), given.span())
        : operand;
  }

  private boolean mayGrowTo(Expression value, Type other) {
    return value instanceof ReadLocal read
        && !casts.sharperTypes(read).isEmpty()
        && known.of(read).isInferred()
        && Numbers.isNarrower(known.of(read).erasure(), Numbers.boxed(other));
  }

  /**
   * {@return whether a lambda that gives {@code result} needs its parameters to stay what the seed
   * was}
   */
  public boolean isReliedOn(Type seed, Lambda code, Generics.FunctionType shape, Type result) {
    if (!Numbers.isNarrower(seed, result)) {
      return code.parameters().stream().anyMatch(casts::wasCast);
    }
    for (int i = 0; i < shape.parameters().size(); i++) {
      if (shape.parameters().get(i).equals(shape.result())
          && isReadNarrower(code.parameters().get(i), result, code.body())) {
        return true;
      }
    }
    return false;
  }

  /** {@return whether code casts the parameter to a number that is narrower than {@code held}} */
  private static boolean isReadNarrower(LocalSymbol parameter, Type held, Expression code) {
    if (BoxCalls.castOperand(code) instanceof ReadLocal read && read.local().equals(parameter)) {
      return Numbers.isNarrower(code.type(), held);
    }
    List<Expression> children = new ArrayList<>();
    Trees.forEachChild(code, children::add);
    return children.stream().anyMatch(child -> isReadNarrower(parameter, held, child));
  }
}

package marcel.semantic.check;

import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Declare;
import org.jspecify.annotations.Nullable;

/**
 * An argument before its parameter is known. What a target would change is left open, and
 * everything else is checked at once, so that no code is checked twice however calls nest.
 */
sealed interface Operand {
  Span span();

  /** An expression whose type no target changes. */
  record Value(Expression value, Span span) implements Operand {
    Value(Expression value) {
      this(value, value.span());
    }
  }

  /** A lambda, before its interface is known. */
  record Closure(Cst.Lambda node, Scope scope) implements Operand {
    @Override
    public Span span() {
      return node.span();
    }
  }

  /** {@code [a, b]}, before it is an array, a list or a set. */
  record Listed(List<Operand> elements, Scope scope, Span span) implements Operand {}

  /** {@code [for …]}, before it is an array, a list or a set. */
  record Collected(
      Walk walk,
      Declare variable,
      @Nullable Expression filter,
      Operand result,
      Scope scope,
      Span span)
      implements Operand {}

  /** A choice such as {@code names ?: []}, before its branches have been brought to one type. */
  record Choice(
      List<Operand> arms, Function<Branches.Merged, Expression> assemble, Scope scope, Span span)
      implements Operand {}

  /** Any expression, wholly unchecked, on its way to a target. It never meets an overload. */
  record Deferred(Cst.Expression node, Scope scope) implements Operand {
    @Override
    public Span span() {
      return node.span();
    }
  }
}

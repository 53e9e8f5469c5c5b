package marcel.semantic.check;

import java.util.List;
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

  /** An expression that is not checked until its target is known; among arguments, a lambda. */
  record Deferred(Cst.Expression node, Scope scope) implements Operand {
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
}

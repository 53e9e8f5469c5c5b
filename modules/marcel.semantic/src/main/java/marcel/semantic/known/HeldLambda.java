package marcel.semantic.known;

import java.util.Set;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import org.jspecify.annotations.Nullable;

/**
 * The lambda that a {@code def} holds, with what it takes and gives. The library's lambda
 * interfaces have no type parameters, so the variable's known type cannot say that.
 */
public record HeldLambda(Lambda code, Generics.FunctionType type) {
  private static final int MOST_PARAMETERS = 10;

  /**
   * {@return one of the library's lambdas as {@code value::invoke}, which fits any interface of as
   * many parameters; null for any other value}
   */
  public static Operand.@Nullable Reference passedOn(Expression value, Span span, Scope scope) {
    Set<Integer> counts = parameterCounts(value.type());
    if (counts.isEmpty()) {
      return null;
    }
    // The text stands for the value, so the method gets none of it.
    Cst.Name invoke = new Cst.Name("invoke", new Span(span.end(), span.end()));
    return new Operand.Reference(
        new Cst.MethodReference(null, null, invoke, span),
        new Qualifier.Value(value),
        null,
        counts,
        false,
        value.type(),
        scope);
  }

  private static Set<Integer> parameterCounts(Type type) {
    if (!(type instanceof ClassType named)
        || !named.symbol().packageName().equals(CoreTypes.LAMBDA.symbol().packageName())
        || named.equals(CoreTypes.LAMBDA)) {
      return Set.of();
    }
    for (int count = 0; count <= MOST_PARAMETERS; count++) {
      if (type.equals(CoreTypes.lambda(count))) {
        return Set.of(count);
      }
    }
    // The others take one primitive.
    return Set.of(1);
  }
}

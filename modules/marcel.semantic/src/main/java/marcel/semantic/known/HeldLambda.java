package marcel.semantic.known;

import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.types.Generics;

/**
 * The lambda that a {@code def} holds, with what it takes and gives. The library's lambda
 * interfaces have no type parameters, so the variable's known type cannot say that.
 */
public record HeldLambda(Lambda code, Generics.FunctionType type) {}

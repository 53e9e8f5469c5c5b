package marcel.semantic.check.expressions;

import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.semantic.scope.Scope;

/** One use of an operator, for its errors and its line. */
public record OperatorUse(BinaryOperator operator, Span span, Scope scope) {}

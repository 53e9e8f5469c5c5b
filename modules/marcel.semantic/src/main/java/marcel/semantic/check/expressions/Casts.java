package marcel.semantic.check.expressions;

import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** What the source says about types in so many words: {@code as}, casts and {@code instanceof}. */
final class Casts {
  private final Rules rules;

  Casts(Rules rules) {
    this.rules = rules;
  }

  Expression as(Cst.As node, Scope scope) {
    Type type = rules.types.valueType(node.type(), scope.user());
    Expression value =
        rules.expressions.dispatcher.as(node.value(), scope, new Expected.Target(type, true));
    return Code.upcast(value, type);
  }

  Expression instanceOf(Cst.InstanceOf node, Scope scope) {
    Expression value = rules.expressions.value(node.value(), scope);
    Type tested = rules.types.valueType(node.type(), scope.user());
    if (value.type() instanceof Primitive) {
      return rules.report.fail(
          Problem.UNDEFINED_OPERATOR,
          node.value().span(),
          "'instanceof' needs an object, but this is " + value.type());
    }
    if (tested instanceof Primitive primitive) {
      return rules.report.fail(
          Problem.UNDEFINED_OPERATOR,
          node.type().span(),
          "no object is an instance of " + tested,
          "test for " + primitive.box());
    }
    Expression test = new InstanceOf(value, tested, node.span());
    return node.negated() ? new Not(test, node.span()) : test;
  }
}

package marcel.semantic.check.expressions;

import java.util.List;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;

/** What the source says about types in so many words: {@code as}, casts and {@code instanceof}. */
final class Casts {
  private final Rules rules;

  Casts(Rules rules) {
    this.rules = rules;
  }

  Expression as(Cst.As node, Scope scope) {
    KnownType type = rules.written.valueType(node.type(), scope.types());
    Expression value =
        rules.expressions.dispatcher.as(node.value(), scope, Expected.target(type).asExplicit());
    return rules.known.asWritten(Code.upcast(value, type.erasure()), type);
  }

  Condition instanceOf(Cst.InstanceOf node, Scope scope) {
    Expression value =
        rules.expressions.value(node.value(), rules.narrowing.during(node.value(), scope));
    KnownType tested =
        rules.written.reified(
            rules.written.valueType(node.type(), scope.types()),
            "be tested for",
            node.type().span());
    Scope after = rules.narrowing.after(node.value(), scope);
    Expression test = test(node, value, tested.erasure());
    Condition condition =
        new Condition(
            List.of(), test, rules.narrowing.assuming(value, Known.boxed(tested), after), after);
    return node.negated() ? condition.negated(node.span()) : condition;
  }

  private Expression test(Cst.InstanceOf node, Expression value, Type tested) {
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
    return new InstanceOf(value, tested, node.span());
  }
}

package marcel.semantic.check.statements;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Type;

/** The declaration of local variables. */
final class Locals {
  private final Rules rules;

  Locals(Rules rules) {
    this.rules = rules;
  }

  /** Adds the declaration to {@code statements}, and gives the scope that follows it. */
  Scope declare(Cst.Local node, Scope scope, List<Expression> statements) {
    Span span = node.span();
    Cst.Name name = node.variable().name();
    Type type = rules.variables.declaredType(node.variable(), scope);
    Expression value;
    if (type != null) {
      value =
          node.initializer() == null
              ? Code.zero(type, span)
              : rules.expressions.as(node.initializer(), scope, type);
    } else {
      value =
          node.initializer() == null
              ? rules.variables.uninferable(name)
              : rules.expressions.value(node.initializer(), scope);
      type = rules.variables.infer(name, value);
    }
    LocalSymbol local = rules.variables.introduce(name, type, scope);
    statements.add(new Declare(local, value, span));
    if (!node.isFinal()) {
      return scope.with(local);
    }
    if (node.initializer() == null) {
      rules.finals.track(local);
      return scope.with(local, Scope.Mutability.ONCE, null);
    }
    boolean constant =
        value instanceof Constant given && given.value() != null && given.type().equals(type);
    return scope.with(local, Scope.Mutability.NEVER, constant ? (Constant) value : null);
  }
}

package marcel.semantic.check.statements;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.LocalsReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/** The declaration of local variables. */
final class Locals {
  private final Rules rules;

  Locals(Rules rules) {
    this.rules = rules;
  }

  /** Adds the declaration to {@code statements}, and gives the scope that follows it. */
  Scope declare(Cst.Local node, Scope before, List<Expression> statements) {
    Scope scope = rules.narrowing.during(node, before);
    Span span = node.span();
    Cst.Name name = node.variable().name();
    KnownType written = rules.variables.declaredType(node.variable(), scope);
    Expression value;
    LocalSymbol local;
    if (written != null) {
      value =
          node.initializer() == null
              ? Code.zero(written.erasure(), span)
              : rules.expressions.as(node.initializer(), scope, Expected.target(written));
      local = rules.variables.introduce(name, written, scope);
    } else {
      value =
          node.initializer() == null
              ? rules.variables.uninferable(name)
              : rules.expressions.value(node.initializer(), scope);
      if (rules.known.isAnonymous(value)
          && rules.narrowing.isNeverAssigned(
              LocalSymbol.named(name.text(), value.type(), name.span()))) {
        value = rules.known.withOwnMembers(value);
      }
      local = rules.variables.introduce(name, rules.variables.infer(name, value), value, scope);
    }
    statements.add(rules.targets.declare(local, value, span));
    return rules.narrowing.after(node, with(local, value, node, scope));
  }

  private Scope with(LocalSymbol local, Expression value, Cst.Local node, Scope scope) {
    if (!node.isFinal()) {
      return scope.with(local);
    }
    if (node.initializer() == null) {
      rules.finals.track(local);
      return scope.with(local, Scope.Mutability.ONCE, null);
    }
    boolean constant =
        value instanceof Constant given
            && given.value() != null
            && given.type().equals(local.type());
    return scope.with(local, Scope.Mutability.NEVER, constant ? (Constant) value : null);
  }

  /**
   * {@return the statement as {@code T a = 1, b = 2}; null if it is another, such as the call
   * {@code show a, b}}
   */
  Cst.@Nullable Locals several(Cst.Statement node, Scope scope) {
    if (node instanceof Cst.Locals locals) {
      return locals;
    }
    Cst.Locals read = LocalsReading.of(node);
    return read != null
            && read.type() instanceof Cst.NamedType named
            && (rules.types.exists(named.name(), scope.user())
                || rules.written.isVariable(named.name(), scope.types()))
            && !rules.calls.isTaken(named.name().parts().getFirst(), scope)
        ? read
        : null;
  }
}

package marcel.semantic.check;

import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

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
    Type type = declaredType(node.variable(), scope);
    Expression value;
    if (type != null) {
      value =
          node.initializer() == null
              ? Code.zero(type, span)
              : rules.expressions.as(node.initializer(), scope, type);
    } else {
      value =
          node.initializer() == null
              ? uninferable(name)
              : rules.expressions.value(node.initializer(), scope);
      type = infer(name, value);
    }
    LocalSymbol local = introduce(name, type, scope);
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

  /** {@return the type written before a variable, or null if it is to be inferred} */
  @Nullable Type declaredType(Cst.Variable node, Scope scope) {
    return node.type() == null ? null : rules.types.valueType(node.type(), scope.user());
  }

  /** {@return the type that {@code def} gives a variable with this value} */
  Type infer(Cst.Name name, Expression value) {
    return value.type() == PseudoType.NULL
        ? uninferable(name).type()
        : CommonType.declarable(value.type());
  }

  Expression uninferable(Cst.Name name) {
    return rules.fail(
        Problem.INVALID_DECLARATION,
        name.span(),
        "the type of '" + name.text() + "' cannot be inferred without a value other than null",
        "write its type in place of 'def'");
  }

  /** {@return a new variable, which may not hide another of its function or lambda} */
  LocalSymbol introduce(Cst.Name name, Type type, Scope scope) {
    String text = name.text();
    Scope.Variable other =
        name.isMissing() || text.equals("it") || text.equals("_") ? null : scope.find(text);
    if (other != null && other.frame().equals(scope.frame())) {
      String message = "'" + text + "' is already declared";
      if (other.symbol().span().length() == 0) {
        rules.report.error(
            Problem.DUPLICATE, name.span(), message + ": it holds the script's arguments");
      } else {
        rules.report.duplicate(name.span(), message, other.symbol().span());
      }
    }
    return hiding(name, type);
  }

  /** {@return a new variable that may hide any other} */
  LocalSymbol hiding(Cst.Name name, Type type) {
    LocalSymbol local = LocalSymbol.named(name.text(), type, name.span());
    rules.report.refer(name.span(), local);
    return local;
  }
}

package marcel.semantic.check.calls;

import java.util.List;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;

/** Calls of async functions, and {@code await}. */
final class AsyncCalls {
  private final Rules rules;

  AsyncCalls(Rules rules) {
    this.rules = rules;
  }

  /** {@return the call, or an error if it starts a task outside an async context} */
  Expression checked(Expression call, MethodInfo method, Scope scope) {
    return scope.async() != Scope.Async.NO || CompiledForms.awaited(method) == null
        ? call
        : rules.report.fail(
            Problem.INVALID_ASYNC,
            call.span(),
            "the async function '"
                + method.name()
                + "' can only be called in an async block or function",
            "put the call inside 'async { … }'");
  }

  /** {@return what is known of a method's result, which for an async function is its task} */
  KnownType task(MethodInfo method, KnownType result) {
    Type awaited = CompiledForms.awaited(method);
    if (awaited == PseudoType.INFERRED) {
      // Inferring it here could close a cycle that the program does not have.
      awaited = rules.signatures.awaitedIfSettled(method);
    }
    return awaited == null
            || awaited == Primitive.VOID
            || awaited instanceof PseudoType
            || !Known.isJust(result, CoreTypes.FUTURE)
        ? result
        : Known.of(CoreTypes.FUTURE, Known.boxed(KnownType.of(awaited)));
  }

  /** {@return a call of {@code await}, typed by the async function that it directly waits for} */
  Expression awaited(Expression call, Cst.Call node) {
    if (node.arguments().size() != 1
        || !(Parentheses.inside(node.arguments().getFirst().value()) instanceof Cst.Call)
        || !(call instanceof Call await && await.arguments().size() == 1)) {
      return call;
    }
    Expression task = await.arguments().getFirst();
    while (task instanceof Block block && block.result() != null) {
      task = block.result();
    }
    MethodInfo started =
        task instanceof Call start ? rules.hierarchy.table().find(start.method()) : null;
    Type type =
        started == null ? null : rules.signatures.awaited(started, rules.report, node.span());
    if (type == null) {
      return call;
    }
    return type == Primitive.VOID
        ? Block.of(List.of(call), call.span())
        : rules.targets.cast(call, type, node.span());
  }
}

package marcel.semantic.check;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Trees;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** {@code async} blocks and functions, and {@code await}, in terms of the library's Threadmill. */
final class Asyncs {
  private static final LibraryMethod START_CONTEXT =
      LibraryMethod.of(Known.THREADMILL, "startNewContext", Known.CLOSEABLE);
  private static final LibraryMethod SUPPLY =
      LibraryMethod.of(Known.THREADMILL, "supplyAsync", Known.FUTURE, Known.CALLABLE);
  private static final MethodSymbol CALL =
      new MethodSymbol(Known.CALLABLE.symbol(), "call", List.of());

  private final Rules rules;

  Asyncs(Rules rules) {
    this.rules = rules;
  }

  Expression block(Cst.Async node, Scope scope, Expected expected) {
    if (scope.async() != Scope.Async.NO) {
      rules.report.error(
          Problem.INVALID_ASYNC,
          node.span(),
          "an async block cannot stand in another, or in an async function",
          new Diagnostic.Help("this code can already start tasks and await them"));
    }
    Expression body = rules.statements.check(node.body(), scope.in(Scope.Async.BLOCK), expected);
    return inContext(Branches.orNull(body, expected), node.span());
  }

  // Closing the context waits for its tasks, and throws the failures that nothing has seen.
  private static Expression inContext(Expression body, Span span) {
    LocalSymbol context = LocalSymbol.temporary(Known.CLOSEABLE, span);
    return Tries.closing(new Declare(context, START_CONTEXT.call(span), span), body);
  }

  /** {@return the body of an async function, which starts a task that runs the written body} */
  static Expression startingTask(Expression written, Span span) {
    Expression none = Code.constant(null, span);
    Expression boxing =
        Jumps.mapReturns(
            written,
            exit -> new Return(exit.value() == null ? none : Code.box(exit.value()), exit.span()));
    Expression body = inContext(Block.of(List.of(boxing, new Return(none, span)), span), span);
    Expression task = new Lambda(Known.CALLABLE, CALL, Known.OBJECT, List.of(), body, span);
    return new Return(SUPPLY.call(span, task), span);
  }

  /** {@return the call, or an error if it starts a task outside an async context} */
  Expression checked(Expression call, MethodInfo method, Scope scope) {
    return scope.async() != Scope.Async.NO || CompiledForms.awaited(method) == null
        ? call
        : rules.fail(
            Problem.INVALID_ASYNC,
            call.span(),
            "the async function '"
                + method.name()
                + "' can only be called in an async block or function",
            "put the call inside 'async { … }'");
  }

  /** Reports tasks of a class that its static initialiser starts: each would wait for the other. */
  void checkStaticInitializer(Expression node, ClassSymbol owner) {
    MethodInfo called =
        node instanceof Call call && call.method().owner().equals(owner)
            ? rules.hierarchy.table().find(call.method())
            : null;
    if (called != null && CompiledForms.awaited(called) != null) {
      rules.fail(
          Problem.INVALID_ASYNC,
          node.span(),
          "'"
              + called.name()
              + "' cannot run until the static fields of "
              + owner.type()
              + " have their values, so this would wait for ever",
          "make the field an instance field, or move the function to another class");
    }
    if (!(node instanceof Lambda)) {
      Trees.forEachChild(node, child -> checkStaticInitializer(child, owner));
    }
  }

  /** {@return a call of {@code await}, typed by the async function that it directly waits for} */
  Expression awaited(Expression call, Cst.Call node) {
    if (node.arguments().size() != 1
        || !(Expressions.bare(node.arguments().getFirst().value()) instanceof Cst.Call)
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
        : rules.casts.plain(call, type, node.span());
  }
}

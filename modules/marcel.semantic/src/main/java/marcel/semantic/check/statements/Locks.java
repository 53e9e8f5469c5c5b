package marcel.semantic.check.statements;

import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The block <code>synchronized (lock) { … }</code>. */
final class Locks {
  private final Rules rules;

  Locks(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return the block that a call with a trailing lambda stands for, or null if it is no such
   * block}
   */
  BlockReading.@Nullable Synchronized read(Cst.Expression node, Scope scope) {
    if (!(node instanceof Cst.Call call)) {
      return null;
    }
    BlockReading.Synchronized block = BlockReading.asSynchronized(call);
    return block == null || rules.calls.isTaken(call.name(), scope) ? null : block;
  }

  Checked check(BlockReading.Synchronized node, Scope scope, Expected expected) {
    Expression lock = lock(node.lock(), rules.narrowing.during(node.lock(), scope));
    Checked body =
        rules.statements.dispatcher.check(
            node.body(),
            rules.narrowing.after(node.lock(), scope),
            expected == Expected.Free.LATER ? Expected.Free.VALUE : expected);
    Type type = body.code().type();
    if (lock.type() == PseudoType.NOTHING) {
      type = PseudoType.NOTHING;
    } else if (expected == Expected.Free.DISCARDED && type != PseudoType.NOTHING) {
      type = Primitive.VOID;
    }
    return new Checked(new Synchronized(lock, body.code(), type, node.span()), body.after());
  }

  // Boxing would give another object each time, and so exclude nobody.
  private Expression lock(Cst.Expression node, Scope scope) {
    Expression lock = rules.expressions.value(node, scope);
    return lock.type() instanceof Primitive || lock.type() == PseudoType.NULL
        ? rules.report.fail(
            Problem.TYPE_MISMATCH,
            node.span(),
            "a lock must be an object, but this is " + lock.type(),
            "keep one for the purpose, as in 'final Object lock = new Object()'")
        : lock;
  }
}

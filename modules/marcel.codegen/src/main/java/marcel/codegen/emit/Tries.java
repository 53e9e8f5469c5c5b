package marcel.codegen.emit;

import java.lang.classfile.Label;
import java.util.List;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Writes {@code try} and {@code synchronized}. {@link Exits} writes the jumps that leave them. */
final class Tries {
  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Descriptors descriptors;
  private final Exits exits;

  Tries(BodyEmitter emitter, Code code, Locals locals, Descriptors descriptors, Exits exits) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
    this.descriptors = descriptors;
    this.exits = exits;
  }

  void attempt(Try node, boolean keep, @Nullable Target after) {
    Target end = after != null ? after : code.newTarget();
    TryRegion region = new TryRegion(code, node.finalizer());
    // A finalizer that always jumps leaves no use for the value of the body or of a handler.
    Type value = keep && node.type() != PseudoType.NOTHING ? node.type() : Primitive.VOID;
    guard(node.body(), region, value, end);

    // A body without instructions throws nothing, and then its handlers are dead code.
    List<TryRegion.Range> body = region.ranges();
    if (!body.isEmpty()) {
      for (Catch clause : node.catches()) {
        catchClause(clause, body, region, value, end);
      }
      if (node.finalizer() != null) {
        finalizeAndRethrow(region);
      }
    }
    if (after == null) {
      code.place(end);
    }
  }

  /**
   * Writes the very shape that javac does, with a handler that guards itself. The JIT compiles a
   * method only if it can pair each lock with its release on every path.
   */
  void locked(Synchronized node, boolean keep) {
    if (!emitter.push(node.lock())) {
      return;
    }
    Locals.Scope scope = locals.open();
    int slot = locals.reserve(ClassType.OBJECT);
    code.at(node.span()).dup();
    code.next().astore(slot);
    code.next().monitorenter();
    TryRegion region = new TryRegion(code, slot);
    Target end = code.newTarget();
    exits.enter(region);
    emitter.emit(node.body(), keep, null);
    exits.leave();
    code.jump(end);
    if (!region.ranges().isEmpty()) {
      unlockAndRethrow(region);
    }
    code.place(end);
    locals.close(scope);
  }

  private void unlockAndRethrow(TryRegion region) {
    Label handler = code.handler();
    int thrown = locals.reserve(ClassType.OBJECT);
    region.open();
    code.next().astore(thrown);
    region.close();
    for (TryRegion.Range range : region.ranges()) {
      code.protect(range.start(), range.end(), handler, null);
    }
    code.next().aload(thrown);
    code.last().athrow();
  }

  /** Writes the body or a handler inside the region, and then the normal way out. */
  private void guard(Expression part, TryRegion region, Type value, Target end) {
    boolean keep = value != Primitive.VOID;
    boolean isPlain = region.finalizer() == null;
    exits.enter(region);
    emitter.emit(part, keep, isPlain ? end : null);
    exits.leave();
    if (keep && !isPlain) {
      runFinalizerHolding(value, region);
    } else {
      exits.runFinalizer(region);
    }
    code.jump(end);
  }

  private void catchClause(
      Catch clause, List<TryRegion.Range> body, TryRegion region, Type value, Target end) {
    Label handler = code.handler();
    for (TryRegion.Range range : body) {
      for (ClassType type : clause.types()) {
        code.protect(range.start(), range.end(), handler, descriptors.of(type));
      }
    }
    Locals.Scope scope = locals.open();
    code.markLine(clause.variable().span());
    locals.declare(clause.variable());
    guard(clause.body(), region, value, end);
    locals.close(scope);
  }

  private void finalizeAndRethrow(TryRegion region) {
    Label handler = code.handler();
    for (TryRegion.Range range : region.ranges()) {
      code.protect(range.start(), range.end(), handler, null);
    }
    runFinalizerHolding(ClassType.OBJECT, region);
    if (code.isReachable()) {
      code.last().athrow();
    }
  }

  /** A finalizer needs an empty stack, so the value on top waits in a local. */
  private void runFinalizerHolding(Type type, TryRegion region) {
    if (!code.isReachable()) {
      return;
    }
    Locals.Scope scope = locals.open();
    int slot = locals.reserve(type);
    code.next().storeLocal(Descriptors.kind(type), slot);
    exits.runFinalizer(region);
    if (code.isReachable()) {
      code.next().loadLocal(Descriptors.kind(type), slot);
    }
    locals.close(scope);
  }
}

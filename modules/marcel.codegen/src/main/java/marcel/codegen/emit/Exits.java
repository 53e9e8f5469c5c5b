package marcel.codegen.emit;

import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes the ways to leave code early, and the {@code try} and {@code synchronized} statements that
 * they pass. As with javac, a finalizer is copied to each way out, where its own handlers do not
 * cover it.
 */
final class Exits {
  /** Where a break goes, and how many regions are open there. */
  private record Exit(Target target, int depth) {}

  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Descriptors descriptors;
  private final Type result;
  private final Map<marcel.semantic.ast.Label, Exit> exits = new HashMap<>();
  private final List<TryRegion> regions = new ArrayList<>();

  Exits(BodyEmitter emitter, Code code, Locals locals, Descriptors descriptors, Type result) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
    this.descriptors = descriptors;
    this.result = result;
  }

  void labeled(Labeled node, @Nullable Target after) {
    Target end = after != null ? after : code.newTarget();
    exits.put(node.label(), new Exit(end, regions.size()));
    emitter.emit(node.body(), false, end);
    exits.remove(node.label());
    if (after == null) {
      code.place(end);
    }
  }

  /** Returns where a node goes, if it is nothing but a jump. */
  @Nullable Target plainTarget(Expression node) {
    if (node instanceof Block block) {
      Expression first =
          block.statements().isEmpty() ? block.result() : block.statements().getFirst();
      return first == null ? null : plainTarget(first);
    }
    if (node instanceof Break jump && !passesFinalizer(exitOf(jump).depth())) {
      return exitOf(jump).target();
    }
    return null;
  }

  void breakOut(Break node) {
    Exit exit = exitOf(node);
    List<TryRegion> left = runFinalizers(exit.depth());
    code.jump(exit.target());
    reenter(left);
  }

  void returnFrom(Return node) {
    TypeKind kind = Descriptors.kind(result);
    boolean hasValue = result != Primitive.VOID;
    if (node.value() != null) {
      emitter.emit(node.value(), hasValue, null);
    }
    if (!code.isReachable()) {
      return;
    }
    Locals.Scope scope = locals.open();
    boolean holdsValue = hasValue && passesFinalizer(0);
    int slot = locals.reserve(result);
    if (holdsValue) {
      code.next().storeLocal(kind, slot);
    }
    List<TryRegion> left = runFinalizers(0);
    if (code.isReachable()) {
      if (holdsValue) {
        code.next().loadLocal(kind, slot);
      }
      code.last().return_(kind);
    }
    reenter(left);
    locals.close(scope);
  }

  void raise(Throw node) {
    if (emitter.push(node.exception())) {
      code.markLine(node.span());
      code.last().athrow();
    }
  }

  private Exit exitOf(Break node) {
    Exit exit = exits.get(node.label());
    if (exit == null) {
      throw new IllegalArgumentException("a break outside its label " + node.label());
    }
    return exit;
  }

  private boolean passesFinalizer(int depth) {
    for (int i = depth; i < regions.size(); i++) {
      if (regions.get(i).interceptsJumps()) {
        return true;
      }
    }
    return false;
  }

  /** Leaves regions from the inside out until no finalizer is left above the depth. */
  private List<TryRegion> runFinalizers(int depth) {
    List<TryRegion> left = new ArrayList<>();
    while (passesFinalizer(depth)) {
      left.add(leave());
      runFinalizer(left.getLast());
    }
    return left;
  }

  /** The code after a jump is still inside the regions that the jump left. */
  private void reenter(List<TryRegion> left) {
    for (int i = left.size() - 1; i >= 0; i--) {
      enter(left.get(i));
    }
  }

  private void enter(TryRegion region) {
    regions.add(region);
    region.open();
  }

  private TryRegion leave() {
    TryRegion region = regions.removeLast();
    region.close();
    return region;
  }

  private void runFinalizer(TryRegion region) {
    Expression finalizer = region.finalizer();
    if (finalizer != null) {
      emitter.run(finalizer);
    }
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
    enter(region);
    emitter.emit(node.body(), keep, null);
    leave();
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
    enter(region);
    emitter.emit(part, keep, isPlain ? end : null);
    leave();
    if (keep && !isPlain) {
      runFinalizerHolding(value, region);
    } else {
      runFinalizer(region);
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
    runFinalizer(region);
    if (code.isReachable()) {
      code.next().loadLocal(Descriptors.kind(type), slot);
    }
    locals.close(scope);
  }
}

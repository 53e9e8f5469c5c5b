package marcel.codegen.emit;

import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes the ways to leave code early, and knows which {@link TryRegion}s are open. As with javac,
 * a finalizer is copied to each way out, where its own handlers do not cover it.
 */
final class Exits {
  /** Where a break goes, and how many regions are open there. */
  private record Exit(Target target, int depth) {}

  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Type result;
  private final Map<marcel.semantic.ast.Label, Exit> exits = new HashMap<>();
  private final List<TryRegion> regions = new ArrayList<>();

  Exits(BodyEmitter emitter, Code code, Locals locals, Type result) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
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

  void enter(TryRegion region) {
    regions.add(region);
    region.open();
  }

  TryRegion leave() {
    TryRegion region = regions.removeLast();
    region.close();
    return region;
  }

  void runFinalizer(TryRegion region) {
    Expression finalizer = region.finalizer();
    if (finalizer != null) {
      emitter.run(finalizer);
    }
  }
}

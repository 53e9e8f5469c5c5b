package marcel.codegen.emit;

import java.lang.classfile.instruction.SwitchCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Switch;
import org.jspecify.annotations.Nullable;

/** Writes blocks, choices and loops. {@link BodyEmitter#emit} explains {@code after}. */
final class Branches {
  private final BodyEmitter emitter;
  private final Code code;
  private final Locals locals;
  private final Conditions conditions;
  private final Exits exits;

  Branches(BodyEmitter emitter, Code code, Locals locals, Conditions conditions, Exits exits) {
    this.emitter = emitter;
    this.code = code;
    this.locals = locals;
    this.conditions = conditions;
    this.exits = exits;
  }

  void block(Block node, boolean keep, @Nullable Target after) {
    Locals.Scope scope = locals.open();
    List<Expression> statements = node.statements();
    for (int i = 0; i < statements.size() && code.isReachable(); i++) {
      Expression following = i + 1 < statements.size() ? statements.get(i + 1) : node.result();
      code.markLine(statements.get(i).span());
      emitter.emit(
          statements.get(i), false, following == null ? after : exits.plainTarget(following));
    }
    if (node.result() != null) {
      emitter.emit(node.result(), keep, after);
    }
    locals.close(scope);
  }

  void choose(If node, boolean keep, @Nullable Target after) {
    Target end = after != null ? after : code.newTarget();
    Expression otherwise = node.otherwise();
    Target onTrue = exits.plainTarget(node.then());
    Target onFalse = otherwise == null ? end : exits.plainTarget(otherwise);
    // At the bottom of a loop, the test itself should jump back, and fall out when it is done.
    boolean closesLoop = onFalse != null && onFalse.isPlaced();
    if (onTrue != null && !closesLoop) {
      conditions.jumpIf(node.condition(), true, onTrue);
      if (otherwise != null) {
        emitter.emit(otherwise, keep, end);
      }
    } else if (onFalse != null) {
      conditions.jumpIf(node.condition(), false, onFalse);
      emitter.emit(node.then(), keep, end);
    } else if (otherwise != null) {
      Target second = code.newTarget();
      conditions.jumpIf(node.condition(), false, second);
      emitter.emit(node.then(), keep, end);
      code.jump(end);
      code.place(second);
      emitter.emit(otherwise, keep, end);
    }
    if (after == null) {
      code.place(end);
    }
  }

  void loop(Loop node) {
    Target start = code.here();
    emitter.emit(node.body(), false, start);
    code.jump(start);
  }

  void select(Switch node, boolean keep, @Nullable Target after) {
    if (!emitter.push(node.subject())) {
      return;
    }
    List<Target> entries = new ArrayList<>();
    SortedMap<Integer, Target> byKey = new TreeMap<>();
    for (Case branch : node.cases()) {
      entries.add(code.newTarget());
      for (Object key : branch.keys()) {
        byKey.put((Integer) key, entries.getLast());
      }
    }
    Target otherwise = code.newTarget();
    dispatch(byKey, otherwise);

    Target end = after != null ? after : code.newTarget();
    for (int i = 0; i < entries.size(); i++) {
      code.place(entries.get(i));
      emitter.emit(node.cases().get(i).body(), keep, end);
      code.jump(end);
    }
    code.place(otherwise);
    emitter.emit(node.otherwise(), keep, end);
    if (after == null) {
      code.place(end);
    }
  }

  private void dispatch(SortedMap<Integer, Target> byKey, Target otherwise) {
    if (byKey.isEmpty()) {
      code.next().pop();
      return;
    }
    List<SwitchCase> cases = new ArrayList<>(byKey.size());
    for (Map.Entry<Integer, Target> entry : byKey.entrySet()) {
      cases.add(SwitchCase.of(entry.getKey(), entry.getValue().use()));
    }
    int low = byKey.firstKey();
    int high = byKey.lastKey();
    if (isDense((long) high - low + 1, cases.size())) {
      code.last().tableswitch(low, high, otherwise.use(), cases);
    } else {
      code.last().lookupswitch(otherwise.use(), cases);
    }
  }

  /** Weighs size against time as javac does: in words of code, plus three for each comparison. */
  private static boolean isDense(long range, int keys) {
    long tableCost = (4 + range) + 3 * 3;
    long lookupCost = (3 + 2L * keys) + 3L * keys;
    return tableCost <= lookupCost;
  }
}

package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Label;
import marcel.semantic.build.Code;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Blocks, branches, loops and jumps: how facts pass from one node to the next. */
final class ControlFlow {
  private final BodyFlow flow;
  private Consumer<Expression> results = _ -> {};

  /** The facts at each jump whose end has not been reached. A return has the null label. */
  private Map<@Nullable Label, Facts> jumps = new HashMap<>();

  /** One way through a choice, and what holds at its end. */
  private record Arm(Expression node, Value value, Facts end) {}

  ControlFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Facts run(Expression body, Consumer<Expression> returned) {
    results = returned;
    flow.value(body, null);
    return flow.join(flow.facts, jumps.getOrDefault(null, Facts.UNREACHABLE));
  }

  Value block(Block block, @Nullable KnownType target) {
    statements(block, target);
    Value value =
        block.result() == null ? Value.of(block.type()) : flow.value(block.result(), target);
    flow.facts = leaving(block, flow.facts);
    return value;
  }

  void statements(Block block, @Nullable KnownType target) {
    for (Expression statement : block.statements()) {
      if (statement instanceof Declare declare
          && declare.local().isTemporary()
          && flow.facts.isReachable()) {
        flow.variables.declare(
            declare, flow.calls.targetOfTemporary(declare.local(), block, target));
      } else {
        flow.value(statement, null);
      }
    }
  }

  /** {@return the facts without those of a block's own variables, which would only pile up} */
  Facts leaving(Block block, Facts facts) {
    Set<Symbol> own = new HashSet<>();
    for (Expression statement : block.statements()) {
      if (statement instanceof Declare declare) {
        own.add(declare.local());
      }
    }
    return own.isEmpty() ? facts : facts.without(path -> own.contains(path.root()));
  }

  Value choose(If choice, @Nullable KnownType target) {
    Value converted = flow.casts.unlessNull(choice, target);
    if (converted != null) {
      return converted;
    }
    ConditionFlow.Outcomes tested = flow.conditions.test(choice.condition());
    Expression otherwise =
        Objects.requireNonNullElse(choice.otherwise(), Code.nothing(choice.span()));
    Arm first = arm(choice.then(), tested.whenTrue(), target);
    flow.facts = tested.whenFalse();
    Arm second =
        arm(otherwise, isNeverTaken(otherwise) ? Facts.UNREACHABLE : tested.whenFalse(), target);
    return merge(choice, List.of(first, second));
  }

  /** {@return whether it stands for the {@code else} of a {@code switch} that needs none} */
  private boolean isNeverTaken(Expression otherwise) {
    SourceForms.Complete complete = flow.forms.complete(otherwise.span());
    if (complete == null || !flow.facts.isReachable() || !isEmpty(otherwise)) {
      return false;
    }
    KnownType subject =
        flow.variables.read(new ReadLocal(complete.subject(), otherwise.span()), null).type();
    return !Nulls.mayBeNull(subject)
        && flow.typing.generics().isA(Known.boxed(subject), Numbers.boxed(complete.type()));
  }

  private static boolean isEmpty(@Nullable Expression node) {
    return node == null
        || (node instanceof Constant constant && constant.value() == null)
        || (node instanceof Convert step && isEmpty(step.value()))
        || (node instanceof Block block
            && isEmpty(block.result())
            && block.statements().stream().allMatch(ControlFlow::isEmpty));
  }

  Value choose(Switch table, @Nullable KnownType target) {
    Value subject = flow.value(table.subject(), null);
    Facts start = flow.facts;
    List<Arm> arms = new ArrayList<>();
    for (Case branch : table.cases()) {
      arms.add(arm(branch.body(), start.assumingPresent(subject), target));
    }
    arms.add(arm(table.otherwise(), start, target));
    return merge(table, arms);
  }

  private Arm arm(Expression node, Facts start, @Nullable KnownType target) {
    flow.facts = start;
    Value value = flow.value(node, target);
    return new Arm(node, value, flow.facts);
  }

  private Value merge(Expression choice, List<Arm> arms) {
    Facts end = Facts.UNREACHABLE;
    Facts ifPresent = Facts.UNREACHABLE;
    KnownType type = Nulls.NEVER;
    Expression origin = null;
    List<Value> present = new ArrayList<>();
    boolean hasValue = choice.type().isReference();
    for (Arm arm : arms) {
      end = flow.join(end, arm.end());
      if (hasValue && arm.end().isReachable()) {
        type = flow.typing.join(type, arm.value().type());
        ifPresent = flow.join(ifPresent, arm.end().assumingPresent(arm.value()));
        if (!arm.value().type().equals(Nulls.NULL)) {
          present.add(arm.value());
        }
        if (origin == null && arm.value().mayBeNull()) {
          origin = Objects.requireNonNullElse(arm.value().origin(), arm.node());
        }
      }
    }
    flow.facts = end;
    if (!hasValue || Nulls.isAbsent(type)) {
      return Value.of(choice.type());
    }
    Map<Path, KnownType> implied = origin == null ? Map.of() : ifPresent.presentBeyond(end);
    // Unless it is null, `a?.b` is `a.b`.
    List<Path> paths = present.size() == 1 ? present.getFirst().paths() : List.of();
    return new Value(
        type.equals(Nulls.NULL) ? type : flow.typing.refined(type, choice.type()),
        paths,
        implied,
        origin);
  }

  /** A loop ends the narrowing of all that it assigns, so one pass through it shows everything. */
  Value loop(Loop loop) {
    flow.facts = flow.facts.afterAssigning(Writes.in(loop));
    flow.value(loop.body(), null);
    flow.facts = Facts.UNREACHABLE;
    return Value.NEVER;
  }

  Value labeled(Labeled labeled) {
    flow.value(labeled.body(), null);
    flow.facts =
        flow.join(
            flow.facts,
            Objects.requireNonNullElse(jumps.remove(labeled.label()), Facts.UNREACHABLE));
    return Value.of(labeled.type());
  }

  Value leave(Break jump) {
    return jump(jump.label(), flow.facts);
  }

  Value leave(Return exit) {
    if (exit.value() != null) {
      results.accept(exit.value());
    }
    return jump(null, flow.facts);
  }

  private Value jump(@Nullable Label label, Facts facts) {
    jumps.merge(label, facts, flow::join);
    flow.facts = Facts.UNREACHABLE;
    return Value.NEVER;
  }

  Value attempt(Try attempt, @Nullable KnownType target) {
    Expression finalizer = attempt.finalizer();
    if (finalizer == null) {
      return withHandlers(attempt, target);
    }
    // The jumps out of the statement are kept apart, since they pass the finalizer too.
    Facts interrupted = flow.facts.afterAssigning(Writes.in(attempt));
    Map<@Nullable Label, Facts> earlier = jumps;
    jumps = new HashMap<>();
    Value value = withHandlers(attempt, target);
    Facts end = flow.facts;
    Map<@Nullable Label, Facts> passing = jumps;
    jumps = earlier;
    Facts finalized = arm(finalizer, interrupted, null).end();
    Set<Path> assigned = Writes.in(finalizer);
    passing.forEach((label, facts) -> jump(label, passed(facts, finalized, assigned)));
    flow.facts = passed(end, finalized, assigned);
    return Value.of(value.type());
  }

  /** {@return the facts after a finalizer, which by itself ends with {@code finalized}} */
  private static Facts passed(Facts before, Facts finalized, Set<Path> assigned) {
    if (!before.isReachable() || !finalized.isReachable()) {
      return Facts.UNREACHABLE;
    }
    Map<Path, Value> values = new HashMap<>(finalized.values());
    values.putAll(before.afterAssigning(assigned).values());
    Set<Path> blank = new HashSet<>(before.blank());
    blank.retainAll(finalized.blank());
    return new Facts(values, blank, true);
  }

  private Value withHandlers(Try attempt, @Nullable KnownType target) {
    Facts interrupted = flow.facts.afterAssigning(Writes.in(attempt.body()));
    List<Arm> arms = new ArrayList<>();
    arms.add(arm(attempt.body(), flow.facts, target));
    for (Catch handler : attempt.catches()) {
      flow.file.variables.put(
          handler.variable(), flow.typing.written(handler.variable().knownType()));
      arms.add(arm(handler.body(), interrupted, target));
    }
    return merge(attempt, arms);
  }
}

package marcel.semantic.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.Trees;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path through a body, to see which finals are surely and which possibly assigned.
 */
final class AssignmentFlow {
  private final Set<Symbol> tracked;
  private final Map<ClassSymbol, List<Expression>> anonymousBodies;
  private final Report report;
  private Map<Label, @Nullable State> atLabels = new HashMap<>();
  private @Nullable State atReturns;
  private boolean isInLambda;

  /** Every assignment passed so far, in order. An exception may follow any of them. */
  private final List<Symbol> written = new ArrayList<>();

  /** What is known after a condition, for each of its values. */
  private record Outcomes(@Nullable State whenTrue, @Nullable State whenFalse) {
    @Nullable State either() {
      return join(whenTrue, whenFalse);
    }
  }

  /** What is known at one point. Code that cannot be reached has no state. */
  private record State(Set<Symbol> surely, Set<Symbol> possibly) {
    State assigning(Symbol symbol, boolean assigned) {
      return new State(changed(surely, symbol, assigned), changed(possibly, symbol, assigned));
    }

    State adding(Collection<Symbol> sure, Collection<Symbol> possible) {
      State copy = new State(new HashSet<>(surely), new HashSet<>(possibly));
      copy.surely.addAll(sure);
      copy.possibly.addAll(possible);
      return copy;
    }

    private static Set<Symbol> changed(Set<Symbol> symbols, Symbol symbol, boolean present) {
      Set<Symbol> copy = new HashSet<>(symbols);
      if (present) {
        copy.add(symbol);
      } else {
        copy.remove(symbol);
      }
      return copy;
    }
  }

  AssignmentFlow(
      Set<Symbol> tracked, Map<ClassSymbol, List<Expression>> anonymousBodies, Report report) {
    this.anonymousBodies = anonymousBodies;
    this.tracked = tracked;
    this.report = report;
  }

  /** {@return the tracked symbols that some path leaves the body without assigning} */
  Set<Symbol> unassignedAfter(Expression body, Set<Symbol> assigned) {
    State fallingOff = after(body, new State(assigned, assigned));
    State end = join(fallingOff, atReturns);
    Set<Symbol> unassigned = new HashSet<>(end == null ? Set.of() : tracked);
    unassigned.removeAll(end == null ? Set.of() : end.surely());
    return unassigned;
  }

  private @Nullable State after(@Nullable Expression node, @Nullable State state) {
    if (node == null || state == null) {
      return state;
    }
    return switch (node) {
      case Declare declare -> assign(declare.local(), false, after(declare.value(), state), node);
      case WriteLocal write -> assign(write.local(), true, after(write.value(), state), node);
      case WriteField write -> assign(write.field(), true, operands(node, state), node);
      case ReadLocal read -> read(read.local(), state, node);
      // A lambda may well run after the constructor is over.
      case ReadField read when read.receiver() instanceof This && !isInLambda ->
          read(read.field(), state, node);
      case If choice -> {
        Outcomes tested = test(choice.condition(), state);
        yield join(
            after(choice.then(), tested.whenTrue()), after(choice.otherwise(), tested.whenFalse()));
      }
      case And _, Or _ -> test(node, state).either();
      case Switch table -> {
        State tested = after(table.subject(), state);
        State end = after(table.otherwise(), tested);
        for (Case branch : table.cases()) {
          end = join(end, after(branch.body(), tested));
        }
        yield end;
      }
      case Loop loop -> {
        // A second pass shows an assignment that can run twice.
        State once = after(loop.body(), state);
        if (once != null && !state.possibly().containsAll(once.possibly())) {
          after(loop.body(), join(state, once));
        }
        yield null;
      }
      case Labeled labeled -> {
        State completed = after(labeled.body(), state);
        yield join(completed, atLabels.remove(labeled.label()));
      }
      case Break jump -> {
        atLabels.put(jump.label(), join(state, atLabels.get(jump.label())));
        yield null;
      }
      case Return _ -> {
        State returning = operands(node, state);
        atReturns = join(atReturns, returning);
        yield null;
      }
      case Throw _, Invalid _ -> {
        operands(node, state);
        yield null;
      }
      case Try attempt -> afterTry(attempt, state);
      case Lambda lambda -> capturing(List.of(lambda.body()), state);
      case New creation ->
          capturing(
              anonymousBodies.getOrDefault(creation.constructor().owner(), List.of()),
              operands(node, state));
      case Constant _, ClassConstant _, PatternConstant _, This _ -> state;
      case ReadField _, ReadElement _, WriteElement _, ArrayLength _, NewArray _, ArrayOf _ ->
          operands(node, state);
      case Call _, Delegate _, Block _, Synchronized _, Convert _, Concatenate _ ->
          operands(node, state);
      case Arithmetic _, Negate _, Compare _, Not _, InstanceOf _, Truth _ -> operands(node, state);
    };
  }

  /** Follows code that runs later, and so changes nothing here. */
  private @Nullable State capturing(List<Expression> bodies, @Nullable State state) {
    State ofFunction = atReturns;
    boolean wasInLambda = isInLambda;
    isInLambda = true;
    for (Expression body : bodies) {
      after(body, state);
    }
    isInLambda = wasInLambda;
    atReturns = ofFunction;
    return state;
  }

  private Outcomes test(Expression condition, @Nullable State state) {
    if (condition instanceof Constant constant && constant.value() instanceof Boolean holds) {
      return holds ? new Outcomes(state, null) : new Outcomes(null, state);
    }
    if (condition instanceof Not not) {
      Outcomes operand = test(not.operand(), state);
      return new Outcomes(/* whenTrue= */ operand.whenFalse(), /* whenFalse= */ operand.whenTrue());
    }
    if (condition instanceof And both) {
      Outcomes left = test(both.left(), state);
      Outcomes right = test(both.right(), left.whenTrue());
      return new Outcomes(right.whenTrue(), join(left.whenFalse(), right.whenFalse()));
    }
    if (condition instanceof Or either) {
      Outcomes left = test(either.left(), state);
      Outcomes right = test(either.right(), left.whenFalse());
      return new Outcomes(join(left.whenTrue(), right.whenTrue()), right.whenFalse());
    }
    if (condition instanceof If choice && choice.otherwise() != null) {
      Outcomes tested = test(choice.condition(), state);
      Outcomes first = test(choice.then(), tested.whenTrue());
      Outcomes second = test(choice.otherwise(), tested.whenFalse());
      return new Outcomes(
          join(first.whenTrue(), second.whenTrue()), join(first.whenFalse(), second.whenFalse()));
    }
    State end = after(condition, state);
    return new Outcomes(end, end);
  }

  private @Nullable State afterTry(Try attempt, State start) {
    if (attempt.finalizer() == null) {
      return afterHandlers(attempt, start);
    }
    // The jumps out of the statement are kept apart, since they pass the finalizer too.
    Map<Label, @Nullable State> earlierBreaks = atLabels;
    State earlierReturns = atReturns;
    atLabels = new HashMap<>();
    atReturns = null;
    int bodyStart = written.size();
    State end = afterHandlers(attempt, start);
    Map<Label, @Nullable State> breaks = atLabels;
    State returns = atReturns;
    atLabels = earlierBreaks;
    atReturns = earlierReturns;

    int finalizerStart = written.size();
    State finalized = after(attempt.finalizer(), interrupted(start, bodyStart));
    if (finalized == null) {
      return null;
    }
    List<Symbol> inFinalizer = written.subList(finalizerStart, written.size());
    UnaryOperator<@Nullable State> passing =
        state -> state == null ? null : state.adding(finalized.surely(), inFinalizer);
    breaks.forEach(
        (label, state) -> atLabels.put(label, join(passing.apply(state), atLabels.get(label))));
    atReturns = join(atReturns, passing.apply(returns));
    return passing.apply(end);
  }

  private @Nullable State afterHandlers(Try attempt, State start) {
    int bodyStart = written.size();
    State end = after(attempt.body(), start);
    State caught = interrupted(start, bodyStart);
    for (Catch handler : attempt.catches()) {
      end = join(end, after(handler.body(), caught));
    }
    return end;
  }

  /** {@return what is known if code that began at {@code start} is cut short anywhere} */
  private State interrupted(State start, int firstWrite) {
    return start.adding(List.of(), written.subList(firstWrite, written.size()));
  }

  private State read(Symbol symbol, State state, Expression at) {
    if (tracked.contains(symbol) && !state.surely().contains(symbol)) {
      report.error(
          Problem.UNASSIGNED,
          at.span(),
          "the final '" + nameOf(symbol) + "' may have no value yet");
    }
    return state;
  }

  private static String nameOf(Symbol symbol) {
    return symbol instanceof FieldSymbol field ? field.name() : symbol.toString();
  }

  private @Nullable State operands(Expression node, State start) {
    List<Expression> children = new ArrayList<>();
    Trees.forEachChild(node, children::add);
    State state = start;
    for (Expression child : children) {
      state = after(child, state);
    }
    return state;
  }

  private @Nullable State assign(
      Symbol symbol, boolean assigned, @Nullable State state, Expression at) {
    if (state == null || !tracked.contains(symbol)) {
      return state;
    }
    if (assigned && state.possibly().contains(symbol)) {
      report.error(
          Problem.NOT_ASSIGNABLE,
          at.span(),
          "the final '" + nameOf(symbol) + "' may already have its value",
          new Diagnostic.Help("work the value out in another variable, and assign the final once"));
    }
    if (assigned) {
      written.add(symbol);
    }
    return state.assigning(symbol, assigned);
  }

  private static @Nullable State join(@Nullable State first, @Nullable State second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Set<Symbol> surely = new HashSet<>(first.surely());
    surely.retainAll(second.surely());
    Set<Symbol> possibly = new HashSet<>(first.possibly());
    possibly.addAll(second.possibly());
    return new State(surely, possibly);
  }
}

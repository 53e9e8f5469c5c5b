package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.Trees;
import marcel.semantic.lookup.Report;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path through a body, to see which finals are surely and which possibly assigned.
 */
final class AssignmentFlow {
  private final Set<Symbol> tracked;
  private final Report report;
  private final Map<Label, @Nullable State> atLabels = new HashMap<>();
  private @Nullable State atReturns;

  /** What is known at one point. Code that cannot be reached has no state. */
  private record State(Set<Symbol> surely, Set<Symbol> possibly) {
    State assigning(Symbol symbol, boolean assigned) {
      return new State(changed(surely, symbol, assigned), changed(possibly, symbol, assigned));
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

  AssignmentFlow(Set<Symbol> tracked, Report report) {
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
      case ReadLocal read -> {
        if (tracked.contains(read.local()) && !state.surely().contains(read.local())) {
          report.error(
              Problem.UNASSIGNED,
              read.span(),
              "the final '" + read.local() + "' may have no value yet");
        }
        yield state;
      }
      case If choice -> {
        State tested = after(choice.condition(), state);
        yield join(after(choice.then(), tested), after(choice.otherwise(), tested));
      }
      case And both -> optionally(both.right(), after(both.left(), state));
      case Or either -> optionally(either.right(), after(either.left(), state));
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
      case Lambda lambda -> {
        State ofFunction = atReturns;
        after(lambda.body(), state);
        atReturns = ofFunction;
        yield state;
      }
      default -> operands(node, state);
    };
  }

  private @Nullable State afterTry(Try attempt, State start) {
    State end = after(attempt.body(), start);
    for (Catch handler : attempt.catches()) {
      end = join(end, after(handler.body(), start));
    }
    State finalized = after(attempt.finalizer(), end == null ? start : end);
    return end == null ? null : finalized;
  }

  private @Nullable State optionally(Expression node, @Nullable State state) {
    return join(state, after(node, state));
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
      String name = symbol instanceof FieldSymbol field ? field.name() : symbol.toString();
      report.error(
          Problem.NOT_ASSIGNABLE, at.span(), "the final '" + name + "' may already have its value");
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

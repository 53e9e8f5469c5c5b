package marcel.semantic.check.statements;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.build.Iteration;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import org.jspecify.annotations.Nullable;

/** What the other groups may ask of statements. */
public final class StatementRules {
  final Statements dispatcher;
  final Locals locals;
  final Destructurings destructurings;
  final Branches branches;
  final Switches switches;
  final Loops loops;
  final Iterations iterations;
  final Ranges ranges;
  final Tries tries;
  final Locks locks;
  final Jumps jumps;
  final Assertions assertions;

  public StatementRules(Rules rules) {
    this.dispatcher = new Statements(rules);
    this.locals = new Locals(rules);
    this.destructurings = new Destructurings(rules);
    this.branches = new Branches(rules);
    this.switches = new Switches(rules);
    this.loops = new Loops(rules);
    this.iterations = new Iterations(rules);
    this.ranges = new Ranges(rules);
    this.tries = new Tries(rules);
    this.locks = new Locks(rules);
    this.jumps = new Jumps(rules);
    this.assertions = new Assertions(rules);
  }

  /** {@return the statement, converted if there is a target, and else void if it has no value} */
  public Expression check(Cst.Statement node, Scope scope, Expected expected) {
    return dispatcher.check(node, scope, expected).code();
  }

  /** {@return the statement, for its effects alone} */
  public Expression run(Cst.Statement node, Scope scope) {
    return check(node, scope, Expected.Free.DISCARDED);
  }

  /** {@return statements in a scope of their own, with the value of the last} */
  public Expression sequence(List<Cst.Statement> nodes, Scope scope, Expected expected, Span span) {
    return dispatcher.sequence(nodes, scope, expected, span).code();
  }

  /** {@return whether it is an expression that gives one of several values} */
  public static boolean isChoice(Cst node) {
    return node instanceof Cst.Ternary
        || node instanceof Cst.Elvis
        || node instanceof Cst.When
        || node instanceof Cst.Switch;
  }

  /** {@return an expression that {@linkplain #isChoice is a choice}} */
  public Checked choice(Cst.Expression node, Scope scope, Expected expected) {
    if (node instanceof Cst.Ternary ternary) {
      return branches.ternary(ternary, scope, expected);
    }
    if (node instanceof Cst.Elvis elvis) {
      return branches.elvis(elvis, scope, expected);
    }
    return node instanceof Cst.When when
        ? branches.when(when, scope, expected)
        : switches.check((Cst.Switch) node, scope, expected);
  }

  /** {@return whether what parses as a call is a {@code synchronized} block} */
  public boolean isSynchronized(Cst.Call node, Scope scope) {
    return locks.read(node, scope) != null;
  }

  /**
   * {@return the {@code synchronized} block that a call stands for; null, unchecked, for any other}
   */
  public @Nullable Expression asSynchronized(Cst.Call node, Scope scope, Expected expected) {
    BlockReading.Synchronized block = locks.read(node, scope);
    return block == null
        ? null
        : Targets.orNull(locks.check(block, scope, expected).code(), expected);
  }

  /** {@return the loop over the elements of a source} */
  public Iteration iteration(Cst.Expression source, Scope scope) {
    return iterations.over(source, false, scope);
  }

  /** As above, for a source that has been checked. */
  public Iteration iteration(Expression source) {
    return iterations.over(source, false, source.span());
  }

  /** {@return a range as an object} */
  public Expression range(Cst.Range node, Scope scope) {
    return ranges.value(node, scope);
  }

  /**
   * {@return whether code can reach its end only by a value that no case of a {@code switch}
   * covers}
   */
  public boolean endsByEveryCase(Expression code) {
    return switches.endsByEveryCase(code);
  }
}

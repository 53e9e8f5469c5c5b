package marcel.semantic.check.calls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.parser.Cst;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Scope;

/** Which operands may leave their lambdas unchecked until the call around them has been chosen. */
public final class WaitingCalls {
  private WaitingCalls() {}

  /** {@return the operand of a call} */
  static Operand operand(Reading call, Cst.Expression node, Scope scope, Rules rules) {
    List<Cst> parts = new ArrayList<>(node.children());
    if (node instanceof Cst.Call written) {
      // Its receiver has been asked already, so a chain is walked only once.
      parts.removeIf(part -> part.span().end() <= written.name().span().start());
    }
    return call instanceof Reading.Waiting(Operand.Waiting waiting)
            && isPossible(parts, scope, rules)
        ? waiting
        : new Operand.Value(call.finish(), node.span());
  }

  /**
   * {@return whether nothing else depends on when these are checked} In {@code show(ids.map { last
   * = it }, last)} the first argument declares a variable for the second.
   */
  public static boolean isPossible(List<Cst> parts, Scope scope, Rules rules) {
    if (!scope.site().isScriptCode()
        || parts.stream().noneMatch(rules.narrowing::assignsAnything)) {
      return true;
    }
    Set<String> assigned = new HashSet<>();
    Set<String> declared = new HashSet<>(Set.of("it"));
    collect(parts, assigned, declared);
    assigned.removeIf(
        name ->
            declared.contains(name)
                || scope.find(name) != null
                || rules.scriptVariables.knownTypeOf(name) != null
                || rules.members.field(scope.script().type(), name) != null);
    return assigned.isEmpty();
  }

  private static void collect(List<Cst> nodes, Set<String> assigned, Set<String> declared) {
    for (Cst node : nodes) {
      if (node instanceof Cst.Variable variable) {
        declared.add(variable.name().text());
      } else if (node instanceof Cst.Declarator one) {
        declared.add(one.name().text());
      } else if (node instanceof Cst.Assignment assignment
          && assignment.operator() == null
          && Parentheses.inside(assignment.target()) instanceof Cst.Identifier word) {
        assigned.add(word.name());
      }
      collect(node.children(), assigned, declared);
    }
  }
}

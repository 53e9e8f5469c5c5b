package marcel.semantic.known;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a piece of source assigns, by its text alone. It is asked before the piece is checked. */
final class AssignedNames {
  private static final List<UnaryOperator> STEPS =
      List.of(
          UnaryOperator.PRE_INCREMENT,
          UnaryOperator.PRE_DECREMENT,
          UnaryOperator.POST_INCREMENT,
          UnaryOperator.POST_DECREMENT);

  /** Each lambda around another asks again, so nesting would take quadratic time without this. */
  private final IdentityHashMap<Cst, List<List<String>>> byLambda = new IdentityHashMap<>();

  /** {@return each target as its dotted names, with {@code this} first if that is written} */
  List<List<String>> in(Cst node) {
    List<List<String>> targets = new ArrayList<>();
    collect(node, targets);
    return targets;
  }

  /**
   * {@return what a statement or expression assigns while parts of it are yet to run} So {@code o =
   * o.trim()} gives nothing. Nor does a choice, whose branches are followed one by one.
   */
  List<List<String>> beforeTheEndOf(Cst node) {
    List<List<String>> targets = new ArrayList<>();
    Cst last = node;
    while (last != null && !isChoice(last)) {
      List<Cst> parts = last.children();
      boolean endsInItsLastPart =
          last instanceof Cst.Statement
              || last instanceof Cst.Parenthesized
              || targetOf(last) != null;
      for (int i = 0; i < parts.size() - (endsInItsLastPart ? 1 : 0); i++) {
        collect(parts.get(i), targets);
      }
      last = endsInItsLastPart && !parts.isEmpty() ? parts.getLast() : null;
    }
    return targets;
  }

  private static boolean isChoice(Cst node) {
    return node instanceof Cst.When
        || node instanceof Cst.Switch
        || node instanceof Cst.Ternary
        || node instanceof Cst.Async;
  }

  private void collect(Cst node, List<List<String>> targets) {
    if (node instanceof Cst.Lambda) {
      targets.addAll(inLambda(node));
      return;
    }
    List<String> names = new ArrayList<>();
    if (addNames(targetOf(node), names)) {
      targets.add(names);
    }
    for (Cst child : node.children()) {
      collect(child, targets);
    }
  }

  private List<List<String>> inLambda(Cst lambda) {
    List<List<String>> targets = byLambda.get(lambda);
    if (targets == null) {
      targets = new ArrayList<>();
      for (Cst child : lambda.children()) {
        collect(child, targets);
      }
      byLambda.put(lambda, targets);
    }
    return targets;
  }

  /** {@return what an assignment, {@code ++} or {@code --} changes; null for any other node} */
  static Cst.@Nullable Expression targetOf(Cst node) {
    Cst.Expression target = null;
    if (node instanceof Cst.Assignment assignment) {
      target = assignment.target();
    } else if (node instanceof Cst.Unary unary && STEPS.contains(unary.operator())) {
      target = unary.operand();
    }
    while (target instanceof Cst.Parenthesized inner) {
      target = inner.expression();
    }
    return target;
  }

  private static boolean addNames(Cst.@Nullable Expression node, List<String> names) {
    if (node instanceof Cst.Select select) {
      return addNames(select.receiver(), names) && names.add(select.name().text());
    }
    if (node instanceof Cst.DirectField field) {
      return (field.receiver() == null ? names.add("this") : addNames(field.receiver(), names))
          && names.add(field.name().text());
    }
    if (node instanceof Cst.Parenthesized inner) {
      return addNames(inner.expression(), names);
    }
    // `(e as Sum).left` and `e!!.left` are both `e.left`.
    if (node instanceof Cst.As cast) {
      return addNames(cast.value(), names);
    }
    if (node instanceof Cst.Unary unary && unary.operator() == UnaryOperator.NOT_NULL) {
      return addNames(unary.operand(), names);
    }
    return node instanceof Cst.Identifier word
        ? names.add(word.name())
        : (node instanceof Cst.This || node instanceof Cst.Super) && names.add("this");
  }
}

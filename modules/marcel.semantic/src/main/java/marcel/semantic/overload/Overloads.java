package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.convert.Containers;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;

/**
 * Chooses among the candidates of a call: the first phase with any decides, then {@link
 * Preferences}.
 */
public final class Overloads {
  private final Applicability applicability;
  private final Preferences preferences;

  public Overloads(
      Applicability applicability,
      Hierarchy hierarchy,
      AbstractMethods abstractMethods,
      Containers containers) {
    this.applicability = applicability;
    this.preferences = new Preferences(hierarchy, abstractMethods, containers);
  }

  public Resolution resolve(List<Candidate> candidates, List<Argument> arguments, Type receiver) {
    List<Match> best = earliest(candidates, arguments);
    if (best.isEmpty()) {
      return new Resolution.Missing(candidates);
    }
    if (best.size() > 1) {
      if (hasArgumentOf(PseudoType.ERROR, arguments)) {
        return new Resolution.AlreadyWrong();
      }
      if (hasArgumentOf(PseudoType.NOTHING, arguments)) {
        // The call is never reached, so any will do.
        return new Resolution.Found(best.getFirst());
      }
      // A cast is a guess about the value, so it must not also be a guess about the method.
      best =
          best.getFirst().phase() == Applicability.Phase.CASTING && !takeTheSame(best)
              ? best
              : preferences.best(best, arguments, receiver);
    }
    return best.size() == 1
        ? new Resolution.Found(best.getFirst())
        : new Resolution.Ambiguous(best);
  }

  /** {@return the accessors that suit the receiver best} */
  public List<Candidate> nearest(List<Candidate> candidates, Type receiver) {
    return preferences.nearest(candidates, receiver);
  }

  private List<Match> earliest(List<Candidate> candidates, List<Argument> arguments) {
    List<Match> earliest = new ArrayList<>(2);
    for (Candidate candidate : candidates) {
      Match match = applicability.match(candidate, arguments);
      int order =
          match == null
              ? 1
              : earliest.isEmpty() ? 0 : match.phase().compareTo(earliest.getFirst().phase());
      if (order < 0) {
        earliest.clear();
      }
      if (match != null && order <= 0) {
        earliest.add(match);
      }
    }
    return earliest;
  }

  private static boolean hasArgumentOf(PseudoType type, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.operand().type() == type) {
        return true;
      }
    }
    return false;
  }

  // The library has one method for lists and one for lists of ints; they count as one.
  private static boolean takeTheSame(List<Match> matches) {
    for (Match match : matches) {
      if (!match.targets().equals(matches.getFirst().targets())) {
        return false;
      }
    }
    return true;
  }
}

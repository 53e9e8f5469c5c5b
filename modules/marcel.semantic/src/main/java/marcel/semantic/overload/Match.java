package marcel.semantic.overload;

import java.util.List;
import marcel.semantic.symbol.Type;

/**
 * How the arguments of a call fit a candidate.
 *
 * @param candidate the method
 * @param phase the first phase of resolution in which they do
 * @param slots for each argument, the index of its parameter
 * @param targets for each argument, the type that it converts to
 * @param spreads whether the last parameter gathers any number of arguments
 * @param usesDefaults whether some parameter is left to its default value
 */
public record Match(
    Candidate candidate,
    Applicability.Phase phase,
    List<Integer> slots,
    List<Type> targets,
    boolean spreads,
    boolean usesDefaults) {
  /** {@return how a call fits a method that has no parameters} */
  public static Match withoutArguments(Candidate candidate) {
    return new Match(candidate, Applicability.Phase.SUBTYPING, List.of(), List.of(), false, false);
  }
}

package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.report.Advice;
import marcel.semantic.report.MethodWording;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Puts a call into words: its arguments, its candidates, and why each does not fit. */
public final class CallDescriptions {
  private static final int MOST_CANDIDATES_SHOWN = 6;

  private final Hierarchy hierarchy;
  private final AbstractMethods abstractMethods;
  private final Applicability applicability;

  public CallDescriptions(
      Hierarchy hierarchy, AbstractMethods abstractMethods, Applicability applicability) {
    this.hierarchy = hierarchy;
    this.abstractMethods = abstractMethods;
    this.applicability = applicability;
  }

  public void explainEach(
      List<Candidate> candidates, List<Argument> arguments, List<Diagnostic.Hint> hints) {
    List<Candidate> likeliestFirst = new ArrayList<>(candidates);
    likeliestFirst.sort(
        Comparator.comparingInt(
            candidate -> Math.abs(candidate.parameters().size() - arguments.size())));
    for (Candidate candidate : likeliestFirst) {
      hint(hints, signature(candidate) + " " + objection(candidate, arguments));
    }
  }

  private String objection(Candidate candidate, List<Argument> arguments) {
    List<MethodInfo.Parameter> parameters = candidate.parameters();
    int last = parameters.size() - 1;
    List<Integer> filled = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Cst.Name name = arguments.get(i).name();
      int slot =
          name != null
              ? Applicability.indexOf(parameters, name)
              : arguments.get(i).trailing()
                  ? slotOfTrailingLambda(parameters, arguments, filled)
                  : i;
      if (name != null && (slot < 0 || filled.contains(slot))) {
        return (slot < 0 ? "has no parameter '" : "already has a value for '") + name.text() + "'";
      }
      boolean isGathered = candidate.isVariadic() && name == null && slot >= last;
      if (slot > last && !isGathered) {
        return (DefaultValue.anyIn(candidate.method()) ? "takes at most " : "takes ")
            + parameters.size()
            + (parameters.size() == 1 ? " argument" : " arguments");
      }
      Type declared = parameters.get(Math.min(slot, last)).type();
      Type type = isGathered && declared instanceof ArrayType array ? array.element() : declared;
      Operand operand = arguments.get(i).operand();
      if (applicability.phase(operand, type) == Applicability.Phase.NEVER) {
        return "needs "
            + type
            + " as argument "
            + (i + 1)
            + ", not "
            + describe(operand)
            + (isStoredLambdaFor(operand, type)
                ? "; declare the lambda's variable as " + type
                : "");
      }
      filled.add(slot);
    }
    for (int slot = 0; slot < parameters.size(); slot++) {
      String name = parameters.get(slot).name();
      if (!filled.contains(slot) && DefaultValue.of(parameters.get(slot)) == null) {
        return "needs "
            + (name.isEmpty() ? "argument " + (slot + 1) : "a value for '" + name + "'");
      }
    }
    return "does not fit";
  }

  /**
   * {@return the parameter that a lambda after the parentheses was most likely meant for} For
   * {@code retry(int times, int pause = 0, Runnable job)}, that of {@code retry(3) { … }} is {@code
   * job}.
   */
  private int slotOfTrailingLambda(
      List<MethodInfo.Parameter> parameters, List<Argument> arguments, List<Integer> filled) {
    int last = parameters.size() - 1;
    if (arguments.size() > parameters.size()) {
      return arguments.size() - 1;
    }
    int free = 0;
    while (filled.contains(free)) {
      free++;
    }
    boolean suitsOnlyTheLast =
        !filled.contains(last)
            && abstractMethods.functional(parameters.get(free).type()) == null
            && abstractMethods.functional(parameters.get(last).type()) != null;
    return suitsOnlyTheLast ? last : free;
  }

  /** A lambda in a {@code def} already has its interface, one of the library's. */
  private boolean isStoredLambdaFor(Operand operand, Type parameter) {
    return !(operand instanceof Operand.Functional)
        && !(operand instanceof Operand.Choice)
        && hierarchy.isSubtype(operand.type(), CoreTypes.LAMBDA)
        && abstractMethods.functional(parameter) != null;
  }

  public static String signature(Candidate candidate) {
    return MethodWording.signature(candidate.method(), candidate.parameters());
  }

  public static String describe(List<Argument> arguments) {
    List<String> parts = new ArrayList<>();
    for (Argument argument : arguments) {
      parts.add(
          (argument.name() == null ? "" : argument.name().text() + ": ")
              + describe(argument.operand()));
    }
    return parts.isEmpty() ? "no arguments" : "(" + String.join(", ", parts) + ")";
  }

  public static String describe(Operand operand) {
    if (operand instanceof Operand.Reference reference) {
      return "a reference to '" + reference.node().name().text() + "'";
    }
    if (!(operand instanceof Operand.Lambda lambda)) {
      return operand.type().toString();
    }
    return lambda.node().hasArrow()
        ? "a lambda of " + MethodWording.parameterCount(lambda.declared().size())
        : "a lambda";
  }

  /** {@return how to write the char that the operand was meant to be, or null} */
  public static @Nullable String aboutCharacter(Operand operand) {
    Expression value = operand.checked();
    return value == null ? null : Advice.aboutCharacter(value);
  }

  public static void hint(List<Diagnostic.Hint> hints, String text) {
    Diagnostic.Hint hint = new Diagnostic.Help(text);
    if (hints.size() < MOST_CANDIDATES_SHOWN && !hints.contains(hint)) {
      hints.add(hint);
    }
  }
}

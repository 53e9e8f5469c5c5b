package marcel.semantic.check.calls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.CallDescriptions;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** What becomes of an overload that only the known types of the arguments would choose. */
final class KnownOverloads {
  private final Rules rules;

  KnownOverloads(Rules rules) {
    this.rules = rules;
  }

  /** {@return the reading of a call that static types have chosen, which stands} */
  Reading read(
      Match match,
      List<Candidate> candidates,
      Qualifier owner,
      List<Argument> arguments,
      Cst.Name name,
      Scope scope) {
    Span span = name.span();
    Map<Integer, Type> failing =
        match.phase() == Applicability.Phase.CASTING ? failingCasts(match, arguments) : Map.of();
    if (!failing.isEmpty()) {
      return new Reading.Doubtful(
          failing, () -> rules.calls.invoke(match, owner, arguments, span, scope));
    }
    Reading call = rules.calls.invocations.start(match, owner, arguments, span, scope);
    if (candidates.size() == 1 || Argument.any(arguments, operand -> !operand.hasFixedType())) {
      return call;
    }
    Supplier<@Nullable Expression> other =
        () -> stepBack(match, candidates, owner, arguments, span, scope);
    return call.then(
        code -> {
          noteGeneralOverload(match, candidates, owner, arguments, name);
          return rules.second.allowStepBack(code, other);
        });
  }

  /**
   * {@return the receiver as it is known, if only then it has a method for the call, and just one}
   * The second reading would finish a waiting argument to learn its class, and so without its
   * target. With no overload to choose, it can wait on.
   *
   * <pre>
   * teams[0].sort(up ? Comparator.comparing { it.age } : byName)
   * </pre>
   */
  Qualifier receiverOfOnlyMethod(
      Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    if (!Argument.any(arguments, each -> each instanceof Operand.Waiting call && call.isErased())
        || owner.isDynamic(rules.hierarchy)
        || !rules.candidates.all(owner, name.text(), scope).isEmpty()) {
      return owner;
    }
    for (Qualifier known : rules.second.otherReceivers(owner)) {
      List<Candidate> candidates = rules.candidates.all(known, name.text(), scope);
      candidates.removeIf(
          candidate ->
              rules.overloads.resolve(List.of(candidate), arguments, known.type())
                  instanceof Resolution.Missing);
      if (!candidates.isEmpty()) {
        return candidates.size() == 1 ? known : owner;
      }
    }
    return owner;
  }

  /** {@return the arguments that are cast to what they are known not to be, or to convert to} */
  private Map<Integer, Type> failingCasts(Match match, List<Argument> arguments) {
    Map<Integer, Type> failing = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Operand operand = arguments.get(i).operand();
      Type type = match.targets().get(i);
      Expression value = operand.checked();
      Operand known =
          value == null
                  || !operand.type().equals(CoreTypes.OBJECT)
                  || rules.mismatches.mayBe(value, KnownType.of(type))
              ? null
              : rules.knownOperands.asKnown(operand);
      if (known != null && rules.applicability.phase(known, type) == Applicability.Phase.NEVER) {
        failing.put(i, type);
      }
    }
    return failing;
  }

  private @Nullable Expression stepBack(
      Match chosen,
      List<Candidate> candidates,
      Qualifier owner,
      List<Argument> arguments,
      Span span,
      Scope scope) {
    List<Argument> known = rules.knownOperands.asKnown(arguments);
    Match other = known == null ? null : otherThan(chosen, candidates, owner, known);
    if (known == null || other == null) {
      return null;
    }
    rules.report.retract(span);
    rules.report.refer(span, other.candidate().method().symbol());
    return rules.calls.invoke(other, owner, known, span, scope);
  }

  private void noteGeneralOverload(
      Match chosen,
      List<Candidate> candidates,
      Qualifier owner,
      List<Argument> arguments,
      Cst.Name name) {
    boolean isOwn = rules.table.isSource(chosen.candidate().method().owner());
    boolean hasArray = false;
    for (Argument argument : arguments) {
      hasArray |=
          !(argument.operand().type() instanceof ArrayType)
              && rules.knownOperands.knownClass(argument.operand()) instanceof ArrayType;
    }
    List<Argument> known = isOwn || hasArray ? rules.knownOperands.asKnown(arguments) : null;
    Match other = known == null ? null : otherThan(chosen, candidates, owner, known);
    if (known == null
        || other == null
        || !(hasArray || rules.table.isSource(other.candidate().method().owner()))) {
      return;
    }
    rules.report.warn(
        Problem.GENERAL_OVERLOAD,
        name.span(),
        "this calls "
            + CallDescriptions.signature(chosen.candidate())
            + ", although it is known to be given "
            + CallDescriptions.describe(known),
        List.of(
            new Diagnostic.Help(
                "to call "
                    + CallDescriptions.signature(other.candidate())
                    + ", give the argument its type with 'as'"),
            new Diagnostic.Note(
                "an overload is chosen by static types, which have no type arguments")));
  }

  private @Nullable Match otherThan(
      Match chosen, List<Candidate> candidates, Qualifier owner, List<Argument> known) {
    return rules.overloads.resolve(candidates, known, owner.type())
                instanceof Resolution.Found(Match other)
            && !other.candidate().method().symbol().equals(chosen.candidate().method().symbol())
        ? other
        : null;
  }
}

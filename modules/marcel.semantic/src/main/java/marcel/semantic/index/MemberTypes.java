package marcel.semantic.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Candidate;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Known;

/**
 * A member's types as a receiver sees them. On a {@code List<String>}, {@code get} gives a String,
 * and {@code <E, R> List<R> map(…)} has only its R left.
 */
final class MemberTypes {
  private final Rules rules;

  MemberTypes(Rules rules) {
    this.rules = rules;
  }

  KnownType of(FieldInfo field, KnownType receiver) {
    return Known.read(rules.generics.fieldType(field, receiver));
  }

  MethodSignature of(Candidate candidate, KnownType receiver) {
    MethodSignature declared = rules.generics.signature(candidate.method());
    Map<KnownType.Variable, KnownType> given = givenBy(receiver, candidate, declared);
    UnaryOperator<KnownType> seen =
        type -> Known.substitute(type, variable -> given.getOrDefault(variable, variable));
    List<KnownType.Variable> remaining = new ArrayList<>();
    for (KnownType.Variable own : declared.typeParameters()) {
      if (!given.containsKey(own)) {
        remaining.add(
            KnownType.variable(
                own.name(), () -> own.bounds().stream().map(seen).map(Known::read).toList()));
      }
    }
    return new MethodSignature(
        remaining,
        declared.parameters().stream()
            .skip(candidate.hidden())
            .map(seen)
            .map(Known::wanted)
            .toList(),
        Known.read(seen.apply(declared.result())));
  }

  private Map<KnownType.Variable, KnownType> givenBy(
      KnownType receiver, Candidate candidate, MethodSignature declared) {
    MethodInfo method = candidate.method();
    if (!candidate.takesReceiver()) {
      return method.isStatic() ? Map.of() : rules.generics.arguments(receiver, method.owner());
    }
    KnownType extended = declared.parameters().getFirst();
    Inference inference = rules.known.inference(declared.typeParameters());
    inference.fromReceiver(extended, receiver);
    Map<KnownType.Variable, KnownType> given = new HashMap<>();
    for (KnownType.Variable variable : declared.typeParameters()) {
      if (Known.mentions(extended, variable::equals)) {
        given.put(variable, inference.solve(variable));
      }
    }
    return given;
  }
}

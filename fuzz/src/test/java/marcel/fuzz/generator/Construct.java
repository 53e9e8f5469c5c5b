package marcel.fuzz.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Writes one construct of the language. A method that gives null does not apply where asked. */
abstract class Construct {
  final Generator all;

  Construct(Generator all) {
    this.all = all;
  }

  final Choices choose() {
    return all.choices;
  }

  final Steps steps() {
    return new Steps(all);
  }

  /** An expression whose static type is {@code type}, wherever it stands. */
  final Expression exact(Type type, Scope scope) {
    return all.expressions.exactly(type, scope);
  }

  /** An expression for a place whose target is {@code type}; the twin converts it explicitly. */
  final Expression targeted(Type type, Scope scope) {
    return all.expressions.withTarget(type, scope);
  }

  /** An expression that has {@code type} only where there is no target. */
  final Expression untargeted(Type type, Scope scope) {
    return all.expressions.withoutTarget(type, scope);
  }

  /** An expression of any type, whose twin is its truth. */
  final Expression truth(Scope scope) {
    return all.conditions.anyTruth(scope);
  }

  /** An expression that evaluates its operands in order, and whose twin is a filled-in pattern. */
  final Expression combine(
      Type type, String marcel, Precedence precedence, String pattern, Expression... operands) {
    Steps steps = steps();
    return steps.give(type, marcel, precedence, steps.fill(pattern, operands));
  }

  static String commas(List<Expression> values) {
    return values.stream().map(Expression::marcel).collect(joining(", "));
  }
}

package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import marcel.fuzz.generator.choices.Choices;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Writes one construct of the language. A method that gives null does not apply where asked. */
public abstract class Construct {
  protected final Generator all;

  protected Construct(Generator all) {
    this.all = all;
  }

  protected final Choices choose() {
    return all.choices;
  }

  protected final Steps steps() {
    return new Steps(all);
  }

  /** An expression whose static type is {@code type}, wherever it stands. */
  protected final Expression exact(Type type, Scope scope) {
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
  protected final Expression combine(
      Type type, String marcel, Precedence precedence, String pattern, Expression... operands) {
    Steps steps = steps();
    return steps.give(type, marcel, precedence, steps.fill(pattern, operands));
  }

  protected static String commas(List<Expression> values) {
    return values.stream().map(Expression::marcel).collect(joining(", "));
  }
}

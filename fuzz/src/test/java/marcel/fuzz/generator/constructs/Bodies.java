package marcel.fuzz.generator.constructs;

import java.util.function.Function;
import java.util.function.Supplier;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Scope;

/** Statements that have a value: those of branches, lambdas and functions with an arrow. */
final class Bodies extends Construct {
  /** Where a value goes in the twin, and how to write one. */
  record Sink(String variable, Function<Scope, Expression> value) {}

  Bodies(Generator all) {
    super(all);
  }

  /** A statement whose value the twin leaves in the sink's variable. */
  Code valued(Sink sink, Scope scope) {
    if (all.expressions.isExhausted()) {
      return expression(sink, scope);
    }
    Supplier<Code> whole =
        () ->
            choose()
                .<Code>menu()
                .or(2, () -> sequence(sink, scope.nested()).inBraces())
                .or(1, () -> ifElse(sink, scope))
                .or(2, () -> all.tries.valued(sink, scope))
                .choose();
    return choose().percent(65)
        ? expression(sink, scope)
        : choose().part("valued " + sink.variable(), whole, () -> expression(sink, scope));
  }

  /** The same, or a jump, which needs no value. */
  Code valuedOrJump(Sink sink, Scope scope) {
    int chance = scope.canLeave() ? 25 : 4;
    return choose().percent(chance) ? all.statements.jump(scope) : valued(sink, scope);
  }

  /** Some statements, and then one with a value. */
  Code sequence(Sink sink, Scope scope) {
    return all.statements.some(0, 1, scope).then(valued(sink, scope));
  }

  private Code expression(Sink sink, Scope scope) {
    Expression value = sink.value().apply(scope);
    Steps steps = steps();
    return steps.add(sink.variable() + " = " + steps.use(value) + ";").finish(value.alone());
  }

  private Code ifElse(Sink sink, Scope scope) {
    Expression condition = truth(scope);
    return Statements.ifElse(condition, valuedOrJump(sink, scope), valued(sink, scope));
  }
}

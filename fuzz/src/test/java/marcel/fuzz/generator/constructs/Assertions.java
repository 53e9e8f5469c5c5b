package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;

import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * {@code assert}, which evaluates each part of its condition once, and its message only to fail.
 */
final class Assertions extends Construct {
  Assertions(Generator all) {
    super(all);
  }

  /** Null where a dynamic delegate would take the word for a call. */
  Code statement(Scope scope) {
    if (scope.hasDynamicDelegate) {
      return null;
    }
    if (choose().percent(15)) {
      TypePatterns.Match match = all.typePatterns.match(scope);
      return caught(
          assertion(match.test(), scope).then(all.statements.show(match.variable().read())));
    }
    Code assertion = assertion(truth(scope), scope);
    return choose().percent(70) ? caught(assertion) : assertion;
  }

  private Code assertion(Expression condition, Scope scope) {
    Expression message = choose().percent(60) ? exact(all.types.any(Type::hasText), scope) : null;
    Steps steps = steps();
    steps.add("if (!" + steps.use(condition) + ") {");
    steps.add("throw failure(" + (message == null ? "null" : steps.use(message)) + ");\n}");
    return steps.finish(
        "assert "
            // "assert x = 1" declares a variable.
            + (condition.marcel().matches("(?s)\\w+ = .*")
                ? condition.at(POSTFIX)
                : condition.marcel())
            + (message == null ? "" : choose().of(" : ", ", ") + message.marcel()));
  }

  /** Prints the message without the lines that show the condition. */
  private Code caught(Code statements) {
    String name = choose().name("e");
    String header = "catch (AssertionError " + name + ")";
    String line = name + ".getMessage().split(\"\\n\", 2)[0]";
    return Tries.join(
        statements.under("try", "try"),
        all.statements.show(Expression.atom(STRING, line, line)).under(header, header));
  }
}

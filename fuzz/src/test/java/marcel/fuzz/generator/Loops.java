package marcel.fuzz.generator;

import static marcel.fuzz.generator.Builtin.STRING;
import static marcel.fuzz.generator.Precedence.RELATIONAL;
import static marcel.fuzz.generator.Primitive.BOOL;
import static marcel.fuzz.generator.Primitive.INT;

import marcel.fuzz.generator.Type.ListOf;
import marcel.fuzz.generator.Type.MapOf;

/** The loops. Each has a counter or a source that ends it after a few rounds. */
final class Loops extends Construct {
  Loops(Generator all) {
    super(all);
  }

  Code any(Scope scope) {
    return choose()
        .<Code>menu()
        .or(6, () -> forIn(scope))
        .or(3, () -> overEntries(scope))
        .or(2, () -> counted(scope))
        .or(2, () -> whileLoop(scope))
        .or(1, () -> endless(scope))
        .choose();
  }

  private Code forIn(Scope scope) {
    Sources.Source source = all.sources.any(scope);
    String label = all.temporary();
    Steps steps = steps();
    Sources.Walk walk =
        all.sources.walk(source, steps, label, scope.inLoop(label), choose().percent(40));
    Code body = all.statements.some(1, 2, walk.scope()).inBraces();
    String header = "for (" + walk.variable() + " in " + source.value().marcel() + ") ";
    return steps.add(body.java()).add("}").finish(header + body.marcel());
  }

  private Code overEntries(Scope scope) {
    if (!(all.types.any(type -> type instanceof MapOf) instanceof MapOf map)) {
      return null;
    }
    Expression source = exact(map, scope);
    String label = all.temporary();
    String entry = all.temporary();
    String key = choose().name("v");
    String value = choose().name("v");
    Scope inside = scope.inLoop(label);
    Steps steps = steps();
    steps.add(label + ": for (Object " + entry + " : elements(" + steps.use(source) + ")) {");
    steps.add(all.locals.bind(inside, key, STRING, "(String) element(" + entry + ", 0)", false));
    Expression element =
        all.sources.elementOf(new ListOf(map.value())).convertedFrom("element(" + entry + ", 1)");
    steps.add(all.locals.bind(inside, value, element.type(), element.java(), true));
    Code body = all.statements.some(1, 2, inside).inBraces();
    String bindings = "(String " + key + ", " + element.type().marcel() + " " + value + ")";
    String header = "for (" + bindings + " in " + source.marcel() + ") ";
    return steps.add(body.java()).add("}").finish(header + body.marcel());
  }

  /** The variable of this loop is one for all rounds, which a lambda that captures it can tell. */
  private Code counted(Scope scope) {
    String label = all.temporary();
    Scope inside = scope.inLoop(label);
    Counter counter = counter(inside);
    Expression test = condition(counter.name(), counter.java(), inside);
    Code body = all.statements.some(1, 2, inside).inBraces();
    Steps steps = steps().add(counter.declaration().java());
    steps.add(label + ": for (; ; " + counter.java() + "++) {");
    steps.add("if (!" + steps.use(test) + ") break;").add(body.java()).add("}");
    String step = choose().of("%s++", "++%s", "%s += 1").formatted(counter.name());
    String rest = "; " + test.marcel() + "; " + step + ") " + body.marcel();
    return steps.finish(
        choose().percent(75)
            ? "for (" + counter.declaration().marcel() + rest
            : "int " + counter.name() + " = 9\nfor (" + counter.name() + " = 0" + rest);
  }

  private Code whileLoop(Scope scope) {
    Counter counter = counter(scope);
    String label = all.temporary();
    Expression test = condition(counter.name() + "++", counter.java() + "++", scope);
    Code body = all.statements.some(1, 2, scope.inLoop(label)).inBraces();
    boolean testsFirst = choose().percent(50);
    String skipsTest = all.temporary();
    Steps steps = steps();
    steps.add(
        "%s: for (boolean %s = %s; ; %2$s = false) {".formatted(label, skipsTest, !testsFirst));
    steps.add("if (!" + skipsTest + ") {");
    steps.add("if (!" + steps.use(test) + ") break;\n}").add(body.java()).add("}");
    String header = "while (" + test.marcel() + ")";
    String marcel =
        testsFirst ? header + " " + body.marcel() : "do " + body.marcel() + " " + header;
    return counter.declaration().then(steps.finish(marcel));
  }

  /** Only a jump ends it. */
  private Code endless(Scope scope) {
    Counter counter = counter(scope);
    String label = all.temporary();
    String limit = "++ > " + choose().below(3) + ") break";
    Code body =
        new Code("if (" + counter.name() + limit, "tick();\nif (" + counter.java() + limit + ";\n")
            .then(all.statements.some(1, 2, scope.inLoop(label)));
    return counter
        .declaration()
        .then(body.under(choose().of("while (true)", "for (;;)"), label + ": while (true)"));
  }

  private record Counter(String name, String java, Code declaration) {}

  /** A variable that the body may read but not assign. */
  private Counter counter(Scope scope) {
    String name = choose().name("v");
    String cell = all.temporary();
    scope.declare(Place.constant(INT, name, cell + "[0]"));
    return new Counter(
        name, cell + "[0]", new Code("int " + name + " = 0", "int[] " + cell + " = {0};\n"));
  }

  private Expression condition(String marcel, String java, Scope scope) {
    String limit = " < " + choose().between(1, 3);
    Expression bounded =
        new Expression(BOOL, marcel + limit, RELATIONAL, "tick();\n", "(" + java + limit + ")");
    if (choose().percent(70)) {
      return bounded;
    }
    // The rules do not say which loop a jump in a loop's own condition would leave.
    return all.conditions.logic(bounded, "&&", truth(scope.inLoop(null)));
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.function.Function;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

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
    Code body = body(walk.scope()).inBraces();
    String header = "for (" + walk.variable() + " in " + source.value().marcel() + ") ";
    return steps.add(body.java()).add("}").finish(labelled(label, header + body.marcel()));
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
    boolean isUntyped = choose().sinceRelease(40);
    String first = "(String) element(" + entry + ", 0)";
    Expression element =
        all.sources.elementOf(new ListOf(map.value())).convertedFrom("element(" + entry + ", 1)");
    if (isUntyped) {
      steps.add(all.locals.bindErased(inside, key, STRING, first));
      steps.add(all.locals.bindErased(inside, value, map.value(), "element(" + entry + ", 1)"));
    } else {
      steps.add(all.locals.bind(inside, key, STRING, first, false));
      steps.add(all.locals.bind(inside, value, element.type(), element.java(), true));
    }
    Code body = body(inside).inBraces();
    String bindings =
        isUntyped
            ? "(" + key + ", " + value + ")"
            : "(String " + key + ", " + element.type().marcel() + " " + value + ")";
    String header = "for (" + bindings + " in " + source.marcel() + ") ";
    return steps.add(body.java()).add("}").finish(labelled(label, header + body.marcel()));
  }

  /** The variable of this loop is one for all rounds, which a lambda that captures it can tell. */
  private Code counted(Scope scope) {
    String label = all.temporary();
    Scope inside = scope.inLoop(label);
    Counter counter = counter(inside);
    Code second = choose().sinceRelease(25) ? secondVariable(inside) : Code.NONE;
    Expression test = condition(counter.name(), counter.java(), inside);
    Code body = body(inside).inBraces();
    Steps steps = steps().add(counter.declaration().java()).add(second.java());
    steps.add(label + ": for (; ; " + counter.java() + "++) {");
    steps.add("if (!" + steps.use(test) + ") break;").add(body.java()).add("}");
    String step = choose().of("%s++", "++%s", "%s += 1").formatted(counter.name());
    String rest = "; " + test.marcel() + "; " + step + ") " + body.marcel();
    return steps.finish(
        choose().percent(75)
            ? labelled(label, "for (" + counter.declaration().marcel() + second.marcel() + rest)
            : "int %s = 9%s\n".formatted(counter.name(), second.marcel())
                + labelled(label, "for (" + counter.name() + " = 0" + rest));
  }

  private Code whileLoop(Scope scope) {
    Counter counter = counter(scope);
    String label = all.temporary();
    Expression test = condition(counter.name() + "++", counter.java() + "++", scope);
    Code body = body(scope.inLoop(label)).inBraces();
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
    return counter.declaration().then(steps.finish(labelled(label, marcel)));
  }

  /** Only a jump ends it. */
  private Code endless(Scope scope) {
    Counter counter = counter(scope);
    String label = all.temporary();
    String limit = "++ > " + choose().below(3) + ") break";
    Code body =
        new Code("if (" + counter.name() + limit, "tick();\nif (" + counter.java() + limit + ";\n")
            .then(body(scope.inLoop(label)));
    Code loop = body.under(choose().of("while (true)", "for (;;)"), label + ": while (true)");
    return counter.declaration().then(new Code(labelled(label, loop.marcel()), loop.java()));
  }

  private Code body(Scope scope) {
    Code first =
        choose().depth() <= 4 && choose().sinceRelease(scope.loops.size() > 1 ? 70 : 20)
            ? all.statements.part(() -> towardsAFarJump(scope))
            : Code.NONE;
    return first.then(
        scope.filled == null ? all.statements.some(1, 2, scope) : all.fillingLoops.body(scope));
  }

  /** An inner loop, or in one a jump that must run a {@code finally} or release a lock. */
  private Code towardsAFarJump(Scope scope) {
    if (scope.loops.size() == 1) {
      return any(scope.nested()).under("do", "");
    }
    Function<Scope, Code> jump = inner -> Statements.ifElse(truth(inner), jump(inner), null);
    return choose()
        .<Code>menu()
        .or(2, () -> all.locks.watched(all.locks.around(scope, jump)))
        .or(1, () -> all.locks.around(scope, inner -> all.locks.watched(jump.apply(inner))))
        .or(2, () -> all.tries.around(jump.apply(scope), () -> Code.NONE, scope))
        .choose();
  }

  /** {@code break} or {@code continue}, for the nearest loop or by name for any. */
  Code jump(Scope scope) {
    String keyword = choose().of("break", "continue");
    boolean isNamed = choose().sinceRelease(scope.loops.size() > 1 ? 80 : 20);
    String label = isNamed && choose().percent(80) ? scope.loops.getLast() : scope.loops.getFirst();
    return new Code(
        keyword + (isNamed ? " " + nameOf(label) : ""),
        "if (true) " + keyword + " " + label + ";\n");
  }

  /** The loop with its label, if a jump names it. */
  private static String labelled(String label, String loop) {
    return loop.contains(nameOf(label)) ? nameOf(label) + ": " + loop : loop;
  }

  private static String nameOf(String label) {
    return "the" + label.substring(2) + "th";
  }

  /** What follows a counter's declaration to declare one more variable. */
  private Code secondVariable(Scope scope) {
    String name = choose().name("v");
    return new Code(", " + name + " = 7", all.locals.bind(scope, name, INT, "7", true));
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
    return all.conditions.logic(bounded, "&&", truth(scope.outsideLoops()));
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type.ListOf;

/** A new list of primitives, and a loop that appends to it. */
final class FillingLoops extends Construct {
  FillingLoops(Generator all) {
    super(all);
  }

  Code statement(Scope scope) {
    ListOf type = new ListOf(choose().of(INT, INT, LONG, FLOAT, DOUBLE, CHAR));
    String name = choose().name("v");
    String empty = all.containers.build(type, List.of()).java();
    Code declaration =
        new Code(
            type.marcel() + " " + name + " = []", all.locals.bind(scope, name, type, empty, true));
    Place list = scope.variables.getLast();
    Scope filling = scope.nested();
    filling.filled = list;
    if (choose().percent(70)) {
      filling.hide(name);
    }
    return declaration.then(all.loops.any(filling)).then(all.statements.show(list.read()));
  }

  /** The body of such a loop, or of one inside it. */
  Code body(Scope scope) {
    return all.statements
        .some(0, 1, scope)
        .then(all.statements.part(() -> appending(scope)))
        .then(all.statements.some(0, 1, scope));
  }

  private Code appending(Scope scope) {
    return choose()
        .<Code>menu()
        .or(6, () -> append(scope))
        .or(1, () -> append(scope).then(append(scope)))
        .or(2, () -> Statements.ifElse(truth(scope), append(scope), null))
        .or(1, () -> Statements.ifElse(truth(scope), append(scope), append(scope)))
        .choose();
  }

  private Code append(Scope scope) {
    Expression list = scope.filled.read();
    Expression value = exact(Containers.elementOf(list.type()), scope);
    String marcel =
        choose().percent(75)
            ? Precedence.join(list, "<<", value)
            : list.marcel() + ".add(" + value.marcel() + ")";
    return all.statements.evaluate(
        combine(list.type(), marcel, LOOSEST, "append(%s, %s)", list, value));
  }
}

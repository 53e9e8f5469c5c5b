package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.VOID;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** A class whose method finds bare names on a delegate: an object of the program, or a dynobj. */
final class Delegates extends Construct {
  Delegates(Generator all) {
    super(all);
  }

  Code declare() {
    Declared type = new Declared(choose().name("G"), Declared.Kind.DATA, null);
    Type target =
        all.types.any(
            other ->
                other instanceof Declared own
                    && own.kind != Declared.Kind.DATA
                    && own.kind != Declared.Kind.ENUM);
    Scope scope = new Scope().withThis(type, type.name + ".this");
    scope.hide("this");
    List<Method.Parameter> parameters = new ArrayList<>();
    Code members;
    if (target == null) {
      scope.hasDynamicDelegate = true;
      members =
          new Code("@delegate private final dynobj target = new " + all.prelude.echo() + "()", "");
    } else {
      scope.receivers.addLast(Place.constant(target, "target", type.name + ".this.target"));
      parameters.add(Method.Parameter.of("target", target));
      members =
          new Code(
              choose().percent(50)
                  ? "@delegate private final %s target\nconstructor(this.target)"
                      .formatted(target.marcel())
                  : "private final %s target\nconstructor(this.target)\nfun %1$s getDelegate() -> target"
                      .formatted(target.marcel()),
              "%s target;\n%s(%1$s target) { this.target = target; }\n"
                  .formatted(target.java(), type.name));
    }
    Code body = all.statements.some(1, 2, inMethod(scope));
    if (target == null) {
      body = body.then(all.statements.part(() -> all.dynamics.statement(inMethod(scope))));
    }
    members =
        members.then(new Code("", "tick();\n").then(body).under("fun void act()", "void act()"));
    String arguments = target == null ? "()" : "(target)";
    members =
        members.then(
            new Code(
                "static fun void run"
                    + Functions.marcelList(parameters)
                    + " -> new "
                    + type.name
                    + arguments
                    + ".act()",
                "static void run"
                    + Functions.javaList(parameters)
                    + " { new "
                    + type.name
                    + arguments
                    + ".act(); }\n"));
    all.methods.add(
        new Method(
            null,
            type.name + ".run",
            parameters,
            VOID,
            Method.Form.PLAIN,
            type.name + ".run(%s)",
            _ -> true));
    String contract = members.marcel().startsWith("@delegate") ? "" : " implements Delegable";
    return members.under("class " + type.name + contract, "static class " + type.name);
  }

  private static Scope inMethod(Scope outside) {
    Scope scope = outside.inBody(VOID);
    scope.method = "act";
    return scope;
  }
}

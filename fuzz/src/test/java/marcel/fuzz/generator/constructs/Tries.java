package marcel.fuzz.generator.constructs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.choices.Dialect;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Scope;

/** {@code throw}, and {@code try} with resources, handlers and {@code finally}. */
public final class Tries extends Construct {
  Tries(Generator all) {
    super(all);
  }

  Code throwing() {
    String type = choose().of("IllegalStateException", "ArithmeticException");
    return new Code("throw new " + type + "()", "if (true) throw new " + type + "();\n");
  }

  Code statement(Scope scope) {
    Code body = all.statements.some(1, 2, scope.nested());
    if (choose().percent(50)) {
      body = body.then(all.statements.part(() -> all.statements.conditionalJump(scope)));
    }
    if (choose().percent(6)) {
      // The jump overrides whatever the body does, an exception included. It stands under a
      // condition, since a block that always jumps gives no value from which to infer a type.
      Code overridden =
          join(body.under("try", "try"), all.statements.jump(scope).under("finally", "finally"));
      return Statements.ifElse(truth(scope), overridden, null);
    }
    return around(body, () -> all.statements.some(0, 1, scope.nested()), scope);
  }

  Code valued(Bodies.Sink sink, Scope scope) {
    Code body = all.bodies.sequence(sink, scope.nested());
    return around(body, () -> all.bodies.valuedOrJump(sink, scope), scope);
  }

  /** Reports what the statements throw, so that the program goes on. */
  public Code guarded(Code body) {
    String types =
        choose().dialect() == Dialect.RELEASE
            ? "RuntimeException"
            : "RuntimeException | AssertionError";
    return body.marcel().isEmpty()
        ? body
        : join(body.under("try", "try"), handler(types, Code.NONE));
  }

  Code around(Code body, Supplier<Code> handling, Scope scope) {
    boolean hasResources = choose().percent(15);
    Code whole = hasResources ? withResources(body) : body.under("try", "try");
    boolean catches = choose().percent(60);
    if (catches && choose().percent(50)) {
      String types =
          choose().of("ArithmeticException", "IllegalStateException | NullPointerException");
      whole = join(whole, handler(types, handling.get()));
    } else if (catches) {
      whole = join(whole, handler("RuntimeException", handling.get()));
    }
    if (catches && choose().percent(20) && !whole.marcel().contains("(RuntimeException")) {
      whole = join(whole, handler("RuntimeException", handling.get()));
    }
    if ((!catches && !hasResources) || choose().percent(50)) {
      Code last = all.statements.show(all.literals.string());
      whole =
          join(
              whole,
              last.then(all.statements.some(0, 1, scope.nested())).under("finally", "finally"));
    }
    return whole;
  }

  private Code withResources(Code body) {
    List<String> resources = new ArrayList<>();
    for (int count = choose().between(1, 2); count > 0; count--) {
      String value = choose().of("null", "new Resource(" + count + ")", "new Resource(-1)");
      resources.add(all.prelude.resource() + " " + choose().name("v") + " = " + value);
    }
    String header = "try (" + String.join("; ", resources) + ")";
    return body.under(header, header);
  }

  private Code handler(String types, Code body) {
    String name = choose().name("e");
    String header = "catch (" + types + " " + name + ")";
    return all.prelude.report(name).then(body).under(header, header);
  }

  static Code join(Code first, Code clause) {
    return new Code(first.marcel() + " " + clause.marcel(), first.java() + clause.java());
  }
}

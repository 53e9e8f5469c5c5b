package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/** An extension class: methods, a property and an operator for some other type. */
final class Extensions extends Construct {
  private boolean hasStringOperator;

  Extensions(Generator all) {
    super(all);
  }

  Code declare() {
    Type receiver = all.types.any(type -> !(type instanceof Functional) && type != OBJECT);
    String owner = choose().name("X");
    if (choose().percent(20)) {
      return withoutReceiver(owner, receiver)
          .under("extension class " + owner, "static class " + owner);
    }
    Code members = Code.NONE;
    if (choose().percent(25)) {
      members = all.fields.shared(owner + ".", false, all.globals::add);
    }
    for (int count = choose().between(1, 2); count > 0; count--) {
      members =
          members.then(choose().part("member", () -> member(owner, receiver), () -> Code.NONE));
    }
    return members.under(
        "extension class " + owner + " for " + receiver.marcel(), "static class " + owner);
  }

  /** In a class without {@code for}, a method's first parameter is its receiver. */
  private Code withoutReceiver(String owner, Type receiver) {
    Method method =
        method(
            owner,
            receiver,
            choose().name("x"),
            all.functions.parameters(2, true),
            all.types.anyOrVoid(),
            Method.Form.PLAIN);
    List<Method.Parameter> parameters = new ArrayList<>(method.parameters());
    parameters.addFirst(Method.Parameter.of(choose().name("p"), receiver));
    Method written =
        method(owner, null, method.name(), parameters, method.result(), Method.Form.PLAIN);
    Code code = all.functions.define("static ", method.name(), written, new Scope(), true);
    all.methods.add(method);
    return code;
  }

  private Code member(String owner, Type receiver) {
    if (choose().percent(25)) {
      String name = choose().name("q");
      String getter = "getQ" + name.substring(1);
      Method method =
          method(owner, receiver, getter, List.of(), all.types.any(), Method.Form.PLAIN);
      Code code = define(method);
      all.properties.add(
          new Property(
              receiver, name, method.result(), owner + "." + getter + "(%s)", null, _ -> true));
      return code;
    }
    boolean isOperator = receiver == STRING && !hasStringOperator && choose().percent(50);
    hasStringOperator |= isOperator;
    Method method =
        isOperator
            ? method(
                owner,
                receiver,
                "multiply",
                List.of(Method.Parameter.of(choose().name("p"), INT)),
                STRING,
                Method.Form.OPERATOR)
            : method(
                owner,
                receiver,
                choose().name("x"),
                all.functions.parameters(2, true),
                all.types.anyOrVoid(),
                Method.Form.PLAIN);
    Code code = define(method);
    all.methods.add(method);
    return code;
  }

  private static Method method(
      String owner,
      Type receiver,
      String name,
      List<Method.Parameter> parameters,
      Type result,
      Method.Form form) {
    String pattern = owner + "." + name + (parameters.isEmpty() ? "(%s)" : "(%s, %s)");
    return new Method(receiver, name, parameters, result, form, pattern, _ -> true);
  }

  private Code define(Method method) {
    List<Method.Parameter> parameters = new ArrayList<>(method.parameters());
    parameters.addFirst(Method.Parameter.of("self", method.receiver()));
    String java =
        "static " + method.result().java() + " " + method.name() + Functions.javaList(parameters);
    return all.functions.define(
        "", method.name(), method, java, new Scope().withThis(method.receiver(), "self"), true);
  }
}

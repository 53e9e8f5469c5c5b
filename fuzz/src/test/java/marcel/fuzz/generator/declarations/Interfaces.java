package marcel.fuzz.generator.declarations;

import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/** Interfaces, for classes and for lambdas. */
final class Interfaces extends Construct {
  Interfaces(Generator all) {
    super(all);
  }

  Code forClasses() {
    return forClasses(new Declared(choose().name("I"), Declared.Kind.INTERFACE, null));
  }

  Code forClasses(Declared type) {
    Scope statics = new Scope();
    statics.home = type;
    Method required = method(type);
    type.unimplemented.add(required);
    all.methods.add(required);
    Code members = Functions.abstractMethod("", required);
    if (choose().percent(30)) {
      members = members.then(all.fields.shared(type.name + ".", true, all.globals::add));
    }
    if (choose().percent(60)) {
      members =
          members.then(choose().part("member", () -> withBody(type, statics), () -> Code.NONE));
    }
    if (choose().percent(20)) {
      members =
          members.then(
              all.functions.declare(
                  "static ", type.name + ".", Method.Form.PLAIN, statics, _ -> true));
    }
    all.declared.add(type);
    return members.under(
        (type.isSealed ? "sealed " : "") + "interface " + type.name, "interface " + type.name);
  }

  Code forLambdas() {
    String name = choose().name("F");
    Method method = method(null);
    List<Type> types = method.parameters().stream().map(Method.Parameter::type).toList();
    all.types.add(
        new Functional(name, method.name(), name, method.name(), types, false, method.result()));
    return Functions.abstractMethod("", method).under("interface " + name, "interface " + name);
  }

  private Code withBody(Declared type, Scope statics) {
    Method method = method(type);
    String java = "default " + Functions.javaHeader(method.name(), method);
    Code code =
        all.functions.define(
            "", method.name(), method, java, statics.withThis(type, type.name + ".this"), false);
    type.overridable.add(method);
    all.methods.add(method);
    return code;
  }

  private Method method(Declared owner) {
    String name = choose().name("m");
    return new Method(
        owner,
        name,
        all.functions.parameters(2, false),
        all.types.anyOrVoid(),
        Method.Form.PLAIN,
        "%s." + name + "(%s)",
        _ -> true);
  }
}

package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.constructs.Steps;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type.ArrayOf;

/** Enums, with only constants or with a class's members too. */
final class Enums extends Construct {
  Enums(Generator all) {
    super(all);
  }

  Code plain() {
    Declared type = named();
    makeUsable(type);
    String text = "enum " + type.name + " { " + String.join(", ", type.constants) + " }";
    return new Code(text, text + "\n");
  }

  /** It implements {@code contract}, unless that is null. */
  Code withMembers(Declared contract) {
    Declared type = named();
    Scope statics = new Scope();
    statics.home = type;
    Scope inside = statics.withThis(type, type.name + ".this");
    Scope unfinished = inside.inBody(null);
    unfinished.hide("this");
    Code members =
        member(() -> all.fields.instance(type, choose().name("a"), all.types.any(), unfinished));
    List<Method.Parameter> parameters = new ArrayList<>(all.functions.parameters(1, false));
    parameters.add(
        all.functions.parameter(choose().name("a"), all.types.any(), choose().percent(40)));
    members =
        constants(type, parameters).then(members).then(constructor(type, parameters, unfinished));
    if (contract != null) {
      type.supertypes.add(contract);
    }
    makeUsable(type);
    members = members.then(all.overrides.in(type, inside)).then(member(() -> method(type, inside)));
    if (choose().percent(30)) {
      String qualifier = type.name + ".";
      members =
          members.then(
              member(
                  () ->
                      all.functions.declare(
                          "static ", qualifier, Method.Form.PLAIN, statics, _ -> true)));
    }
    String header = "enum " + type.name + (contract == null ? "" : " implements " + contract.name);
    return members.under(header, header).then(firstUse(type));
  }

  private Declared named() {
    Declared type = new Declared(choose().name("E"), Declared.Kind.ENUM, null);
    type.constants.addAll(List.of("RED", "GREEN", "BLUE").subList(0, choose().between(2, 3)));
    type.isComparable = true;
    return type;
  }

  private void makeUsable(Declared type) {
    all.declared.add(type);
    all.types.add(type);
    all.methods.add(Method.strict(type, "ordinal", INT, "%s.ordinal()"));
    all.methods.add(
        Method.strict(null, type.name + ".values", new ArrayOf(type), type.name + ".values()"));
  }

  private Code member(Supplier<Code> member) {
    return choose().part("member", member, () -> Code.NONE);
  }

  /** An argument may need statements in the twin, so a method there gives them all in an array. */
  private Code constants(Declared type, List<Method.Parameter> parameters) {
    List<String> marcel = new ArrayList<>();
    List<String> java = new ArrayList<>();
    for (String name : type.constants) {
      Method constant =
          new Method(
              null, name, parameters, OBJECT, Method.Form.PLAIN, "new Object[] {%s}", _ -> true);
      Expression call = choose().deeper(4, () -> all.calls.inParentheses(constant, new Scope()));
      String arguments = all.temporary();
      all.twinMembers.append(
          "static Object[] %s() {\n%sreturn %s;\n}\n"
              .formatted(arguments, call.before(), call.java()));
      marcel.add(call.marcel().equals(name + "()") ? name : call.marcel());
      java.add(name + "(" + arguments + "())");
    }
    return new Code(
        String.join(choose().of(", ", ",\n"), marcel) + choose().of("", ";"),
        String.join(", ", java) + ";\n");
  }

  /** Its last parameter is a field. */
  private Code constructor(Declared type, List<Method.Parameter> parameters, Scope unfinished) {
    Method.Parameter stored = parameters.getLast();
    Scope scope = unfinished.nested();
    Steps steps = steps();
    List<String> written = new ArrayList<>();
    for (Method.Parameter parameter : parameters) {
      String value = "(" + parameter.type().java() + ") given[" + written.size() + "]";
      steps.add(all.locals.bind(scope, parameter.name(), parameter.type(), value, false));
      written.add(parameter.marcel());
    }
    written.set(written.size() - 1, "this." + stored.name() + stored.defaultClause());
    steps.add("this." + stored.name() + " = " + scope.variables.getLast().load() + ";");
    Code body = steps.finish("").then(choose().deeper(4, () -> all.statements.some(0, 1, scope)));
    all.fields.expose(type, stored.name(), stored.type(), false, _ -> true);
    return new Code(
            "final " + stored.type().marcel() + " " + stored.name(),
            stored.type().java() + " " + stored.name() + ";\n")
        .then(
            body.under(
                "constructor(" + String.join(", ", written) + ")", type.name + "(Object[] given)"));
  }

  private Code method(Declared type, Scope inside) {
    String name = choose().name("m");
    Method method =
        new Method(
            type,
            name,
            all.functions.parameters(2, true),
            all.types.anyOrVoid(),
            Method.Form.PLAIN,
            "%s." + name + "(%s)",
            _ -> true);
    Code code = all.functions.define(all.locks.modifier(), name, method, inside, true);
    all.methods.add(method);
    return code;
  }

  /**
   * A field of the script that makes the constants, whose effects then have an order. Whether a
   * {@code switch} on null would make them is left open.
   */
  private Code firstUse(Declared type) {
    String field = "private int " + choose().name("g") + " = " + type.name + ".values().length";
    return new Code(field, field + ";\n");
  }
}

package marcel.fuzz.generator.declarations;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Primitive.BOOL;

import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * A method that implements or overrides one of another signature, and a function that calls it
 * through that signature. The twin is the method's body alone.
 */
final class Bridges extends Construct {
  Bridges(Generator all) {
    super(all);
  }

  Code declare() {
    String name = choose().name("J");
    return choose()
        .<Code>menu()
        .or(3, () -> narrowing(name))
        .or(2, () -> inherited(name))
        .or(2, () -> generic(name))
        .or(2, () -> async(name))
        .choose();
  }

  /** The class narrows the parameters and the result of an interface's method. */
  private Code narrowing(String name) {
    Method own =
        method("m", all.functions.parameters(2, false), all.types.any(), Method.Form.PLAIN);
    List<Method.Parameter> wider =
        own.parameters().stream()
            .map(p -> Method.Parameter.of(p.name(), widened(p.type())))
            .toList();
    Code body = define(choose().of("", "override "), own);
    Code types =
        contract(name, wider, widened(own.result()))
            .then(marcelOnly(body).under("class " + name + "Own implements " + name, ""));
    return calledThrough(name, name, types, own, body);
  }

  /** The method comes from a superclass that knows nothing of the interface. */
  private Code inherited(String name) {
    Method own =
        method("m", all.functions.parameters(2, false), all.types.any(), Method.Form.PLAIN);
    Code body = define("", own);
    Code types =
        contract(name, own.parameters(), widened(own.result()))
            .then(marcelOnly(body).under("class " + name + "Base", ""))
            .then(new Code("class %sOwn extends %1$sBase implements %1$s {}".formatted(name), ""));
    return calledThrough(name, name, types, own, body);
  }

  /** A generic interface of the JDK, whose erased method may have a body. */
  private Code generic(String name) {
    Method.Parameter parameter =
        Method.Parameter.of(choose().name("p"), all.types.any(Type::isNullable));
    boolean isAbstract = choose().percent(50);
    Method own =
        isAbstract
            ? method("apply", List.of(parameter), all.types.any().boxed(), Method.Form.PLAIN)
            : method("add", List.of(parameter), BOOL, Method.Form.PLAIN);
    Code body = define(choose().of("", "override "), own);
    String parent = isAbstract ? "java.util.function.Function" : "ArrayList";
    Code types =
        marcelOnly(body)
            .under(
                "class " + name + "Own " + (isAbstract ? "implements " : "extends ") + parent, "");
    return calledThrough(name, isAbstract ? parent : "List", types, own, body);
  }

  private Code async(String name) {
    Method own =
        method("m", all.functions.parameters(2, false), all.types.any(), Method.Form.ASYNC);
    Code body = define("override async ", own);
    String header =
        "async fun "
            + widened(own.result()).marcel()
            + " m"
            + Functions.marcelList(own.parameters());
    Code types =
        new Code(header + " -> throw new Error()", "")
            .under("class " + name, "")
            .then(marcelOnly(body).under("class " + name + "Own extends " + name, ""));
    return calledThrough(name, name, types, own, body);
  }

  private Code calledThrough(String name, String parent, Code types, Method own, Code body) {
    String arguments = own.parameters().stream().map(Method.Parameter::name).collect(joining(", "));
    String call = "(new %sOwn() as %s).%s(%s)".formatted(name, parent, own.name(), arguments);
    String caller = name + "Caller";
    Code function =
        new Code(
            "static fun "
                + own.result().marcel()
                + " call"
                + Functions.marcelList(own.parameters())
                + " -> "
                + (own.form() == Method.Form.ASYNC ? "async { await(" + call + ") }" : call),
            body.java());
    all.methods.add(
        new Method(
            null,
            caller + ".call",
            own.parameters(),
            own.result(),
            Method.Form.PLAIN,
            caller + "." + own.name() + "(%s)",
            _ -> true));
    return marcelOnly(types).then(function.under("class " + caller, "static class " + caller));
  }

  private Code define(String modifiers, Method own) {
    return all.functions.define(
        modifiers,
        own.name(),
        own,
        "static " + Functions.javaHeader(own.name(), own),
        new Scope(),
        false);
  }

  private Type widened(Type type) {
    return type.isNullable() && choose().percent(70) ? OBJECT : type;
  }

  private static Code contract(String name, List<Method.Parameter> parameters, Type result) {
    return Functions.abstractMethod("", method("m", parameters, result, Method.Form.PLAIN))
        .under("interface " + name, "");
  }

  private static Method method(
      String name, List<Method.Parameter> parameters, Type result, Method.Form form) {
    return new Method(null, name, parameters, result, form, "", _ -> true);
  }

  private static Code marcelOnly(Code code) {
    return new Code(code.marcel(), "");
  }
}

package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;

/** Declares functions: their parameters, default values and bodies. */
public final class Functions extends Construct {
  Functions(Generator all) {
    super(all);
  }

  /** With {@code isRich}, some have default values, or the last takes any number of arguments. */
  public List<Method.Parameter> parameters(int most, boolean isRich) {
    List<Method.Parameter> parameters = new ArrayList<>();
    for (int count = choose().between(0, most); count > 0; count--) {
      parameters.add(
          parameter(choose().name("p"), all.types.any(), isRich && choose().percent(35)));
    }
    if (isRich && parameters.stream().allMatch(p -> p.fallback() == null) && choose().percent(15)) {
      Type element = all.types.any(type -> type instanceof Primitive || type == STRING);
      parameters.add(
          new Method.Parameter(choose().name("p"), new ArrayOf(element), null, null, true));
    }
    return parameters;
  }

  public Method.Parameter parameter(String name, Type type, boolean hasDefault) {
    if (!hasDefault) {
      return Method.Parameter.of(name, type);
    }
    Expression value = choose().deeper(choose().of(2, 9), () -> targeted(type, new Scope()));
    String method = all.temporary();
    all.twinMembers.append(
        "static %s %s() {\ntick();\n%sreturn %s;\n}\n"
            .formatted(type.java(), method, value.before(), value.java()));
    return new Method.Parameter(name, type, value.marcel(), method + "()", false);
  }

  /** A function of the script, or a static one of a class. */
  public Code declare(
      String modifiers,
      String qualifier,
      Method.Form form,
      Scope scope,
      Predicate<Scope> isVisible) {
    String name = choose().name("f");
    Method method =
        new Method(
            null,
            qualifier + name,
            parameters(3, true),
            all.types.anyOrVoid(),
            form,
            qualifier + name + "(%s)",
            isVisible);
    Code code = define(modifiers, name, method, scope, form == Method.Form.PLAIN);
    all.methods.add(method);
    return code;
  }

  /**
   * The whole declaration. The twin's is public, and static or synchronized if the modifiers say
   * so.
   */
  public Code define(
      String modifiers, String name, Method method, Scope outside, boolean mayInfer) {
    String java =
        (modifiers.contains("static") ? "public static " : "public ")
            + (modifiers.contains("synchronized") ? "synchronized " : "")
            + javaHeader(name, method);
    return define(modifiers, name, method, java, outside, mayInfer);
  }

  public Code define(
      String modifiers,
      String name,
      Method method,
      String javaHeader,
      Scope outside,
      boolean mayInfer) {
    Type result = method.result();
    boolean isInferred = mayInfer && choose().percent(15);
    Scope scope = outside.inBody(isInferred ? null : result);
    scope.method = method.name();
    scope.async = method.form() == Method.Form.ASYNC ? Scope.Async.INSIDE : Scope.Async.FORBIDDEN;
    String entry =
        (method.form() == Method.Form.ASYNC ? "startTask();\n" : "tick();\n")
            + bind(method.parameters(), scope);
    Code body = choose().deeper(1, () -> body(modifiers, name, result, isInferred, scope));
    String header =
        modifiers
            + "fun "
            + (isInferred ? "" : result.marcel() + " ")
            + name
            + marcelList(method.parameters())
            + (choose().percent(5) ? " throws IllegalStateException" : "");
    return new Code(
        header + " " + body.marcel(), javaHeader + " {\n" + entry + body.java() + "}\n");
  }

  /** Declares the parameters as variables. */
  public String bind(List<Method.Parameter> parameters, Scope scope) {
    return parameters.stream()
        .map(p -> all.locals.bind(scope, p.name(), p.type(), p.name(), choose().percent(50)))
        .collect(joining());
  }

  public static String marcelList(List<Method.Parameter> parameters) {
    return parameters.stream().map(Method.Parameter::marcel).collect(joining(", ", "(", ")"));
  }

  public static String javaList(List<Method.Parameter> parameters) {
    return parameters.stream()
        .map(p -> p.type().java() + " " + p.name())
        .collect(joining(", ", "(", ")"));
  }

  public static String javaHeader(String name, Method method) {
    return method.result().java() + " " + name + javaList(method.parameters());
  }

  private Code body(String modifiers, String name, Type result, boolean isInferred, Scope scope) {
    Function<Scope, Expression> value =
        inner -> isInferred ? exact(result, inner) : targeted(result, inner);
    Steps steps = steps();
    if (result != VOID && choose().percent(40)) {
      Bodies.Sink sink = new Bodies.Sink(steps.result(result), value);
      Code code = all.bodies.valued(sink, scope);
      // After an arrow, a body in braces is still a block with a value.
      return steps
          .add(code.java())
          .add("return " + sink.variable() + ";")
          .finish("-> " + code.marcel());
    }
    String quoted = '"' + name + '"';
    Code code =
        all.statements.part(() -> all.statements.show(Expression.atom(STRING, quoted, quoted)));
    code = code.then(all.locks.onEntry(modifiers));
    code = code.then(all.statements.some(result == VOID ? 1 : 0, 2, scope));
    if (result != VOID && !isInferred && choose().sinceRelease(8)) {
      code = code.then(all.branches.returningInEveryCase(scope));
    } else if (result != VOID) {
      Expression last = value.apply(scope);
      code =
          code.then(steps.add("return " + steps.use(last) + ";").finish("return " + last.marcel()));
    }
    return code.inBraces();
  }

  public static Code abstractMethod(String modifiers, Method method) {
    return new Code(
        modifiers
            + "fun "
            + method.result().marcel()
            + " "
            + method.name()
            + marcelList(method.parameters()),
        "public abstract " + javaHeader(method.name(), method) + ";\n");
  }
}

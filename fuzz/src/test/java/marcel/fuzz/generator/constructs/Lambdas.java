package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/** Lambdas, which see and may assign all the variables around them. */
public final class Lambdas extends Construct {
  public static final List<Functional> FUNCTIONALS =
      List.of(
          jdk("Runnable", "run", VOID),
          jdk("IntUnaryOperator", "applyAsInt", INT, INT),
          jdk("IntPredicate", "test", BOOL, INT),
          jdk("LongBinaryOperator", "applyAsLong", LONG, LONG, LONG),
          jdk("DoubleSupplier", "getAsDouble", DOUBLE),
          jdk("DoubleConsumer", "accept", VOID, DOUBLE),
          erased("Function", "apply", "Function", "apply", INT),
          erased("Supplier", "get", "Supplier", "get"),
          erased("Lambda0", "invoke", "Supplier", "get"),
          erased("Lambda1", "invoke", "Function", "apply", STRING),
          erased("Lambda2", "invoke", "BiFunction", "apply", LONG, STRING),
          new Functional(
              "IntLambda1", "invoke", "IntFunction", "apply", List.of(INT), false, OBJECT));

  Lambdas(Generator all) {
    super(all);
  }

  public static Method invocation(Functional type) {
    String pattern = "%s." + type.javaMethod() + "(%s)";
    return Method.strict(
        type, type.method(), type.result(), pattern, type.parameters().toArray(Type[]::new));
  }

  public Expression literal(Functional type, Scope scope) {
    return literal(type, scope, false);
  }

  /** With {@code boxes}, the twin takes and gives objects, whatever the Marcel lambda does. */
  Expression literal(Functional type, Scope scope, boolean boxes) {
    Scope inside = scope.inBody(type.result());
    inside.isLambda = true;
    boolean isTyped = choose().percent(50);
    boolean isImplicit = !isTyped && type.parameters().size() == 1 && choose().percent(60);
    List<String> marcel = new ArrayList<>();
    List<String> java = new ArrayList<>();
    Steps steps = steps();
    for (Type declared : type.parameters()) {
      Type own = isTyped || !type.erased() ? declared : OBJECT;
      String name = isImplicit ? "it" : choose().name("p");
      java.add(all.temporary());
      Expression given =
          Expression.atom(type.erased() || boxes ? OBJECT : declared, "", java.getLast());
      String value = Conversions.convert(given, own).java();
      steps.add(all.locals.bind(inside, name, own, value, !isImplicit && choose().percent(40)));
      marcel.add((isTyped ? own.marcel() + " " : "") + name);
    }
    Code body = body(type.result(), inside);
    boolean omitsArrow = isImplicit || (type.parameters().isEmpty() && choose().percent(30));
    String header = omitsArrow ? "" : (" " + String.join(", ", marcel)).stripTrailing() + " ->";
    String text =
        body.marcel().contains("\n")
            ? "{" + header + "\n" + body.marcel().indent(2) + "}"
            : "{" + header + " " + body.marcel() + " }";
    String statements = steps.add(body.java()).finish("").java();
    return Expression.atom(
        type,
        text,
        "((%s) (%s) -> {\ntick();\n%s})"
            .formatted(type.java(), String.join(", ", java), statements));
  }

  /** A lambda, other statements that may change what it has captured, and then a call of it. */
  Code declaredThenCalled(Scope scope) {
    Type known = all.types.any(type -> type instanceof Functional);
    Functional type = known != null ? (Functional) known : choose().of(FUNCTIONALS);
    Code declaration = all.locals.declaration(type, scope);
    return declaration.then(thenCalled(invocation(type), scope));
  }

  /** The same for any value that has this method. */
  Code heldThenCalled(Expression value, Method method, Scope scope) {
    String name = choose().name("v");
    Steps steps = steps();
    steps.add(all.locals.bind(scope, name, value.type(), steps.use(value), true));
    return steps
        .finish(value.type().marcel() + " " + name + " = " + value.marcel())
        .then(thenCalled(method, scope));
  }

  /** A {@code def} variable knows what its lambda gives, so the result can be an operand. */
  Code inferredThenCalled(Scope scope) {
    Scope inside = scope.inBody(null);
    List<Method.Parameter> parameters = all.functions.parameters(3, false);
    String entry = all.functions.bind(parameters, inside);
    Expression value = exact(all.types.any(Type::hasText), inside);
    String name = choose().name("v");
    String java = all.temporary();
    String header = parameters.stream().map(p -> " " + p.marcel()).collect(joining(","));
    Code declaration =
        new Code(
            "def " + name + " = {" + header + " -> " + value.alone() + " }",
            "var %s = new Object() {\n%s call%s {\n%sreturn %s;\n}\n};\n"
                .formatted(
                    java,
                    value.type().java(),
                    Functions.javaList(parameters),
                    entry + value.before(),
                    value.java()));
    Type[] types = parameters.stream().map(Method.Parameter::type).toArray(Type[]::new);
    String callee = scope.hasDynamicDelegate ? name + ".invoke" : name;
    Expression call =
        all.calls.call(Method.strict(null, callee, value.type(), java + ".call(%s)", types), scope);
    return declaration.then(
        all.statements.show(
            call.type().isNumber() ? all.operators.apply(call, "*", Literals.of(2)) : call));
  }

  /** Perhaps an assignment, and then a call on the variable that was declared last. */
  private Code thenCalled(Method method, Scope scope) {
    Expression receiver = scope.variables.getLast().read();
    Code between =
        all.statements.part(() -> orNone(all.statements.evaluate(all.assignments.any(scope))));
    return between.then(all.statements.show(all.calls.on(receiver, method, scope)));
  }

  /** A lambda that is given for an {@code Object}, and called once it is cast back. */
  Code asObject(Scope scope) {
    Functional type = erased("Lambda1", "invoke", "Function", "apply", STRING);
    Expression lambda = choose().deeper(1, () -> literal(type, scope));
    Expression back =
        lambda.spelled("Objects.requireNonNull(" + lambda.marcel() + ") as Lambda1", LOOSEST);
    return all.statements.show(all.calls.on(back, invocation(type), scope));
  }

  private static Code orNone(Code code) {
    return code == null ? Code.NONE : code;
  }

  private Code body(Type result, Scope scope) {
    if (result == VOID) {
      return all.expressions.isExhausted() ? Code.NONE : all.statements.some(1, 2, scope);
    }
    Steps steps = steps();
    Bodies.Sink sink = new Bodies.Sink(steps.result(result), inner -> targeted(result, inner));
    if (result.isNullable() && !all.expressions.isExhausted() && choose().percent(15)) {
      // A void call, or an if without else that is not taken, gives null.
      Code partial =
          choose().percent(50)
              ? Statements.ifElse(truth(scope), all.bodies.valued(sink, scope), null)
              : all.statements.show(exact(INT, scope));
      return steps
          .add(partial.java())
          .add("return " + sink.variable() + ";")
          .finish(partial.marcel());
    }
    Code code =
        all.expressions.isExhausted() || choose().percent(60)
            ? all.bodies.valued(sink, scope)
            : all.bodies.sequence(sink, scope);
    return steps.add(code.java()).add("return " + sink.variable() + ";").finish(code.marcel());
  }

  private static Functional jdk(String name, String method, Type result, Type... parameters) {
    return new Functional(name, method, name, method, List.of(parameters), false, result);
  }

  private static Functional erased(
      String name, String method, String java, String javaMethod, Type... parameters) {
    return new Functional(name, method, java, javaMethod, List.of(parameters), true, OBJECT);
  }
}

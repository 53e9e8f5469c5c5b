package marcel.fuzz.generator;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.constructs.Lambdas;
import marcel.fuzz.generator.constructs.Literals;
import marcel.fuzz.generator.constructs.Steps;
import marcel.fuzz.generator.declarations.Declarations;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/** A whole program: some declarations, variables, statements, and at last each variable's value. */
final class Scripts extends Construct {
  /** A program that has this line is compiled with a class path. */
  static final String JAVA_IMPORT = "import marcel.fuzz.twin.*\n";

  private final Declarations members;
  private final List<Code> declarations = new ArrayList<>();

  Scripts(Generator all) {
    super(all);
    members = new Declarations(all);
  }

  Program program(Recipe recipe) {
    all.types.choosePalette();
    for (int count = choose().of(0, 0, 1, 1, 1, 2, 2, 3); count > 0; count--) {
      declarations.add(choose().part("declaration", members::any, () -> Code.NONE));
    }
    Code statements = statements();
    int above =
        choose().percent(80) ? declarations.size() : choose().below(declarations.size() + 1);
    Code before = declarations.stream().limit(above).reduce(Code.NONE, Code::then);
    Code after = declarations.stream().skip(above).reduce(Code.NONE, Code::then);
    String marcel = before.then(statements).then(after).marcel() + "\n" + all.prelude.marcel();
    String twin =
        before.java()
            + after.java()
            + all.twinMembers
            + "public void run() {\n"
            + statements.java()
            + "}\n";
    return new Program(
        recipe,
        imports(marcel) + marcel.replace(Literals.LINE_BREAK, "\n"),
        twin,
        choose()::simpler);
  }

  private static String imports(String marcel) {
    boolean hasFunctional =
        Lambdas.FUNCTIONALS.stream().anyMatch(type -> marcel.contains(type.marcel()));
    return (hasFunctional ? "import java.util.function.*\n" : "")
        + (marcel.contains("Mark") || marcel.contains("Ancestor") ? JAVA_IMPORT : "")
        + (marcel.contains("signum(") ? "import static java.lang.Math.signum\n" : "");
  }

  private Code statements() {
    Scope scope = members.scope();
    scope.async = Scope.Async.MAY_START;
    Code code = Code.NONE;
    // Variables start simple, since an exception here would end the program.
    for (int count = choose().between(2, 4); count > 0; count--) {
      code =
          code.then(
              choose()
                  .part(
                      "variable",
                      () -> choose().deeper(5, () -> variable(scope)),
                      () -> Code.NONE));
    }
    for (int count = choose().between(2, 3); count > 0; count--) {
      code = code.then(guarded(() -> all.statements.some(1, 1, scope.nested())));
    }
    if (!declarations.isEmpty()) {
      code = code.then(guarded(() -> use(scope)));
    }
    for (Place variable : List.copyOf(scope.variables)) {
      code = code.then(all.statements.part(() -> last(variable, scope)));
    }
    return code;
  }

  /** Statements whose exception is printed. Shrinking may take the {@code try} away. */
  private Code guarded(Supplier<Code> statements) {
    return all.statements.part(() -> all.tries.guarded(statements.get()));
  }

  /** Makes sure that something of the declarations is run. */
  private Code use(Scope scope) {
    boolean hasAsync = all.methods.stream().anyMatch(method -> method.form() == Method.Form.ASYNC);
    return all.statements.part(
        () -> {
          Code code =
              all.statements.show(
                  hasAsync ? all.asyncs.block(INT, scope) : all.calls.anyDeclared(scope));
          return code == null ? Code.NONE : code;
        });
  }

  private Code last(Place variable, Scope scope) {
    return variable.type() instanceof Functional functional
        ? all.statements.show(
            choose()
                .deeper(
                    9, () -> all.calls.on(variable.read(), Lambdas.invocation(functional), scope)))
        : all.statements.show(variable.read());
  }

  /** A local, or a variable of the binding, which has the boxed type of its first value. */
  private Code variable(Scope scope) {
    if (choose().percent(90)) {
      return all.locals.declaration(scope);
    }
    String name = choose().name("b");
    Type type = all.types.any(other -> other instanceof Primitive || other == STRING);
    Expression value = exact(type, scope);
    Steps steps = steps();
    all.twinMembers.append(type.boxed().java() + " " + name + ";\n");
    steps.add(name + " = " + steps.use(value) + ";");
    Place variable = Place.variable(type.boxed(), name, name);
    scope.declare(variable);
    if (choose().percent(50)) {
      declarations.add(
          choose().part("declaration", () -> functionSeeing(variable), () -> Code.NONE));
    }
    return steps.finish(name + " = " + value.marcel());
  }

  /** It is called only where the variable of the binding has its value. */
  private Code functionSeeing(Place variable) {
    Scope scope = members.scope();
    scope.declare(variable);
    return choose()
        .deeper(
            -5,
            () ->
                all.functions.declare(
                    "",
                    "",
                    Method.Form.PLAIN,
                    scope,
                    caller -> caller.variables.contains(variable)));
  }
}

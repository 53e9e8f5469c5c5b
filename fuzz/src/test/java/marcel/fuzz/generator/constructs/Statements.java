package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;

import java.util.function.Supplier;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/** Chooses among the statements, and writes the simple ones. */
public final class Statements extends Construct {
  Statements(Generator all) {
    super(all);
  }

  /** Statements one after another; their declarations are added to the scope. */
  public Code some(int least, int most, Scope scope) {
    Code code = Code.NONE;
    for (int count = choose().between(least, most); count > 0; count--) {
      code = code.then(part(() -> any(scope)));
    }
    return code;
  }

  public Code part(Supplier<Code> statement) {
    return choose().part("statement", statement, () -> Code.NONE);
  }

  Code evaluate(Expression value) {
    if (value == null) {
      return null;
    }
    Steps steps = steps();
    steps.discard(value);
    return steps.finish(value.alone());
  }

  /** Prints the value if it can be printed, and otherwise only evaluates it. */
  public Code show(Expression value) {
    if (value == null || value.type() == VOID || value.type() instanceof Functional) {
      return evaluate(value);
    }
    boolean omitsParentheses = value.marcel().matches("v\\d+|(new |when |['\"\\d]|v\\d+\\.)(?s).*");
    String marcel =
        omitsParentheses && choose().percent(30)
            ? "println " + value.marcel()
            : "println(" + value.marcel() + ")";
    return evaluate(value.meaning(VOID, "println(%s)").spelled(marcel, POSTFIX));
  }

  /** The twin says {@code if (true)}, so that javac takes what follows for reachable. */
  Code jump(Scope scope) {
    return choose()
        .<Code>menu()
        .or(5, !scope.loops.isEmpty(), () -> all.loops.jump(scope))
        .or(4, scope.result != null, () -> returning(scope))
        .or(1, all.tries::throwing)
        .choose();
  }

  Code conditionalJump(Scope scope) {
    Expression condition = truth(scope);
    Code jump = jump(scope);
    Steps steps = steps();
    steps.add("if (" + steps.use(condition) + ") " + jump.inBraces().java());
    return steps.finish("if (" + condition.marcel() + ") " + jump.marcel());
  }

  static Code ifElse(Expression condition, Code then, Code otherwise) {
    Code first =
        then.under(
            "if (" + condition.marcel() + ")",
            condition.before() + "if (" + condition.java() + ")");
    if (otherwise == null) {
      return first;
    }
    Code second = otherwise.under("else", "else");
    return new Code(first.marcel() + " " + second.marcel(), first.java() + second.java());
  }

  private Code any(Scope scope) {
    int depth = choose().depth();
    boolean nests = depth <= 2 || (depth <= 5 && choose().percent(50));
    boolean canLeave = scope.canLeave();
    return choose()
        .<Code>menu()
        .or(
            9,
            () ->
                show(
                    all.locals.inferred(
                        all.types.any(type -> !(type instanceof Functional)), scope)))
        .or(7, () -> show(all.calls.anyDeclared(scope)))
        .or(9, () -> evaluate(all.assignments.any(scope)))
        .or(1, () -> all.assignments.safely(scope))
        .or(2, () -> all.containers.update(scope))
        .or(1, () -> all.containers.updateSafely(scope))
        .or(1, () -> all.lambdas.asObject(scope))
        .or(4, () -> all.locals.declaration(scope))
        .or(1, () -> all.locals.destructuring(scope))
        .or(2, () -> all.conversions.ofAnEdge(scope))
        .or(6, () -> all.typeArguments.statement(scope))
        .or(5, canLeave || choose().percent(10), () -> conditionalJump(scope))
        .or(4, nests, () -> conditional(scope))
        .or(
            3,
            nests && (canLeave || choose().percent(25)),
            () -> all.jumpingOperands.statement(scope))
        .or(3, nests && !scope.method.isEmpty(), () -> all.locals.blankFinal(scope))
        .or(scope.hasDynamicDelegate ? 20 : 1, () -> all.dynamics.statement(scope))
        .or(1, nests, () -> guardedByPrimitive(scope))
        .or(1, nests, () -> guardedByVariable(scope))
        .or(8, nests, () -> all.loops.any(scope))
        .or(2, nests, () -> all.fillingLoops.statement(scope))
        .or(6, nests, () -> all.tries.statement(scope))
        .or(2, nests, () -> all.branches.statement(scope))
        .or(3, nests, () -> all.lambdas.declaredThenCalled(scope))
        .or(4, nests, () -> all.chains.statement(scope))
        .or(1, nests, () -> some(1, 2, scope.nested()).under("do", ""))
        .orSinceRelease(2, () -> all.locals.several(scope))
        .orSinceRelease(3, () -> all.assertions.statement(scope))
        .orSinceRelease(3, nests, () -> all.typePatterns.statement(scope))
        .orSinceRelease(3, nests, () -> all.locks.statement(scope))
        .orSinceRelease(1, nests, () -> all.branches.covering(scope))
        .orSinceRelease(2, nests, () -> all.anonymousClasses.declaredThenCalled(scope))
        .orSinceRelease(3, nests, () -> all.methodReferences.declaredThenCalled(scope))
        .orSinceRelease(1, nests, () -> all.lambdas.inferredThenCalled(scope))
        .choose();
  }

  private Code conditional(Scope scope) {
    Expression condition = truth(scope);
    if (choose().percent(15)) {
      // A body without braces is a scope of its own.
      Code body = choose().percent(20) ? new Code(";", "") : all.locals.declaration(scope.nested());
      return new Code(
          "if (" + condition.marcel() + ") " + body.marcel(), ifElse(condition, body, null).java());
    }
    Code then = some(1, 2, scope.nested());
    return ifElse(condition, then, choose().percent(50) ? some(1, 1, scope.nested()) : null);
  }

  /** {@code if (T name = value)}, which looks inside an {@code Optional}. */
  private Code guardedByVariable(Scope scope) {
    Type type = all.types.any(Type::isNullable);
    Expression value = all.places.nullable(type, scope);
    String written =
        choose().percent(40) ? "Optional.ofNullable(" + value.marcel() + ")" : value.marcel();
    Steps steps = steps();
    String held = steps.hold(value);
    Scope inside = scope.nested();
    String name = choose().name("v");
    inside.declare(Place.constant(type, name, held));
    Expression condition =
        steps.give(
            BOOL, type.marcel() + " " + name + " = " + written, LOOSEST, "truth(" + held + ")");
    Code then = show(Expression.atom(type, name, held)).then(some(0, 1, inside));
    return ifElse(condition, then, choose().percent(50) ? some(1, 1, scope.nested()) : null);
  }

  /** {@code if (int name = box)}, which is false only for null. */
  private Code guardedByPrimitive(Scope scope) {
    Primitive type = all.types.favourite(Primitive.numbers());
    Expression value = all.places.nullable(type.boxed(), scope);
    Steps steps = steps();
    String held = steps.hold(value);
    String name = choose().name("v");
    Expression condition =
        steps.give(
            BOOL,
            type.marcel() + " " + name + " = " + value.marcel(),
            LOOSEST,
            "(" + held + " != null)");
    return ifElse(condition, show(Expression.atom(type, name, held)), some(0, 1, scope.nested()));
  }

  Code returning(Scope scope) {
    if (scope.result == VOID) {
      return new Code("return", "if (true) return;\n");
    }
    if (scope.isLambda && scope.result.isNullable() && choose().percent(25)) {
      return new Code("{ return }", "if (true) return null;\n");
    }
    Expression value = targeted(scope.result, scope);
    Steps steps = steps();
    return steps
        .add("if (true) return " + steps.use(value) + ";")
        .finish("return " + value.marcel());
  }
}

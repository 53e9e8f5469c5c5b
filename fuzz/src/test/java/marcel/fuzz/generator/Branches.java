package marcel.fuzz.generator;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.Builtin.OBJECT;
import static marcel.fuzz.generator.Builtin.STRING;
import static marcel.fuzz.generator.Precedence.CONDITIONAL;
import static marcel.fuzz.generator.Precedence.LOOSEST;
import static marcel.fuzz.generator.Precedence.OR;
import static marcel.fuzz.generator.Precedence.POSTFIX;
import static marcel.fuzz.generator.Precedence.PREFIX;
import static marcel.fuzz.generator.Precedence.SHIFT;
import static marcel.fuzz.generator.Primitive.BOOL;
import static marcel.fuzz.generator.Primitive.BYTE;
import static marcel.fuzz.generator.Primitive.CHAR;
import static marcel.fuzz.generator.Primitive.INT;
import static marcel.fuzz.generator.Primitive.LONG;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.Type.ArrayOf;
import marcel.fuzz.generator.Type.Box;

/** {@code when}, {@code switch}, the ternary and the elvis operator. */
final class Branches extends Construct {
  /** Writes the body of a branch. */
  private interface Arm {
    Code write(Scope scope, boolean isLast);
  }

  Branches(Generator all) {
    super(all);
  }

  Expression exactly(Type type, Scope scope) {
    Function<Scope, Expression> value = inner -> exact(type, inner);
    return choose()
        .<Expression>menu()
        .or(5, () -> selection(type, scope, value, value, true))
        .or(2, () -> ternary(type, truth(scope), exact(type, scope), exact(type, scope)))
        .or(3, type.isNullable(), () -> elvis(type, type, scope))
        .or(1, type instanceof Primitive, () -> elvis(type, type, scope))
        .choose();
  }

  /** Each branch converts to the target on its own. */
  Expression withTarget(Type type, Scope scope) {
    Function<Scope, Expression> value = inner -> targeted(type, inner);
    boolean hasElse = !type.isNullable() || choose().percent(70);
    boolean isPrimitive = type instanceof Primitive;
    return choose()
        .<Expression>menu()
        .or(4, () -> selection(type, scope, value, value, hasElse))
        .or(2, isPrimitive && type.isNumber(), () -> promotedTernary(type, scope))
        .or(2, isPrimitive, () -> elvis(type, type.boxed(), scope))
        .choose();
  }

  /** The branches differ, and {@code type} is their common type. */
  Expression withCommonType(Type type, Scope scope) {
    if (type.isNullable() && choose().percent(30)) {
      // Without else, the value may be null.
      Function<Scope, Expression> value = inner -> exact(type, inner);
      return selection(type, scope, value, value, false);
    }
    if (type == OBJECT && choose().percent(30)) {
      // Neither is a supertype of the other.
      Expression number = exact(choose().of(Primitive.numbers()).boxed(), scope);
      return ternary(type, truth(scope), number, exact(STRING, scope));
    }
    Type other;
    if (type instanceof Primitive number && number.isPromoted()) {
      other = all.types.favourite(number.andNarrower());
    } else if (type instanceof Box box) {
      other = box.primitive();
    } else {
      other = all.types.any(t -> t.isSubtypeOf(type) || (type == OBJECT && t.hasText()));
    }
    if (other == null) {
      return null;
    }
    Function<Scope, Expression> first = inner -> Conversions.convert(exact(other, inner), type);
    return choose().percent(50)
        ? selection(type, scope, first, inner -> exact(type, inner), true)
        : ternary(type, truth(scope), first.apply(scope), exact(type, scope));
  }

  Code statement(Scope scope) {
    Arm arm = (inner, _) -> all.statements.some(1, 1, inner.nested()).inBraces();
    return whenOrSwitch(scope, arm, choose().percent(50));
  }

  /** A {@code when} or {@code switch} that always takes one of its branches. */
  Code exhaustive(Scope scope, Function<Scope, Code> branch) {
    return whenOrSwitch(scope, (inner, _) -> branch.apply(inner), true);
  }

  /** A ternary between literals, which take their type from its target or parameter. */
  Expression ofLiterals(Type type, Scope scope) {
    Expression test = truth(scope);
    Expression then = all.expressions.bare(type, scope);
    Expression otherwise = all.expressions.bare(type, scope);
    return then == null
        ? null
        : ternary(type, test, then, otherwise == null ? exact(type, scope) : otherwise);
  }

  private Expression selection(
      Type type,
      Scope scope,
      Function<Scope, Expression> first,
      Function<Scope, Expression> last,
      boolean hasElse) {
    Steps steps = steps();
    String result = steps.result(type);
    Arm arm =
        (inner, isLast) ->
            isLast
                ? all.bodies.valued(new Bodies.Sink(result, last), inner)
                : all.bodies.valuedOrJump(new Bodies.Sink(result, first), inner);
    Code code = whenOrSwitch(scope, arm, hasElse);
    return steps.add(code.java()).give(type, code.marcel(), PREFIX, result);
  }

  private Code whenOrSwitch(Scope scope, Arm arm, boolean hasElse) {
    if (choose().percent(50)) {
      return arms(scope, arm, hasElse, 1, () -> List.of(truth(scope))).under("when", "");
    }
    Type type = subjectType();
    Expression subject = exact(type, scope);
    Steps steps = steps();
    String held = steps.hold(subject);
    String name = choose().percent(25) ? choose().name("v") : "it";
    Scope outside = scope.nested();
    outside.hide("it");
    Scope inside = outside.nested();
    inside.declare(Place.constant(type, name, held));
    boolean areConstant = choose().percent(70);
    Supplier<List<Expression>> labels =
        () ->
            Stream.generate(() -> label(type, areConstant, outside))
                .limit(choose().between(1, 3))
                .map(label -> matches(type, held, label))
                .toList();
    String header =
        (name.equals("it") ? "" : type.marcel() + " " + name + " = ") + subject.marcel();
    Code code = arms(inside, arm, hasElse, 2, labels).under("switch (" + header + ")", "");
    return steps.add(code.java()).finish(code.marcel());
  }

  /** The branches. The twin tests them from the top and leaves a labelled block after the first. */
  private Code arms(
      Scope scope, Arm arm, boolean hasElse, int most, Supplier<List<Expression>> labels) {
    String exit = all.temporary();
    Steps steps = steps().add(exit + ": {");
    List<String> lines = new ArrayList<>();
    for (int remaining = hasElse && choose().percent(4) ? 0 : choose().between(1, most);
        remaining > 0;
        remaining--) {
      List<Expression> tests = labels.get();
      String matched = steps.result(BOOL);
      for (Expression test : tests) {
        steps.add("if (!" + matched + ") {");
        steps.add(matched + " = " + steps.use(test) + ";\n}");
      }
      Code body = arm.write(scope, !hasElse && remaining == 1);
      steps.add("if (" + matched + ") {").add(body.java()).add("break " + exit + ";\n}");
      String written =
          tests.stream()
              .map(test -> test.spelled(test.at(CONDITIONAL), POSTFIX).alone())
              .collect(joining(", "));
      lines.add(written + " -> " + body.marcel());
    }
    if (hasElse) {
      Code body = arm.write(scope, true);
      steps.add(body.java());
      lines.add(choose().percent(90) ? lines.size() : 0, "else -> " + body.marcel());
    }
    return steps.add("}").finish(String.join("\n", lines));
  }

  private Type subjectType() {
    return choose().percent(25)
        ? choose().of(BYTE, CHAR, LONG, new Box(INT))
        : all.types.any(type -> type instanceof Primitive || type.isNullable());
  }

  private Expression label(Type subject, boolean isConstant, Scope scope) {
    if (subject.isNullable() && choose().percent(8)) {
      return Literals.nothing(subject);
    }
    if (subject instanceof Declared type && type.kind == Declared.Kind.ENUM && isConstant) {
      String constant = choose().of(type.constants);
      return Expression.atom(type, constant, type.java() + "." + constant);
    }
    if (subject.isNumber() && choose().percent(subject == INT ? 10 : 30)) {
      Primitive other = choose().of(INT, INT, CHAR, LONG);
      return all.literals.primitive(
          all.conditions.mayTestEquality(subject, other) ? other : subject.unboxed());
    }
    Type type = subject instanceof Box box ? box.primitive() : subject;
    return isConstant && !(type instanceof Declared)
        ? all.literals.of(type, scope)
        : exact(type, scope);
  }

  private Expression matches(Type type, String subject, Expression label) {
    return all.conditions
        .equal(Expression.atom(type, "", subject), label)
        .spelled(label.marcel(), label.precedence());
  }

  /** A test on a choice between an array and something else, whose common type is seldom wanted. */
  Expression ofUnlikeTypes(Scope scope) {
    Expression test = truth(scope);
    Expression array = exact(new ArrayOf(choose().of(STRING, new Box(INT))), scope);
    Type other = choose().of(STRING, new ArrayOf(new Box(LONG)), new ArrayOf(INT));
    Expression either = ternary(OBJECT, test, array, exact(other, scope));
    return either
        .meaning(BOOL, "(%s instanceof String[])")
        .spelled(either.at(SHIFT) + " instanceof String[]", LOOSEST);
  }

  /** A ternary first promotes two numbers, and converts only then. */
  private Expression promotedTernary(Type target, Scope scope) {
    Primitive first = all.types.favourite(Primitive.numbers());
    Primitive second = all.types.favourite(Primitive.numbers());
    Primitive common = first == second ? first : first.promotedWith(second);
    Expression condition = truth(scope);
    Expression then = Conversions.convert(ofItsOwnType(exact(first, scope)), common);
    Expression otherwise = Conversions.convert(ofItsOwnType(exact(second, scope)), common);
    return Conversions.convert(ternary(common, condition, then, otherwise), target);
  }

  /** A target would pass into the branches of an operand before it is promoted; a cast stops it. */
  private static Expression ofItsOwnType(Expression number) {
    return number.before().isEmpty()
        ? number
        : number.spelled(number.at(PREFIX) + " as " + number.type().marcel(), LOOSEST);
  }

  private Expression ternary(Type type, Expression test, Expression then, Expression otherwise) {
    Steps steps = steps();
    String result = steps.result(type);
    steps.add("if (" + steps.use(test) + ") {");
    steps.add(result + " = " + steps.use(then) + ";\n} else {");
    steps.add(result + " = " + steps.use(otherwise) + ";\n}");
    String marcel = test.at(OR) + " ? " + then.at(OR) + " : " + otherwise.at(CONDITIONAL);
    return steps.give(type, marcel, CONDITIONAL, result);
  }

  private Expression elvis(Type type, Type tested, Scope scope) {
    Expression value =
        tested.isNullable() ? all.places.nullable(tested, scope) : exact(type, scope);
    Steps steps = steps();
    String result = steps.result(type);
    String held = steps.hold(value);
    steps.add("if (truth(" + held + ")) " + result + " = " + held + "; else {");
    String fallback;
    if (choose().percent(10)) {
      Code thrown = all.tries.throwing();
      steps.add(thrown.java());
      fallback = thrown.marcel();
    } else {
      Expression other = exact(type, scope);
      steps.add(result + " = " + steps.use(other) + ";");
      fallback = other.at(OR);
    }
    return steps.add("}").give(type, value.at(OR) + " ?: " + fallback, LOOSEST, result);
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.CONDITIONAL;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.OR;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;

/** The ternary and the elvis operator. */
final class Conditionals extends Construct {
  Conditionals(Generator all) {
    super(all);
  }

  Expression ternary(Type type, Expression test, Expression then, Expression otherwise) {
    Steps steps = steps();
    String result = steps.result(type);
    steps.add("if (" + steps.use(test) + ") {");
    steps.add(result + " = " + steps.use(then) + ";\n} else {");
    steps.add(result + " = " + steps.use(otherwise) + ";\n}");
    String marcel = test.at(OR) + " ? " + then.at(OR) + " : " + otherwise.at(CONDITIONAL);
    return steps.give(type, marcel, CONDITIONAL, result);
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
  Expression promotedTernary(Type target, Scope scope) {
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

  Expression elvis(Type type, Type tested, Scope scope) {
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

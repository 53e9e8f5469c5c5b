package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.EQUALITY;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import marcel.fuzz.generator.choices.Dialect;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Functional;

/** Comparisons, logic, truth and type tests. */
final class Conditions extends Construct {
  private static final Map<Character, String> FLAGS =
      new TreeMap<>(
          Map.of(
              'd',
              "UNIX_LINES",
              'i',
              "CASE_INSENSITIVE",
              'x',
              "COMMENTS",
              'm',
              "MULTILINE",
              'l',
              "LITERAL",
              's',
              "DOTALL",
              'u',
              "UNICODE_CASE",
              'c',
              "CANON_EQ",
              'U',
              "UNICODE_CHARACTER_CLASS"));

  Conditions(Generator all) {
    super(all);
  }

  Expression anyTruth(Scope scope) {
    Type type =
        choose().percent(75) ? BOOL : all.types.any(other -> !(other instanceof Functional));
    return Conversions.convert(exact(type, scope), BOOL);
  }

  Expression test(Scope scope) {
    return choose()
        .<Expression>menu()
        .or(8, () -> numbers(scope))
        .or(5, () -> equality(scope))
        .or(1, () -> identity(scope))
        .or(2, () -> ordering(scope))
        .or(5, () -> logic(truth(scope), choose().of("&&", "||"), truth(scope)))
        .or(1, () -> bits(scope))
        .or(2, () -> not(truth(scope)))
        .or(2, () -> instanceOf(scope))
        .or(3, () -> all.iterableOperations.quantifier(scope))
        .or(1, () -> match(scope))
        .or(1, () -> all.conditionals.ofUnlikeTypes(scope))
        .orSinceRelease(4, () -> all.memberships.test(scope))
        .orSinceRelease(2, () -> all.typePatterns.condition(scope))
        .orSinceRelease(1, () -> all.bigNumbers.comparison(BOOL, scope))
        .choose();
  }

  /** {@code a <=> b}. */
  Expression sign(Scope scope) {
    return choose()
        .<Expression>menu()
        .or(4, () -> signOfNumbers(scope))
        .or(2, () -> signOfObjects(scope))
        .or(1, () -> all.bigNumbers.comparison(INT, scope))
        .choose();
  }

  private Expression signOfNumbers(Scope scope) {
    Expression left = all.operators.operand(Primitive.numbers(), scope);
    Expression right = all.operators.operand(Primitive.numbers(), scope);
    Primitive type = left.type().unboxed().promotedWith(right.type().unboxed());
    Steps steps = steps();
    String first = steps.hold(Conversions.convert(left, type));
    String second = steps.hold(Conversions.convert(right, type));
    String java = "(%s < %s ? -1 : %1$s > %2$s ? 1 : 0)".formatted(first, second);
    return steps.give(INT, Precedence.join(left, "<=>", right), RELATIONAL, java);
  }

  private Expression signOfObjects(Scope scope) {
    Type type = comparable();
    Expression left = exact(type, scope);
    Expression right = exact(type, scope);
    String pattern = "Integer.signum(%s.compareTo(%s))";
    return combine(INT, Precedence.join(left, "<=>", right), RELATIONAL, pattern, left, right);
  }

  private Type comparable() {
    return all.types.any(t -> t == STRING || (t instanceof Declared own && own.isComparable));
  }

  static Expression not(Expression truth) {
    return truth.meaning(BOOL, "(!%s)").spelled("!" + truth.at(POSTFIX), PREFIX);
  }

  /**
   * {@code ==}: by value for a primitive and another type of number, and else by {@code equals}.
   */
  Expression equal(Expression left, Expression right) {
    boolean arePrimitive = left.type() instanceof Primitive && right.type() instanceof Primitive;
    boolean isByValue =
        left.type().isNumber()
            && right.type().isNumber()
            && left.type() instanceof Primitive != right.type() instanceof Primitive
            && left.type().unboxed() != right.type().unboxed();
    String pattern =
        arePrimitive ? "(%s == %s)" : isByValue ? "isSameNumber(%s, %s)" : "equal(%s, %s)";
    return combine(BOOL, Precedence.join(left, "==", right), EQUALITY, pattern, left, right);
  }

  private Expression numbers(Scope scope) {
    Expression left = all.operators.operand(Primitive.numbers(), scope);
    Expression right = all.operators.operand(Primitive.numbers(), scope);
    return choose().percent(30) && mayTestEquality(left.type(), right.type())
        ? equalOrNot(left, right)
        : all.operators.apply(left, choose().of("<", "<=", ">", ">="), right);
  }

  /** In the release {@code (1 as Long) == 1} is false, which is not a result to keep. */
  boolean mayTestEquality(Type left, Type right) {
    boolean isOneBoxed = left instanceof Primitive != right instanceof Primitive;
    return choose().dialect() != Dialect.RELEASE
        || !isOneBoxed
        || left.unboxed() == right.unboxed();
  }

  private Expression equality(Scope scope) {
    Type type = all.types.any(other -> !(other instanceof Functional));
    Expression left = exact(type, scope);
    if (type.isNullable() && choose().percent(30)) {
      return choose().percent(70)
          ? equalOrNot(left, Literals.nothing(type))
          : equalOrNot(Literals.nothing(type), left);
    }
    return equalOrNot(left, exact(type.hasText() && choose().percent(15) ? OBJECT : type, scope));
  }

  private Expression equalOrNot(Expression left, Expression right) {
    Expression equal = equal(left, right);
    return choose().percent(50)
        ? equal
        : not(equal).spelled(Precedence.join(left, "!=", right), EQUALITY);
  }

  private Expression identity(Scope scope) {
    Type type = all.types.any(other -> other instanceof Declared || other instanceof ArrayOf);
    if (type == null) {
      return null;
    }
    Expression left = exact(type, scope);
    Expression right = exact(type, scope);
    String operator = choose().of("==", "!=");
    String marcel = Precedence.join(left, operator + "=", right);
    return combine(BOOL, marcel, EQUALITY, "(%s " + operator + " %s)", left, right);
  }

  private Expression ordering(Scope scope) {
    Type type = comparable();
    Expression left = exact(type, scope);
    Expression right = exact(type, scope);
    String operator = choose().of("<", "<=", ">", ">=");
    String pattern = "(%s.compareTo(%s) " + operator + " 0)";
    return combine(BOOL, Precedence.join(left, operator, right), RELATIONAL, pattern, left, right);
  }

  Expression logic(Expression left, String operator, Expression right) {
    Steps steps = steps();
    String result = steps.hold(left);
    steps.add("if (" + (operator.equals("&&") ? "" : "!") + result + ") {");
    steps.add(result + " = " + steps.use(right) + ";\n}");
    return steps.give(
        BOOL, Precedence.join(left, operator, right), Precedence.of(operator), result);
  }

  private Expression bits(Scope scope) {
    Expression left = all.operators.operand(List.of(BOOL), scope);
    Expression right = all.operators.operand(List.of(BOOL), scope);
    return all.operators.apply(left, all.operators.operatorFor(BOOL), right);
  }

  private Expression instanceOf(Scope scope) {
    Type tested = all.types.any(type -> type.isNullable() || type instanceof Primitive).boxed();
    Type wider = all.types.any(type -> tested.isSubtypeOf(type) && !tested.equals(type));
    Expression value = exact(wider != null ? wider : OBJECT, scope);
    String sign = choose().of("", "!");
    return value
        .meaning(BOOL, "(" + sign + "(%s instanceof " + tested.java() + "))")
        .spelled(value.at(SHIFT) + " " + sign + "instanceof " + tested.marcel(), LOOSEST);
  }

  private Expression match(Scope scope) {
    Expression text = exact(STRING, scope);
    String regex = choose().of("a", "^A.", "[0-9]+", "b$", "a b", "\u00c9");
    List<Character> flags =
        Stream.generate(() -> choose().of(List.copyOf(FLAGS.keySet())))
            .limit(choose().below(4))
            .distinct()
            .toList();
    String bits = flags.stream().map(flag -> " | Pattern." + FLAGS.get(flag)).collect(joining());
    String pattern = "Pattern.compile(\"" + regex + "\", 0" + bits + ")";
    String marcel =
        text.at(SUM)
            + " =~ r/"
            + regex
            + "/"
            + flags.stream().map(String::valueOf).collect(joining());
    return text.meaning(BOOL, pattern + ".matcher(%s).find()")
        .spelled("(" + marcel + ") as bool", LOOSEST);
  }
}

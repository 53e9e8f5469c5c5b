package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;

import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * The operators of {@code BigDecimal} and {@code BigInteger}, with each other and with primitives.
 */
final class BigNumbers extends Construct {
  BigNumbers(Generator all) {
    super(all);
  }

  Expression literal(Big type) {
    String digits =
        type == Big.DECIMAL && choose().percent(70)
            ? choose().of("0.1", "1.0", "1.00", "-2.5", "19.99", "1E+3")
            : choose().of("0", "1", "3", "-7", "8", "18446744073709551617");
    String creation = "new " + type.marcel() + "(\"" + digits + "\")";
    return choose().percent(70)
        ? Expression.atom(type, creation, "(" + creation + ")")
        : Conversions.as(all.literals.primitive(choose().of(type.sources()), true), type);
  }

  Expression arithmetic(Big type, Scope scope) {
    if (choose().percent(10)) {
      Expression value = exact(type, scope);
      return value.meaning(type, "%s.negate()").spelled("-" + value.at(POSTFIX), PREFIX);
    }
    boolean isMixed = type == Big.DECIMAL && choose().percent(15);
    Expression big = exact(isMixed ? Big.INTEGER : type, scope);
    Expression other = isMixed ? exact(choose().of(FLOAT, DOUBLE), scope) : operand(type, scope);
    return choose().percent(60)
        ? apply(type, big, operator(), other)
        : apply(type, other, operator(), big);
  }

  /** A value that leaves the result of this type. */
  Expression operand(Big type, Scope scope) {
    return exact(
        choose().percent(50) ? choose().of(type, Big.INTEGER) : choose().of(type.sources()), scope);
  }

  String operator() {
    return choose().of("+", "-", "*", "/", "%");
  }

  Expression apply(Big result, Expression left, String operator, Expression right) {
    return combine(
        result,
        Precedence.join(left, operator, right),
        Precedence.of(operator),
        "((" + result.java() + ") calculate(%s, '" + operator.replace("%", "%%") + "', %s))",
        left,
        right);
  }

  /** {@code <=>} for an {@code int}, and another comparison for a {@code bool}. */
  Expression comparison(Primitive result, Scope scope) {
    Type type = all.types.any(other -> other instanceof Big);
    Expression big = exact(type != null ? type : choose().of(Big.values()), scope);
    Expression other = operand(Big.DECIMAL, scope);
    Expression left = choose().percent(60) ? big : other;
    Expression right = left.equals(big) ? other : big;
    String operator =
        result == INT
            ? "<=>"
            : other.type() instanceof Primitive && choose().percent(40)
                ? choose().of("==", "!=")
                : choose().of("<", "<=", ">", ">=");
    return combine(
        result,
        Precedence.join(left, operator, right),
        Precedence.of(operator),
        result == INT ? "order(%s, %s)" : "(order(%s, %s) " + operator + " 0)",
        left,
        right);
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Precedence.EQUALITY;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type.Box;

/** Arithmetic, shifts and bit operators. */
public final class Operators extends Construct {
  Operators(Generator all) {
    super(all);
  }

  Expression arithmetic(Primitive type, Scope scope) {
    if (!type.isPromoted()) {
      return null;
    }
    if (choose().percent(12)) {
      String operator = type.isIntegral() ? choose().of("-", "+", "~") : choose().of("-", "+");
      Expression operand = promoting(type, scope);
      return Conversions.convert(operand, type)
          .meaning(type, "(" + operator + "%s)")
          .spelled(operator + operand.at(POSTFIX), PREFIX);
    }
    String operator = operatorFor(type);
    if (Precedence.of(operator) == SHIFT) {
      return apply(promoting(type, scope), operator, operand(LONG.andNarrower(), scope));
    }
    return choose().percent(50)
        ? apply(promoting(type, scope), operator, operand(type.andNarrower(), scope))
        : apply(operand(type.andNarrower(), scope), operator, promoting(type, scope));
  }

  public String operatorFor(Primitive type) {
    if (type == BOOL) {
      return choose().of("&", "|", "^");
    }
    return type.isIntegral() && choose().percent(35)
        ? choose().of("&", "|", "^", "<<", ">>", ">>>")
        : choose().of("+", "+", "-", "-", "*", "*", "/", "%");
  }

  /** A binary operator on primitives or boxes. Each operand is unboxed as soon as it is known. */
  public Expression apply(Expression left, String operator, Expression right) {
    Primitive first = left.type().unboxed();
    Precedence precedence = Precedence.of(operator);
    Primitive type =
        first == BOOL || precedence == RELATIONAL || precedence == EQUALITY
            ? BOOL
            : first.promotedWith(precedence == SHIFT ? INT : right.type().unboxed());
    return combine(
        type,
        Precedence.join(left, operator, right),
        precedence,
        "(%s " + operator.replace("%", "%%") + " %s)",
        unboxed(left),
        unboxed(right));
  }

  Expression operand(List<Primitive> options, Scope scope) {
    return untargeted(all.types.maybeBoxed(all.types.favourite(options)), scope);
  }

  /** An operand that makes the result have this type. */
  private Expression promoting(Primitive type, Scope scope) {
    return operand(type == INT ? INT.andNarrower() : List.of(type), scope);
  }

  private static Expression unboxed(Expression value) {
    return value.type() instanceof Box box
        ? value.meaning(box.primitive(), "%s." + box.primitive().java() + "Value()")
        : value;
  }
}

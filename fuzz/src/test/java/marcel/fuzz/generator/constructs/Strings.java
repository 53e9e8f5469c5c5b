package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;

import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Concatenation and interpolation. Each operand becomes text as soon as it is known. */
final class Strings extends Construct {
  Strings(Generator all) {
    super(all);
  }

  Expression compound(Scope scope) {
    Expression text = exact(STRING, scope);
    Expression other = untargeted(all.types.any(Type::hasText), scope);
    Expression left = choose().percent(70) ? text : other;
    Expression right = left.equals(text) ? other : text;
    String both = left.marcel() + right.marcel();
    boolean fitsOnALine = !both.contains("\n") && !both.contains(Literals.LINE_BREAK);
    if (fitsOnALine && choose().percent(40)) {
      String quote = choose().of("\"", "\"", "\"\"\"");
      String marcel = quote + hole(left) + ":" + hole(right) + quote;
      return combine(STRING, marcel, POSTFIX, "join(%s, \":\", %s)", text(left), text(right));
    }
    return concatenate(left, right);
  }

  Expression concatenate(Expression left, Expression right) {
    String marcel = Precedence.join(left, "+", right);
    return combine(STRING, marcel, SUM, "join(%s, \"\", %s)", text(left), text(right));
  }

  private static String hole(Expression value) {
    return value.marcel().matches("[a-z]\\d+|it|this")
        ? "$" + value.marcel()
        : "${" + value.marcel() + "}";
  }

  private static Expression text(Expression value) {
    return value.meaning(STRING, "text(%s)");
  }
}

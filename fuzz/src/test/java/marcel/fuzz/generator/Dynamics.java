package marcel.fuzz.generator;

import static marcel.fuzz.generator.Builtin.STRING;
import static marcel.fuzz.generator.Precedence.POSTFIX;
import static marcel.fuzz.generator.Precedence.PREFIX;
import static marcel.fuzz.generator.Precedence.SUM;
import static marcel.fuzz.generator.Primitive.CHAR;
import static marcel.fuzz.generator.Primitive.DOUBLE;
import static marcel.fuzz.generator.Primitive.INT;
import static marcel.fuzz.generator.Primitive.LONG;

/** Operators, calls and properties on a {@code dynobj}. */
final class Dynamics extends Construct {
  Dynamics(Generator all) {
    super(all);
  }

  Expression giving(Type type, Scope scope) {
    return choose()
        .<Expression>menu()
        .or(
            2,
            type == LONG || type == DOUBLE || type == INT,
            () -> arithmetic((Primitive) type, scope))
        .or(1, type == INT, () -> call(scope))
        .or(1, type == INT || type == STRING, () -> property(type, scope))
        .choose();
  }

  private Expression arithmetic(Primitive type, Scope scope) {
    Expression left = exact(INT, scope);
    Expression right = exact(type, scope);
    String operator = choose().of("+", "-", "*");
    String marcel =
        "(" + dynamic(left) + " " + operator + " " + right.at(PREFIX) + ")" + reader(type);
    return combine(type, marcel, POSTFIX, "(%s " + operator + " %s)", left, right);
  }

  private Expression call(Scope scope) {
    Expression text = all.literals.string();
    Expression part = all.strings.concatenate(all.literals.string(), exact(CHAR, scope));
    String marcel = dynamic(text) + ".concat(" + part.marcel() + ").length().asInt()";
    return combine(INT, marcel, POSTFIX, "%s.concat(%s).length()", text, part);
  }

  private Expression property(Type type, Scope scope) {
    Expression value = type == STRING ? all.literals.string() : exact(type, scope);
    return value.spelled("([key: " + value.marcel() + "] as dynobj).key" + reader(type), POSTFIX);
  }

  private static String dynamic(Expression value) {
    return "(" + value.at(SUM) + " as dynobj)";
  }

  private static String reader(Type type) {
    return ".as"
        + Character.toUpperCase(type.marcel().charAt(0))
        + type.marcel().substring(1)
        + "()";
  }
}

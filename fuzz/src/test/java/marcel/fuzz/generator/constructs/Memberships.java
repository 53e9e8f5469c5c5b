package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** {@code in} and {@code !in}, as operators and as the labels of a {@code switch}. */
final class Memberships extends Construct {
  Memberships(Generator all) {
    super(all);
  }

  Expression test(Scope scope) {
    Type type = all.types.any(other -> other instanceof Primitive || other.isNullable());
    Expression sought = exact(type, scope);
    return test(sought.at(RELATIONAL) + " ", sought, scope);
  }

  Expression label(Expression subject, Scope scope) {
    return test("", subject, scope);
  }

  private Expression test(String start, Expression sought, Scope scope) {
    Expression container = container(sought.type(), scope);
    String sign = choose().of("", "", "!");
    // What an Object holds is not known, so it is compared by equals even if it is a number.
    String twin = sought.type().isNumber() ? "isNumberIn" : "isIn";
    return combine(
        BOOL,
        start + sign + "in " + container.at(SHIFT),
        RELATIONAL,
        "(" + sign + twin + "(%s, %s))",
        sought,
        container);
  }

  private Expression container(Type sought, Scope scope) {
    Type element =
        sought.isNumber() && choose().percent(40)
            ? all.types.maybeBoxed(all.types.favourite(Primitive.numbers()))
            : sought;
    Type map = all.types.any(type -> type instanceof MapOf);
    boolean hasList =
        element instanceof Box || element == STRING || Primitive.listed().contains(element);
    return choose()
        .<Expression>menu()
        .or(3, () -> exact(new ArrayOf(element), scope))
        .or(2, () -> all.containers.ofCommonType(new ArrayOf(element), scope))
        .or(4, hasList, () -> exact(new ListOf(element), scope))
        .or(4, sought.isNumber(), () -> all.sources.range(choose().of(INT, LONG), scope).value())
        .or(4, sought == STRING || sought == CHAR, () -> exact(STRING, scope))
        .or(6, sought == STRING && map != null, () -> exact(map, scope))
        .choose();
  }
}

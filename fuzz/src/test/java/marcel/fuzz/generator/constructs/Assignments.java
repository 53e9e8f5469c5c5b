package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Box;

/**
 * Plain, compound and safe assignment, and increments. Receivers and indexes are evaluated once.
 */
final class Assignments extends Construct {
  Assignments(Generator all) {
    super(all);
  }

  Expression giving(Type type, Scope scope) {
    return to(all.places.writable(scope, type::equals), scope);
  }

  Expression any(Scope scope) {
    return to(all.places.writable(scope, _ -> true), scope);
  }

  /** {@code receiver?.property = value}, which skips the value too. */
  Code safely(Scope scope) {
    Property property = all.places.onNullable(scope, other -> other.store() != null);
    if (property == null) {
      return null;
    }
    Expression receiver = all.places.nullable(property.owner(), scope);
    Expression value = exact(property.type(), scope);
    Steps steps = steps();
    String held = steps.hold(receiver);
    steps.add("if (" + held + " != null) {");
    steps.add(property.store().formatted(held, steps.hold(value))).add("}");
    return steps.finish(receiver.at(POSTFIX) + "?." + property.name() + " = " + value.marcel());
  }

  private Expression to(Place place, Scope scope) {
    if (place == null) {
      return null;
    }
    Type type = place.type();
    // An int converts to every box but this one.
    boolean computes = type.unboxed() != null && !type.equals(new Box(CHAR));
    return choose()
        .<Expression>menu()
        .or(4, () -> plain(place, scope))
        .or(5, computes || type == STRING, () -> compound(place, scope))
        .or(3, computes && type.isNumber(), () -> increment(place))
        .orSinceRelease(6, type instanceof Big, () -> ofBig(place, (Big) type, scope))
        .orSinceRelease(4, Containers.takesElement(type), () -> withElement(place, scope))
        .choose();
  }

  private Expression plain(Place place, Scope scope) {
    // What is given to putAt is an argument, which does not narrow.
    boolean isArgument = place.marcel().endsWith("]") && !place.store().endsWith("= %s;");
    Expression value = isArgument ? exact(place.type(), scope) : targeted(place.type(), scope);
    return store(place, steps().add(place.before()), value, " = " + value.marcel());
  }

  private Expression compound(Place place, Scope scope) {
    Expression old = Expression.atom(place.type(), "", place.load());
    Steps steps = steps().add(place.before());
    if (place.type() == STRING) {
      Expression tail = untargeted(all.types.any(Type::hasText), scope);
      return store(place, steps, all.strings.concatenate(old, tail), " += " + tail.marcel());
    }
    Primitive own = place.type().unboxed();
    String operator = all.operators.operatorFor(own);
    boolean takesAnyNumber = Precedence.of(operator).compareTo(SUM) >= 0;
    List<Primitive> options =
        own == BOOL ? List.of(BOOL) : (takesAnyNumber ? DOUBLE : LONG).andNarrower();
    Expression right = exact(all.types.maybeBoxed(all.types.favourite(options)), scope);
    Expression value = all.operators.apply(old, operator, right);
    return store(place, steps, value, " " + operator + "= " + right.marcel());
  }

  private Expression ofBig(Place place, Big type, Scope scope) {
    if (choose().percent(25)) {
      return increment(place);
    }
    String operator = all.bigNumbers.operator();
    Expression right = all.bigNumbers.operand(type, scope);
    Expression value =
        all.bigNumbers.apply(type, Expression.atom(type, "", place.load()), operator, right);
    return store(place, steps().add(place.before()), value, " " + operator + "= " + right.marcel());
  }

  /** {@code list += element}, which makes a new list. */
  private Expression withElement(Place place, Scope scope) {
    Expression element = exact(Containers.elementOf(place.type()), scope);
    Expression value =
        all.containers.withElement(Expression.atom(place.type(), "", place.load()), element);
    return store(place, steps().add(place.before()), value, " += " + element.marcel());
  }

  private Expression increment(Place place) {
    String sign = choose().of("+", "-");
    Steps steps = steps();
    String old = steps.hold(place.read());
    Expression value = Expression.atom(place.type(), "", old);
    Expression sum =
        place.type() instanceof Big big
            ? all.bigNumbers.apply(big, value, sign, Literals.of(1))
            : all.operators.apply(value, sign, Literals.of(1));
    Expression stored = store(place, steps, sum, "");
    return choose().percent(50)
        ? stored.spelled(sign + sign + place.marcel(), PREFIX)
        : steps.give(place.type(), place.marcel() + sign + sign, PREFIX, old);
  }

  private static Expression store(Place place, Steps steps, Expression value, String rest) {
    String stored = steps.hold(Conversions.convert(value, place.type()));
    steps.add(place.store().formatted(stored));
    return steps.give(place.type(), place.marcel() + rest, LOOSEST, stored);
  }
}

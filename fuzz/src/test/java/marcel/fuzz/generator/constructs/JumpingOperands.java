package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * An operand whose branches all jump. The operands before it are evaluated, and nothing after it.
 */
final class JumpingOperands extends Construct {
  JumpingOperands(Generator all) {
    super(all);
  }

  Code statement(Scope scope) {
    Expression condition = truth(scope);
    Code jumps = all.branches.exhaustive(scope, all.statements::jump);
    Code around = around("(" + jumps.marcel() + ")", scope);
    return Statements.ifElse(
        condition, new Code(around.marcel(), around.java() + jumps.java()), null);
  }

  /** A statement that holds the operand; its twin is what runs before the operand does. */
  private Code around(String end, Scope scope) {
    return choose()
        .<Code>menu()
        .or(4, () -> asRightOperand(end, scope))
        .or(4, () -> asArgument(end, scope))
        .or(3, () -> asAssigned(end, scope))
        .or(2, () -> asElement(end, scope))
        .or(8, () -> new Code(first(end, scope), ""))
        .choose();
  }

  private Code asRightOperand(String end, Scope scope) {
    Type type = all.types.any(other -> other instanceof Primitive || other == STRING);
    Expression left = exact(type, scope);
    String operator =
        type == BOOL
            ? choose().of("&", "==")
            : type == STRING ? choose().of("+", "==", "<") : choose().of("+", "*", "<", "!=");
    return after(List.of(left), "println(" + left.at(PREFIX) + " " + operator + " " + end + ")");
  }

  private Code asArgument(String end, Scope scope) {
    Method method =
        all.calls.find(
            scope,
            other ->
                other.form() == Method.Form.PLAIN
                    && !other.parameters().isEmpty()
                    && (other.receiver() == null || all.types.canMake(other.receiver())));
    if (method == null) {
      return null;
    }
    List<Expression> earlier = new ArrayList<>();
    String prefix = "";
    if (method.receiver() != null) {
      earlier.add(exact(method.receiver(), scope));
      prefix = earlier.getFirst().at(POSTFIX) + ".";
    }
    int position = choose().below(method.parameters().size());
    List<String> arguments = new ArrayList<>();
    for (Method.Parameter parameter : method.parameters()) {
      if (arguments.size() == position) {
        arguments.add(end);
        continue;
      }
      Expression value = exact(parameter.type(), scope);
      if (arguments.size() < position) {
        earlier.add(value);
      }
      arguments.add(value.marcel());
    }
    return after(earlier, prefix + method.name() + "(" + String.join(", ", arguments) + ")");
  }

  private Code asAssigned(String end, Scope scope) {
    Place place = all.places.writable(scope, _ -> true);
    if (place == null) {
      return null;
    }
    return place.type() instanceof Primitive && place.type() != BOOL && choose().percent(50)
        ? after(List.of(place.read()), place.marcel() + " += " + end)
        : new Code(place.marcel() + " = " + end, place.before());
  }

  private Code asElement(String end, Scope scope) {
    Expression first = exact(all.types.any(Type::hasText), scope);
    String pattern =
        choose().of("println([%s, %s])", "println([a: %s, b: %s])", "String.format('', %s, %s)");
    return after(List.of(first), pattern.formatted(first.marcel(), end));
  }

  /** A statement in which the operand is the first thing to be evaluated. */
  private String first(String end, Scope scope) {
    String pattern =
        choose()
            .of(
                "println(%s + %s)",
                "println(%s == %s)",
                "println(%s < %s)",
                "println(%s && %s)",
                "%s.equals(%s)",
                "%s.length = %s",
                "%s[0] = %s",
                "println(%s[%s])",
                "println(%s.length + %s)",
                "println(-%s * %s)",
                "println((%s as long) + %s)",
                "println(cast<long>(%s) + %s)",
                "for (int each in %s) println(%s)",
                "throw %s");
    return pattern.formatted(end, exact(INT, scope).at(POSTFIX));
  }

  private Code after(List<Expression> earlier, String marcel) {
    Steps steps = steps();
    earlier.forEach(steps::discard);
    return steps.finish(marcel);
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Operators, calls and properties on a {@code dynobj}. */
public final class Dynamics extends Construct {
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

  /** {@code dynobj as T}, for a number, a string or a class of the program. */
  Expression unwrapped(Type type, Scope scope) {
    if (!type.isNumber() && type != STRING && !(type instanceof Declared)) {
      return null;
    }
    Expression value =
        exact((type == LONG || type == DOUBLE) && choose().percent(30) ? INT : type, scope);
    return Conversions.convert(value, type)
        .spelled(dynamic(value) + " as " + type.marcel(), LOOSEST);
  }

  /**
   * A chain of properties and calls that an {@code Echo} prints, perhaps ending in an assignment.
   */
  public Code statement(Scope scope) {
    Steps steps = steps();
    List<String> links = new ArrayList<>();
    if (!scope.hasDynamicDelegate) {
      links.add("new " + all.prelude.echo() + "()");
    }
    for (int count = choose().below(3); count > 0; count--) {
      links.add(choose().percent(50) ? echoedRead(steps) : echoedCall(steps, scope));
    }
    links.add(choose().percent(50) ? echoedWrite(steps, scope) : echoedCall(steps, scope));
    return steps.finish(String.join(".", links));
  }

  private String echoedRead(Steps steps) {
    String name = choose().name("y");
    steps.add("println(\"get " + name + "\");");
    return name;
  }

  private String echoedWrite(Steps steps, Scope scope) {
    String name = choose().name("y");
    Expression value = plain(scope);
    steps.add("println(\"set " + name + " \" + " + steps.use(value) + ");");
    return name + " = " + value.marcel();
  }

  private String echoedCall(Steps steps, Scope scope) {
    String name = choose().name("y");
    List<String> written = new ArrayList<>();
    List<String> positional = new ArrayList<>();
    List<String> named = new ArrayList<>();
    for (int count = choose().below(3); count > 0; count--) {
      Expression value = plain(scope);
      written.add(value.marcel());
      positional.add(steps.hold(value));
    }
    for (int count = choose().below(3); count > 0; count--) {
      Expression value = plain(scope);
      written.add("k" + count + ": " + value.marcel());
      named.add("\"k" + count + "\", " + steps.hold(value));
    }
    steps.add(
        "println(\"%s \" + map(new Object[] {%s}) + \" \" + Arrays.toString(new Object[] {%s}));"
            .formatted(name, String.join(", ", named), String.join(", ", positional)));
    return name + "(" + String.join(", ", written) + ")";
  }

  /** Its branches convert to a dynobj one by one, which does not change their text. */
  private Expression plain(Scope scope) {
    return exact(all.types.any(type -> type.unboxed() != null || type == STRING), scope);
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

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.List;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.ListOf;

/** Some methods of the JDK and of the standard library, with what each means in Java. */
final class Library extends Construct {
  private static final Type INTS = new ListOf(INT);

  static final List<Method> METHODS =
      List.of(
          member(STRING, "length", INT),
          member(STRING, "hashCode", INT),
          member(STRING, "isEmpty", BOOL),
          member(STRING, "toUpperCase", STRING),
          member(STRING, "indexOf", INT, STRING),
          member(STRING, "startsWith", BOOL, STRING),
          member(STRING, "replace", STRING, CHAR, CHAR),
          member(STRING, "toCharArray", new ArrayOf(CHAR)),
          // It is static, so its receiver is only evaluated.
          member(STRING, "valueOf", STRING, LONG),
          member(new Box(INT), "doubleValue", DOUBLE),
          member(new Box(LONG), "shortValue", SHORT),
          member(new Box(DOUBLE), "byteValue", BYTE),
          function("Math.max", INT, INT, INT),
          function("Math.min", LONG, LONG, LONG),
          function("Math.abs", FLOAT, FLOAT),
          function("Math.floor", DOUBLE, DOUBLE),
          function("Long.bitCount", INT, LONG),
          function("Short.reverseBytes", SHORT, SHORT),
          function("Byte.toUnsignedInt", INT, BYTE),
          function("String.valueOf", STRING, DOUBLE),
          function("Integer.valueOf", new Box(INT), INT),
          function("Objects.toString", STRING, OBJECT),
          Method.strict(null, "signum", FLOAT, "Math.signum(%s)", FLOAT),
          Method.strict(LONG, "hashCode", INT, "Long.hashCode(%s)"),
          Method.strict(FLOAT, "toString", STRING, "Float.toString(%s)"),
          Method.strict(CHAR, "isLetter", BOOL, "Character.isLetter(%s)"),
          Method.strict(CHAR, "toUpperCase", CHAR, "Character.toUpperCase(%s)"),
          Method.strict(INTS, "size", INT, "%s.size()"),
          Method.strict(INTS, "contains", BOOL, "%s.contains(%s)", INT),
          Method.strict(INTS, "sum", INT, "sumBy(%s, x -> x)"),
          Method.strict(INTS, "reversed", INTS, "copy(%s.reversed())"));

  Library(Generator all) {
    super(all);
  }

  Expression call(Type type, Scope scope) {
    Method method =
        choose().among(METHODS.stream().filter(m -> m.result().equals(type)), Method::key);
    return choose()
        .<Expression>menu()
        .or(4, method != null, () -> all.calls.call(method, scope))
        .or(1, type == INT, () -> size(scope))
        .or(1, type == INT, () -> distinct(scope))
        .or(1, type == STRING, () -> className(scope))
        .or(1, type instanceof Primitive && type != BOOL, () -> throughHandle(type, scope))
        .choose();
  }

  /** {@code variable.class}, which parses as a class literal. */
  private Expression className(Scope scope) {
    Place variable =
        all.places.variable(scope, place -> place.type() instanceof Box || place.type() == STRING);
    return variable == null
        ? null
        : variable
            .read()
            .meaning(STRING, "%s.getClass().getName()")
            .spelled(variable.marcel() + ".class.name", POSTFIX);
  }

  /** A handle's {@code invoke} is linked with the types of its arguments. */
  private Expression throughHandle(Type type, Scope scope) {
    Expression value = exact(type, scope);
    String handle = "java.lang.invoke.MethodHandles.identity(" + type.marcel() + ".class)";
    return value.spelled(handle + ".invoke(" + value.marcel() + ") as " + type.marcel(), LOOSEST);
  }

  private Expression size(Scope scope) {
    Type type = all.types.any(other -> Containers.elementOf(other) != null);
    if (type == null) {
      return null;
    }
    Expression value = exact(type, scope);
    return type instanceof ArrayOf
        ? value
            .meaning(INT, "%s.length")
            .spelled(value.at(POSTFIX) + choose().of(".length", ".size"), POSTFIX)
        : value.meaning(INT, "%s.size()").spelled(value.at(POSTFIX) + ".size()", POSTFIX);
  }

  /** A set has no order, so only its size is looked at. */
  private Expression distinct(Scope scope) {
    Type element = choose().of(INT, LONG, CHAR, STRING);
    Expression values = all.expressions.bare(new ListOf(element), scope);
    Expression source =
        values != null
            ? values
            : exact(choose().of(new ListOf(element), new ArrayOf(element)), scope);
    String set = (element == STRING ? "Set<" : "set<") + element.marcel() + ">";
    return source
        .meaning(INT, "new HashSet(copy(%s)).size()")
        .spelled("(" + source.at(SUM) + " as " + set + ").size()", POSTFIX);
  }

  private static Method member(Type receiver, String name, Type result, Type... parameters) {
    return Method.strict(receiver, name, result, "%s." + name + "(%s)", parameters);
  }

  private static Method function(String name, Type result, Type... parameters) {
    return Method.strict(null, name, result, name + "(%s)", parameters);
  }
}

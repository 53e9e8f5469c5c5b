package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.List;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Builtin;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** The simplest values of each type, with those at the edges of each width. */
public final class Literals extends Construct {
  /** Stands for a line break in a string until the program is whole, so that none is indented. */
  public static final String LINE_BREAK = "<line break>";

  Literals(Generator all) {
    super(all);
  }

  Expression of(Type type, Scope scope) {
    return switch (type) {
      case Primitive primitive -> primitive(primitive);
      case Box box -> Conversions.as(primitive(box.primitive()), box);
      case Builtin _ -> type == STRING ? string() : Conversions.as(string(), OBJECT);
      case Big big -> all.bigNumbers.literal(big);
      case ArrayOf _, ListOf _ -> Conversions.as(all.containers.literal(type, scope), type);
      case MapOf map -> all.containers.map(map, scope);
      case Functional functional -> Conversions.as(all.lambdas.literal(functional, scope), type);
      case Declared declared -> instance(declared, scope);
    };
  }

  public Expression primitive(Primitive type) {
    return primitive(type, choose().percent(65));
  }

  Expression primitive(Primitive type, boolean isSmall) {
    String small = String.valueOf(choose().between(-1, 5));
    return switch (type) {
      case BOOL -> same(BOOL, choose().of("true", "true", "false"));
      case CHAR -> character();
      case BYTE -> narrow(BYTE, isSmall ? small : choose().of("127", "-128", "100", "-77"));
      case SHORT -> narrow(SHORT, isSmall ? small : choose().of("32767", "-32768", "300", "-129"));
      case INT -> same(INT, isSmall ? small : edge(INTS));
      case LONG -> same(LONG, isSmall ? small + "L" : edge(LONGS));
      case FLOAT -> same(FLOAT, isSmall ? small + ".5f" : edge(FLOATS));
      case DOUBLE -> same(DOUBLE, isSmall ? small + ".25" : edge(DOUBLES));
    };
  }

  private static final String INTS =
      "7 31 32 33 97 127 128 -129 255 1000 32768 65536 0x7fffffff -2147483648 16777217 0b101 017"
          + " 1_000_000 0xFFFFFFFF Integer.MAX_VALUE";
  private static final String LONGS =
      "63L 64L 1000L 4294967296L -2147483649L 9007199254740993L 0x7fffffffffffffffL"
          + " -9223372036854775808L 1152921573326323713L Long.MIN_VALUE";
  private static final String FLOATS =
      "0f -0f 1f 2f 0.1f 1e10f 16777216f 3.4e38f 1.4e-45f Float.NaN Float.POSITIVE_INFINITY";
  private static final String DOUBLES =
      "0d -0.0 1d 0.1 1e19 -3e9 65601.9 1e300 4.9e-324 Double.NaN Double.NEGATIVE_INFINITY Math.PI";

  private String edge(String values) {
    return choose().of(values.split(" ", -1));
  }

  public static Expression of(int value) {
    return same(INT, String.valueOf(value));
  }

  public Expression string() {
    if (choose().sinceRelease(6)) {
      String text =
          choose().of("", "a", "it's", "a''b", "$v10 ${x}", "\\t", "a" + LINE_BREAK + " b");
      return Expression.atom(
          STRING, "'''" + text + "'''", '"' + text.replace(LINE_BREAK, "\\n") + '"');
    }
    // "Aa" and "BB" have one hash code, which tries a switch on strings.
    String text = choose().of("", "a", "ab", "Aa", "BB", "abc", "x y", "\\t", "\\u00e9", "\\\\");
    String quote = choose().of("'", "\"");
    return Expression.atom(STRING, quote + text + quote, '"' + text + '"');
  }

  static Expression nothing(Type type) {
    return Expression.atom(type, "null", "((" + type.java() + ") null)");
  }

  private Expression character() {
    String text = choose().of("a", "a", "b", "Z", "0", " ", "\\t", "\\u00e9", "\\uffff");
    return Expression.atom(CHAR, "`" + text + "`", "'" + text + "'");
  }

  private Expression instance(Declared type, Scope scope) {
    if (type.kind == Declared.Kind.ENUM) {
      String constant = type.marcel() + "." + choose().of(type.constants);
      return Expression.atom(type, constant, constant);
    }
    List<Declared> concrete =
        all.declared.stream()
            .filter(other -> other.isSubtypeOf(type) && all.types.canMake(other))
            .filter(other -> other.kind != Declared.Kind.ABSTRACT_CLASS)
            .filter(other -> !other.creators.isEmpty())
            .toList();
    // The first one's constructor takes only types that are older than this one.
    Declared made =
        choose().depth() > 7
            ? concrete.getFirst()
            : choose().among(concrete.stream(), Type::marcel);
    Expression created = all.calls.call(choose().of(made.creators), scope);
    return made.equals(type) ? created : Conversions.as(created, type);
  }

  private static Expression narrow(Primitive type, String text) {
    return Conversions.as(same(INT, text), type);
  }

  private static Expression same(Primitive type, String text) {
    return new Expression(type, text, type == BOOL ? POSTFIX : PREFIX, "", "(" + text + ")");
  }
}

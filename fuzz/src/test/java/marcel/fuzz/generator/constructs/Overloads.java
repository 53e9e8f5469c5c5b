package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * A family of functions with one name. The first three phases of resolution are Java's, so javac
 * chooses for the twin; only a {@code char} differs, since Marcel would rather box than widen it.
 */
public final class Overloads extends Construct {
  /** How to write a call of the family in some class. */
  private record Call(String owner, Function<Scope, Expression> write) {}

  private static final List<String> PARAMETERS =
      List.of(
          "byte",
          "short",
          "char",
          "int",
          "long",
          "float",
          "double",
          "Integer",
          "Long",
          "Character",
          "Number",
          "String");

  private final List<Call> calls = new ArrayList<>();

  Overloads(Generator all) {
    super(all);
  }

  public Code declare() {
    return choose()
        .<Code>menu()
        .or(3, this::onOneValue)
        .or(1, this::onLiterals)
        .or(1, this::onManyValues)
        .choose();
  }

  /** A literal goes to an array, else a list, else a set; null goes to what is no array. */
  private Code onLiterals() {
    String owner = choose().name("O");
    String element = choose().of("long", "float", "double");
    List<String> shapes =
        new ArrayList<>(List.of(element + "[]", "list<" + element + ">", "set<" + element + ">"));
    shapes.remove(choose().below(3));
    Code members = Code.NONE;
    for (String shape : choose().percent(50) ? shapes : shapes.reversed()) {
      members =
          members.then(new Code("static fun String pick(%s x) -> '%1$s'".formatted(shape), ""));
    }
    calls.add(
        new Call(
            owner,
            scope -> {
              if (shapes.getFirst().endsWith("[]") && choose().percent(30)) {
                return Expression.atom(STRING, owner + ".pick(null)", '"' + shapes.getLast() + '"');
              }
              Expression value = exact(INT, scope);
              Steps steps = steps();
              steps.discard(value);
              return steps.give(
                  STRING,
                  owner + ".pick([" + value.marcel() + "])",
                  POSTFIX,
                  '"' + shapes.getFirst() + '"');
            }));
    return members.under("class " + owner, "static class " + owner);
  }

  private Code onManyValues() {
    String owner = choose().name("O");
    Code members = Code.NONE;
    for (Primitive type : List.of(choose().of(LONG, FLOAT), DOUBLE, choose().of(SHORT, INT))) {
      String header = "pick(" + type.marcel() + "... x)";
      String result = '"' + type.marcel() + "\" + Arrays.toString(x)";
      members =
          members.then(
              new Code(
                  "static fun String " + header + " -> " + result,
                  "static String " + header + " { return " + result + "; }\n"));
    }
    calls.add(
        new Call(
            owner,
            scope -> {
              List<Expression> values =
                  Stream.generate(
                          () -> exact(choose().of(BYTE, SHORT, INT, LONG, FLOAT, DOUBLE), scope))
                      .limit(choose().below(3))
                      .toList();
              Steps steps = steps();
              String java = owner + ".pick(" + String.join(", ", steps.inOrder(values)) + ")";
              return steps.give(STRING, owner + ".pick(" + commas(values) + ")", POSTFIX, java);
            }));
    return members.under("class " + owner, "static class " + owner);
  }

  private Code onOneValue() {
    String owner = choose().name("O");
    Set<String> parameters = new LinkedHashSet<>();
    for (int count = choose().between(2, 4); count > 0; count--) {
      parameters.add(choose().of(PARAMETERS));
    }
    all.declared.stream()
        .filter(type -> type.kind != Declared.Kind.INTERFACE && choose().percent(60))
        .forEach(type -> parameters.add(type.marcel()));
    parameters.add(choose().of("Object", "Object", "Object..."));
    Code members = Code.NONE;
    for (String type : parameters) {
      String result = '"' + type + " \" + x" + (type.endsWith("...") ? "[0]" : "");
      members =
          members.then(
              new Code(
                  "static fun String pick(" + type + " x) -> " + result,
                  "static String pick(" + type + " x) { return " + result + "; }\n"));
    }
    calls.add(new Call(owner, scope -> withOneValue(owner + ".pick", parameters, scope)));
    return members.under("class " + owner, "static class " + owner);
  }

  Expression call(Scope scope) {
    Call call = choose().among(calls.stream(), Call::owner);
    return call == null ? null : call.write().apply(scope);
  }

  private Expression withOneValue(String name, Set<String> parameters, Scope scope) {
    Type type =
        choose().percent(70)
            ? all.types.maybeBoxed(choose().of(Primitive.values()))
            : all.types.any(other -> other.hasText() && other != OBJECT);
    boolean avoidsWidening = type.unboxed() == CHAR && !parameters.contains("char");
    if (avoidsWidening && !parameters.contains("Object")) {
      return null;
    }
    Expression value = exact(type, scope);
    String argument = avoidsWidening ? "(Character) %s" : "%s";
    return value
        .meaning(STRING, name + "(" + argument + ")")
        .spelled(name + "(" + value.marcel() + ")", POSTFIX);
  }
}

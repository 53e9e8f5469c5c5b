package marcel.fuzz.generator.declarations;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.choices.Dialect;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.constructs.Literals;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;

/** A class with annotations, and functions that read them back by reflection. */
final class Annotations extends Construct {

  Annotations(Generator all) {
    super(all);
  }

  Code declare() {
    String name = choose().name("A");
    return choose().percent(65) ? withConstants(name) : withLambda(name);
  }

  private Code withConstants(String name) {
    Code onClass = marks();
    String field = "public " + all.fields.modifier() + "int field";
    String lock = all.locks.modifier();
    Code members =
        marks()
            .then(new Code(field, field + ";\n"))
            .then(marks())
            .then(new Code(lock + "fun void method() {}", lock + "public void method() {}\n"));
    List<String> places = List.of("", ".getField(\"field\")", ".getMethod(\"method\")");
    String text =
        places.stream()
            .map(place -> "Arrays.toString(" + name + ".class" + place + ".getAnnotations())")
            .collect(joining(" + "));
    if (choose().dialect() != Dialect.RELEASE) {
      for (String member : places.subList(1, places.size())) {
        text += " + " + name + ".class" + member + ".getModifiers()";
      }
    }
    Code reader =
        new Code(
            "static fun String read() -> " + text,
            "static String read() {\ntry { return "
                + text
                + "; } catch (ReflectiveOperationException e) { throw new LinkageError(); }\n}\n");
    all.methods.add(Method.strict(null, name + ".read", STRING, name + ".read()"));
    return onClass.then(members.then(reader).under("class " + name, "static class " + name));
  }

  /** A lambda in place of a class, which is then instantiated and called. */
  private Code withLambda(String name) {
    Type parameter = all.types.any(type -> type.isNullable() && type != OBJECT);
    Functional type =
        new Functional("Lambda1", "invoke", "Function", "apply", List.of(parameter), true, OBJECT);
    Expression lambda = choose().deeper(1, () -> all.lambdas.literal(type, new Scope()));
    all.methods.add(Method.strict(null, name + ".apply", OBJECT, name + ".apply(%s)", parameter));
    String marcel =
        """
        @Mark(type = %2$s)
        class %1$s {
          static fun Object apply(Object argument) ->
            (%1$s.class.getAnnotation<Mark>(Mark.class).type().getConstructor().newInstance() as Lambda1).invoke(argument)
        }\
        """
            .formatted(name, lambda.marcel());
    String java =
        "static class %s {\nstatic Object apply(Object argument) { return %s.apply(argument); }\n}\n"
            .formatted(name, lambda.java());
    return new Code(marcel, java);
  }

  private Code marks() {
    Code marks = Code.NONE;
    for (int count = choose().below(3); count > 0; count--) {
      marks = marks.then(choose().part("annotation", this::mark, () -> Code.NONE));
    }
    return marks;
  }

  private Code mark() {
    if (choose().percent(15)) {
      Expression text = text();
      return new Code("@Mark(" + text.marcel() + ")", "@Mark(" + text.java() + ")\n");
    }
    Map<String, Code> elements = new LinkedHashMap<>();
    for (int count = choose().between(1, 4); count > 0; count--) {
      Element element = element();
      elements.put(
          element.name(),
          new Code(
              element.name() + " = " + element.marcel(), element.name() + " = " + element.java()));
    }
    return new Code(
        elements.values().stream().map(Code::marcel).collect(joining(", ", "@Mark(", ")")),
        elements.values().stream().map(Code::java).collect(joining(", ", "@Mark(", ")\n")));
  }

  private record Element(String name, String marcel, String java) {
    static Element of(String name, Expression value) {
      return new Element(name, value.marcel(), value.java());
    }
  }

  private Element element() {
    Primitive type = choose().of(Primitive.values());
    String name = "a" + Character.toUpperCase(type.marcel().charAt(0)) + type.marcel().substring(1);
    return choose()
        .<Element>menu()
        .or(8, () -> Element.of(name, constant(type)))
        .or(1, () -> Element.of("value", text()))
        .or(1, () -> array("longs", () -> constant(LONG)))
        .or(2, () -> Element.of("type", classLiteral()))
        .or(2, () -> Element.of("day", day()))
        .or(1, () -> array("days", this::day))
        .choose();
  }

  /** A single value needs no brackets. */
  private Element array(String name, Supplier<Expression> element) {
    List<Expression> values = Stream.generate(element).limit(choose().below(3)).toList();
    return new Element(
        name,
        values.size() == 1 && choose().percent(50) ? commas(values) : "[" + commas(values) + "]",
        values.stream().map(Expression::java).collect(joining(", ", "{", "}")));
  }

  /** An expression that both compilers must fold. */
  Expression constant(Primitive type) {
    if (type == BYTE || type == SHORT) {
      return Literals.of(choose().between(-128, 127));
    }
    if (type == CHAR) {
      return all.literals.primitive(CHAR);
    }
    if (type == BOOL) {
      return all.operators.apply(
          number(DOUBLE), choose().of("<", "<=", ">", ">=", "==", "!="), number(DOUBLE));
    }
    Expression first = all.literals.primitive(type);
    String operator = all.operators.operatorFor(type);
    boolean mayThrow = type.isIntegral() && "/%".contains(operator);
    // Javac does not fold >>> on two longs.
    Expression second = number(operator.equals(">>>") ? INT : type);
    return mayThrow || choose().percent(30) ? first : all.operators.apply(first, operator, second);
  }

  private Expression number(Primitive widest) {
    return all.literals.primitive(
        choose().of(widest.andNarrower().stream().filter(Primitive::isPromoted).toList()));
  }

  Expression text() {
    Expression start = all.literals.string();
    Expression end = number(DOUBLE);
    return choose().percent(50)
        ? start
        : combine(STRING, Precedence.join(start, "+", end), SUM, "%s + %s", start, end);
  }

  Expression classLiteral() {
    Type type =
        choose().of(INT, BOOL, STRING, new Box(CHAR), new ArrayOf(LONG), new ArrayOf(STRING));
    return Expression.atom(OBJECT, type.marcel() + ".class", type.java() + ".class");
  }

  Expression day() {
    String name = choose().of("MONDAY", "FRIDAY");
    String qualified = "java.time.DayOfWeek." + name;
    return Expression.atom(OBJECT, choose().of(name, qualified), qualified);
  }
}

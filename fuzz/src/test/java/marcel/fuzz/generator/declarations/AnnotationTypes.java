package marcel.fuzz.generator.declarations;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.STRING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Primitive;

/** {@code @interface}, and a class on which such annotations stand, one inside another. */
final class AnnotationTypes extends Construct {
  /** A type for an element, and a way to write one of its values. */
  private record Kind(Code type, Supplier<Code> value) {}

  private record Element(String name, Kind kind, boolean hasDefault) {}

  private final Annotations values;

  AnnotationTypes(Generator all, Annotations values) {
    super(all);
    this.values = values;
  }

  Code declare() {
    List<Kind> annotations = new ArrayList<>();
    Code code = Code.NONE;
    for (int count = choose().between(1, 3); count > 0; count--) {
      code = code.then(annotationType(annotations));
    }
    String name = choose().name("A");
    String text = "Arrays.toString(" + name + ".class.getAnnotations())";
    Code reader =
        new Code(
            "static fun String read() -> " + text,
            "static String read() { return " + text + ".replaceAll(\"Twin\\\\d+.\", \"\"); }\n");
    all.methods.add(Method.strict(null, name + ".read", STRING, name + ".read()"));
    return code.then(annotations.getLast().value().get())
        .then(reader.under("class " + name, "\nstatic class " + name));
  }

  /** Its elements may have the types in {@code annotations}, to which it is added. */
  private Code annotationType(List<Kind> annotations) {
    String name = choose().name("Q");
    List<Element> elements = new ArrayList<>();
    Code members = Code.NONE;
    // Reflection lists default values by hash code, in which these names never collide.
    for (String element :
        choose().percent(25)
            ? List.of("value")
            : List.of("a", "b", "c", "d").subList(0, choose().below(5))) {
      Kind kind = kind(annotations);
      Code fallback = choose().percent(50) ? kind.value().get() : null;
      elements.add(new Element(element, kind, fallback != null));
      members =
          members.then(
              new Code(
                  kind.type().marcel()
                      + " "
                      + element
                      + (fallback == null ? "" : " = " + fallback.marcel()),
                  kind.type().java()
                      + " "
                      + element
                      + (fallback == null ? "();\n" : "() default " + fallback.java() + ";\n")));
    }
    annotations.add(new Kind(new Code(name, name), () -> use(name, elements)));
    return members.under(
        "@interface " + name,
        "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface "
            + name);
  }

  private Code use(String name, List<Element> elements) {
    List<Code> given = new ArrayList<>();
    for (Element element : choose().percent(50) ? elements : elements.reversed()) {
      if (!element.hasDefault() || choose().percent(50)) {
        String key = element.name().equals("value") ? "" : element.name() + " = ";
        Code value = element.kind().value().get();
        given.add(new Code(key + value.marcel(), key + value.java()));
      }
    }
    String start = "@" + name;
    return given.isEmpty() && choose().percent(50)
        ? new Code(start, start)
        : list(given, start + "(", ")", start + "(", ")");
  }

  private Kind kind(List<Kind> annotations) {
    Primitive primitive = choose().of(Primitive.values());
    Kind single =
        choose()
            .<Kind>menu()
            .or(
                4,
                () -> kind(primitive.marcel(), primitive.java(), () -> values.constant(primitive)))
            .or(1, () -> kind("String", "String", values::text))
            .or(1, () -> kind("Class", "Class", values::classLiteral))
            .or(1, () -> kind("DayOfWeek", "java.time.DayOfWeek", values::day))
            .or(7, !annotations.isEmpty(), () -> choose().of(annotations))
            .choose();
    return choose().percent(35) ? arrayOf(single) : single;
  }

  private static Kind kind(String marcel, String java, Supplier<Expression> constant) {
    return new Kind(
        new Code(marcel, java),
        () -> {
          Expression value = constant.get();
          return new Code(value.marcel(), value.java());
        });
  }

  /** A single value needs no brackets. */
  private Kind arrayOf(Kind element) {
    return new Kind(
        new Code(element.type().marcel() + "[]", element.type().java() + "[]"),
        () ->
            choose().percent(15)
                ? element.value().get()
                : list(
                    Stream.generate(element.value()).limit(choose().below(3)).toList(),
                    "[",
                    "]",
                    "{",
                    "}"));
  }

  private static Code list(
      List<Code> values, String open, String close, String javaOpen, String javaClose) {
    return new Code(
        values.stream().map(Code::marcel).collect(joining(", ", open, close)),
        values.stream().map(Code::java).collect(joining(", ", javaOpen, javaClose)));
  }
}

package marcel.fuzz.generator.declarations;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;

/** The built-in meta-annotations. The twin spells out the members that each generates. */
final class MetaAnnotations extends Construct {
  /** A field, with the annotation whose {@code Exclude} it has, or an empty string. */
  private record Field(String name, Type type, String excludedBy) {
    boolean isIn(String annotation) {
      return !excludedBy.equals("data") && !excludedBy.equals(annotation);
    }
  }

  MetaAnnotations(Generator all) {
    super(all);
  }

  Code dataClass() {
    Declared type = new Declared(choose().name("D"), Declared.Kind.DATA, null);
    boolean isData = choose().percent(70);
    type.isComparable = choose().percent(50);
    List<Field> fields = new ArrayList<>();
    Code members = Code.NONE;
    for (int count = choose().between(1, 3); count > 0; count--) {
      Type held =
          all.types.any(
              t ->
                  t.unboxed() != null
                      || t == STRING
                      || (!type.isComparable && t instanceof ArrayOf));
      String excludedBy =
          choose()
              .of(
                  "",
                  "",
                  "",
                  "",
                  "stringify",
                  type.isComparable ? "comparable" : "",
                  isData ? "data" : "");
      Field field = new Field(choose().name("a"), held, excludedBy);
      fields.add(field);
      String annotation = excludedBy.isEmpty() ? "" : "@" + excludedBy + ".Exclude ";
      members =
          members.then(
              new Code(
                  annotation + held.marcel() + " " + field.name(),
                  held.java() + " " + field.name() + ";\n"));
      all.fields.expose(type, field.name(), held, true, _ -> true);
    }
    List<Method.Parameter> parameters =
        fields.stream()
            .filter(f -> f.isIn("data"))
            .map(f -> Method.Parameter.of(f.name(), f.type()))
            .toList();
    String stores =
        parameters.stream().map(p -> "this.%s = %1$s;\n".formatted(p.name())).collect(joining());
    String constructor =
        parameters.stream()
            .map(p -> "this." + p.name())
            .collect(joining(", ", "constructor(", ")"));
    members =
        members.then(
            new Code(
                isData ? "" : constructor,
                type.name + Functions.javaList(parameters) + " {\n" + stores + "}\n"));
    members =
        members.then(
            new Code(
                "",
                text(type, fields)
                    + (isData ? equality(type, fields) : "")
                    + (type.isComparable ? order(type, fields) : "")));
    String name = "new " + type.name;
    type.creators.add(
        new Method(
            null, name, parameters, type, Method.Form.PLAIN, "(" + name + "(%s))", _ -> true));
    all.declared.add(type);
    all.types.add(type);
    if (isData) {
      all.methods.add(Method.strict(type, "hashCode", INT, "%s.hashCode()"));
    }
    String annotations =
        isData
            ? "@data(withConstructor = true, comparable = " + type.isComparable + ")"
            : "@stringify" + (type.isComparable ? " @comparable" : "");
    return members.under(annotations + "\nclass " + type.name, "static class " + type.name);
  }

  Code cachedFunction(Scope scope) {
    String name = choose().name("f");
    List<Method.Parameter> parameters = new ArrayList<>();
    for (int count = choose().between(1, 2); count > 0; count--) {
      parameters.add(
          Method.Parameter.of(
              choose().name("p"), all.types.any(t -> t.unboxed() != null || t == STRING)));
    }
    Method method =
        new Method(
            null,
            name,
            parameters,
            all.types.any(),
            Method.Form.PLAIN,
            name + "(%s)",
            inner -> inner.sight == Scope.Sight.ALL);
    String annotation = choose().of("@cached\n", "@cached(threadSafe = true)\n");
    Code code =
        all.functions.define(
            annotation, name, method, Functions.javaHeader(name + "$body", method), scope, false);
    all.methods.add(method);
    String java =
        """
        %1$s {
        List key = Arrays.asList(new Object[] {%3$s});
        if (!cache("%2$s").containsKey(key)) cache("%2$s").put(key, %2$s$body(%3$s));
        return (%4$s) cache("%2$s").get(key);
        }
        """
            .formatted(
                Functions.javaHeader(name, method),
                name,
                parameters.stream().map(Method.Parameter::name).collect(joining(", ")),
                method.result().java());
    return code.then(new Code("", java));
  }

  /** A field of the script; it is added to the scope. */
  Code lazyField(Scope scope) {
    String name = choose().name("z");
    Type type = all.types.any().boxed();
    Expression value =
        choose().deeper(2, () -> all.prelude.loggedIfPossible(exact(type, scope.inBody(null))));
    scope.declare(Place.constant(type, name, name + "()"));
    String java =
        """
        %1$s %2$s() {
        tick();
        if (cache("%2$s").get("") == null) {
        %3$scache("%2$s").put("", %4$s);
        }
        return (%1$s) cache("%2$s").get("");
        }
        """
            .formatted(type.java(), name, value.before(), value.java());
    return new Code("@lazy " + type.marcel() + " " + name + " = " + value.marcel(), java);
  }

  private static String text(Declared type, List<Field> fields) {
    String properties =
        fields.stream()
            .filter(field -> field.isIn("stringify"))
            .map(field -> "%s=\" + shown(%1$s) + \"".formatted(field.name()))
            .collect(joining(", "));
    return "public String toString() { return \"" + type.name + "(" + properties + ")\"; }\n";
  }

  private static String equality(Declared type, List<Field> fields) {
    List<String> names =
        fields.stream().filter(f -> f.isIn("comparable")).map(Field::name).toList();
    String tests = names.stream().map(" && equal(%s, that.%1$s)"::formatted).collect(joining());
    String sums = names.stream().map("h = 31 * h + hash(%s);\n"::formatted).collect(joining());
    return "public boolean equals(Object o) { return o instanceof "
        + type.name
        + " that"
        + tests
        + "; }\n"
        + "public int hashCode() {\nint h = 0;\n"
        + sums
        + "return h;\n}\n";
  }

  private static String order(Declared type, List<Field> fields) {
    String tests =
        fields.stream()
            .filter(field -> field.isIn("comparable"))
            .map(field -> "if (c == 0) c = compare(%s, that.%1$s);\n".formatted(field.name()))
            .collect(joining());
    return "int compareTo("
        + type.name
        + " that) {\nif (that == null) abandon();\nint c = 0;\n"
        + tests
        + "return c;\n}\n";
  }
}

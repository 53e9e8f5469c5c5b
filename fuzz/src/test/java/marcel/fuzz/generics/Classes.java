package marcel.fuzz.generics;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Writes a family of generic classes, and the forms that use them. */
final class Classes {
  private static final int COUNT = 4;
  private static final List<String> HEADERS = List.of("A", "A B", "K A", "A N", "K");

  private final Random random;
  private final List<List<String>> parameters = new ArrayList<>();
  private final List<Form> forms = new ArrayList<>(Form.FIXED);
  private Code code = new Code(Form.resource("given.java.txt"), Form.resource("given.mcl"));

  /** An expression that both languages write alike. */
  private record Value(String type, String text) {}

  Classes(Random random) {
    this.random = random;
    for (int i = 0; i < COUNT; i++) {
      declare(i, List.of(pick(HEADERS).split(" ")));
    }
  }

  Code code() {
    return code;
  }

  List<Form> forms() {
    return forms;
  }

  private void declare(int index, List<String> variables) {
    String name = "Box" + index;
    String own = name + "<" + list(variables, v -> v) + ">";
    List<Value> fields = variables.stream().map(v -> new Value(v, field(v, index))).toList();
    form(own + " = new " + name + "<>(" + list(variables, v -> "`" + v + "`") + ")");
    String header = "class " + name + "<" + list(variables, Classes::bounded) + ">";
    String delegation = "";
    if (index > 0 && random.nextBoolean()) {
      Value parent = creation(random.nextInt(index), fields);
      header += " extends " + parent.type();
      delegation = "super" + parent.text().substring(parent.text().indexOf('('));
      form(parent.type() + " = `" + own + "`");
    }
    line(header + " {", header + " {");
    for (Value field : fields) {
      line(
          "  " + field.type() + " " + field.text() + ";", "  " + field.type() + " " + field.text());
      form(field.type() + " = `" + own + "`." + field.text());
    }
    String taken = list(variables, v -> v + " " + field(v, index));
    String stores =
        fields.stream().map(f -> "this.%1$s = %1$s; ".formatted(f.text())).collect(joining());
    line(
        "  %s(%s) { %s; %s}".formatted(name, taken, delegation, stores),
        "  constructor(%s)%s { %s}"
            .formatted(taken, delegation.isEmpty() ? "" : ": " + delegation, stores));
    members(index, own, fields);
    line("}", "}");
    parameters.add(variables);
  }

  private void members(int index, String own, List<Value> fields) {
    Value plain = wrapped(fields);
    method("", plain, "plain" + index + "()");
    form("%s = `%s`.plain%d()".formatted(plain.type(), own, index));

    Value field = pick(fields);
    String applied = "f.apply(" + field.text() + ")";
    Value mapped = wrapped(List.of(new Value("R", applied), pick(fields)));
    String function = "Function<? super %s, ? extends R> f".formatted(field.type());
    method("<R> ", mapped, "map" + index + "(" + function + ")");
    form("%s = `%s`.map%d(`%s -> R`)".formatted(mapped.type(), own, index, field.type()));

    String inner = "Inner" + index;
    Value both = wrapped(List.of(new Value("X", "own"), field));
    line(
        "  class %1$s<X> { X own; %1$s(X own) { this.own = own; }".formatted(inner),
        "  class %s<X> { X own; constructor(X own) { this.own = own }".formatted(inner));
    method("", both, "both()");
    line("  }", "  }");
    method("<X> ", new Value(inner + "<X>", "new " + inner + "<>(x)"), "inner" + index + "(X x)");
    form("%s = `%s`.inner%d(`X`).both()".formatted(both.type(), own, index));
  }

  private void method(String variables, Value body, String signature) {
    String result = body.type();
    if (result.matches("(List|Optional)<.*") && random.nextBoolean()) {
      result = result.replaceFirst("<", "<? extends ");
    }
    line(
        "  %s%s %s { return %s; }".formatted(variables, result, signature, body.text()),
        "  fun %s%s %s -> %s".formatted(variables, result, signature, body.text()));
  }

  private Value wrapped(List<Value> values) {
    return switch (random.nextInt(parameters.isEmpty() ? 6 : 7)) {
      case 0 -> call("List", "List.of", List.of(wrapped(values)));
      case 1 -> call("Optional", "Optional.of", List.of(wrapped(values)));
      case 2 -> call("Map.Entry", "Map.entry", List.of(pick(values), wrapped(values)));
      case 6 -> creation(random.nextInt(parameters.size()), values);
      default -> pick(values);
    };
  }

  private Value creation(int index, List<Value> values) {
    List<Value> arguments = new ArrayList<>();
    for (String variable : parameters.get(index)) {
      Value constant =
          variable.equals("K") ? new Value("String", "\"k\"") : new Value("Long", "4L");
      arguments.add(
          bounded(variable).equals(variable)
              ? wrapped(values)
              : values.stream().filter(v -> v.type().equals(variable)).findAny().orElse(constant));
    }
    return call("Box" + index, "new Box" + index + "<>", arguments);
  }

  private static Value call(String type, String callee, List<Value> arguments) {
    return new Value(
        arguments.stream().map(Value::type).collect(joining(", ", type + "<", ">")),
        arguments.stream().map(Value::text).collect(joining(", ", callee + "(", ")")));
  }

  private static String bounded(String variable) {
    return switch (variable) {
      case "K" -> "K extends Comparable<K>";
      case "N" -> "N extends Number";
      default -> variable;
    };
  }

  private static String field(String variable, int index) {
    return variable.toLowerCase(Locale.ROOT) + index;
  }

  private static String list(List<String> variables, UnaryOperator<String> each) {
    return variables.stream().map(each).collect(joining(", "));
  }

  private void form(String line) {
    forms.add(Form.parse(line));
  }

  private void line(String java, String marcel) {
    code = code.plus(new Code(java + "\n", marcel + "\n"));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}

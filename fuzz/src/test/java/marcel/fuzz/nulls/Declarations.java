package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes a whole program: functions, perhaps a class, and the statements that call them. */
final class Declarations {
  /** It is careful if the generator made no mistake on purpose. */
  record Program(String text, boolean isCareful) {}

  private final List<String> lines = new ArrayList<>();
  private final Choices choose;
  private final Expressions expressions;
  private final Statements statements;

  private Declarations(long seed) {
    choose = new Choices(seed);
    expressions = new Expressions(choose);
    statements = new Statements(choose, expressions, lines);
  }

  static Program program(long seed) {
    return new Declarations(seed).program();
  }

  private Program program() {
    lines.addAll(List.of("import given.*", "import static given.Dice.*"));
    switch (choose.weakness() == Mistake.DECLARATION ? choose.below(2) : choose.below(4)) {
      case 0 -> subclass();
      case 1 -> function();
      case 2 -> {
        inferredFunction();
        body(new Scope(), () -> "return");
      }
      default -> body(new Scope(), () -> "return");
    }
    return new Program(String.join("\n", lines) + "\n", !choose.hasErred());
  }

  private void body(Scope scope, Supplier<String> exit) {
    while (scope.variables().size() < 2) {
      statements.declaration(scope);
    }
    statements.block(2 + choose.below(3), scope, new Statements.Site(0, false, exit));
    scope.variables().forEach(variable -> statements.use(variable, scope));
  }

  private void bodyGiving(Type result, Scope scope) {
    body(scope, () -> "return " + expressions.value(result, true, new Scope()));
    lines.add("return " + expressions.value(result, true, scope));
    lines.add("}");
  }

  private void function() {
    Type result = choose.type();
    Scope scope = new Scope();
    Type first = scope.declare("a", choose.type(), true, true).type();
    Type second = scope.declare("b", choose.element(), true, true).type();
    lines.add("fun %s f(%s a, %s b = %s) {".formatted(result, first, second, argument(second)));
    bodyGiving(result, scope);
    String rest = choose.chance(70) ? ", " + argument(second) : "";
    useResult(result, "f(" + argument(first) + rest + ")");
  }

  private void inferredFunction() {
    Type result = choose.element();
    Scope scope = new Scope();
    Type parameter = scope.declare("a", choose.element(), true, false).type();
    lines.add("fun g(%s a) -> %s".formatted(parameter, expressions.value(result, false, scope)));
    expressions.offer(result, "g(`=" + parameter + "`)");
  }

  private void subclass() {
    Type input = choose.element();
    Type output = choose.element();
    boolean isGeneric = choose.chance(50);
    String parent = isGeneric ? "Port<%s, %s>".formatted(input, output) : "Parent";
    if (!isGeneric) {
      lines.add("interface Parent { fun %s pass(%s input) }".formatted(output, input));
    }
    lines.add("class Child implements " + parent + " {");
    Scope scope = new Scope();
    fieldsAndConstructor(scope);
    Type taken = input;
    if (choose.errs(Mistake.DECLARATION, 30)) {
      boolean narrowsClass = !input.subclasses().isEmpty() && choose.chance(50);
      taken = narrowsClass ? choose.of(input.subclasses()) : input.nonNull();
    }
    Type given = choose.errs(Mistake.DECLARATION, 30) ? output.nullable() : output;
    scope.declare("input", taken, true, true);
    lines.add("override fun %s pass(%s input) {".formatted(given, taken));
    bodyGiving(given, scope);
    lines.add("}");
    lines.add(parent + " child = new Child()");
    useResult(output, "child.pass(" + argument(input) + ")");
  }

  /** No constructor reads a field, since the promise leaves out half-built objects. */
  private void fieldsAndConstructor(Scope scope) {
    List<String> assignments = new ArrayList<>();
    for (int fields = 1 + choose.below(2); fields > 0; fields--) {
      String name = choose.name("field");
      Type type = choose.type();
      boolean isFinal = choose.chance(50);
      String declaration = (isFinal ? "final " : "") + type + " " + name;
      if (choose.chance(40)) {
        declaration += " = " + argument(type);
      } else if (isFinal || !choose.errs(Mistake.DECLARATION, 30)) {
        assignments.add("if (flip()) " + name + " = " + argument(type));
        assignments.add(
            "else "
                + (!isFinal && choose.errs(Mistake.DECLARATION, 30)
                    ? "return"
                    : name + " = " + argument(type)));
      } else if (choose.chance(50)) {
        assignments.add("if (flip()) " + name + " = " + argument(type));
      }
      lines.add(declaration);
      scope.declare(name, type, isFinal, !isFinal);
    }
    lines.add("constructor() {");
    lines.addAll(assignments);
    lines.add("}");
  }

  private String argument(Type type) {
    return expressions.value(type, true, new Scope());
  }

  private void useResult(Type type, String call) {
    lines.add(choose.oneOf("def", type.text()) + " result = " + call);
    lines.add(expressions.use("result", type, new Scope()));
  }
}

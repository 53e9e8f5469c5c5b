package marcel.fuzz.generator;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.Type.ArrayOf;
import marcel.fuzz.generator.Type.ListOf;

/** Declares local variables. */
final class Locals extends Construct {
  Locals(Generator all) {
    super(all);
  }

  /**
   * Adds a variable to the scope and gives the twin's declaration. One that may be assigned is an
   * array of one element there, which lambdas can share and which is fresh each time it is
   * declared.
   */
  String bind(Scope scope, String name, Type type, String value, boolean isAssignable) {
    String java = name + all.temporary().substring(1);
    if (!isAssignable) {
      scope.declare(Place.constant(type, name, java));
      return type.java() + " " + java + " = " + value + ";\n";
    }
    scope.declare(Place.variable(type, name, java + "[0]"));
    return type.java() + "[] " + java + " = {" + value + "};\n";
  }

  Code declaration(Scope scope) {
    return declaration(all.types.any(), scope);
  }

  Code declaration(Type type, Scope scope) {
    String name = choose().name("v");
    if (type instanceof Primitive && choose().percent(8)) {
      return new Code(type.marcel() + " " + name, bind(scope, name, type, type.zero(), true));
    }
    boolean isInferred = choose().percent(20);
    Expression value = isInferred ? inferred(type, scope) : targeted(type, scope);
    // At the top of a script, a modifier would make a field.
    boolean isFinal = !scope.method.isEmpty() && choose().percent(10);
    String written = (isFinal ? "final " : "") + (isInferred ? "def" : type.marcel());
    Steps steps = steps();
    steps.add(bind(scope, name, type, steps.use(value), !isFinal));
    return steps.finish(written + " " + name + " = " + value.marcel());
  }

  Code destructuring(Scope scope) {
    Type container = all.types.any(type -> type instanceof ArrayOf || type instanceof ListOf);
    return container != null && choose().percent(60)
        ? fromContainer(container, scope)
        : fromLiteral(scope);
  }

  private Expression inferred(Type type, Scope scope) {
    if (type instanceof ArrayOf array && choose().percent(50)) {
      return all.containers.ofCommonType(array, scope);
    }
    if (type instanceof ListOf list && choose().percent(50)) {
      return all.iterableOperations.comprehensionWithoutTarget(list, scope);
    }
    return untargeted(type, scope);
  }

  /** The elements of a literal have the variables as their targets. */
  private Code fromLiteral(Scope scope) {
    List<Expression> values =
        List.of(targeted(all.types.any(), scope), targeted(all.types.any(), scope));
    Steps steps = steps();
    List<String> bindings = new ArrayList<>();
    for (Expression value : values) {
      String name = choose().name("v");
      steps.add(bind(scope, name, value.type(), steps.use(value), true));
      bindings.add(value.type().marcel() + " " + name);
    }
    return steps.finish("def (" + String.join(", ", bindings) + ") = [" + commas(values) + "]");
  }

  private Code fromContainer(Type container, Scope scope) {
    Expression value = exact(container, scope);
    Steps steps = steps();
    String held = steps.hold(value);
    List<String> bindings = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      if (index == 0 && choose().percent(30)) {
        bindings.add("_");
        continue;
      }
      String name = choose().name("v");
      Expression element =
          all.sources.elementOf(container).convertedFrom("element(" + held + ", " + index + ")");
      steps.add(bind(scope, name, element.type(), element.java(), true));
      bindings.add(element.type().marcel() + " " + name);
    }
    return steps.finish("def (" + String.join(", ", bindings) + ") = " + value.marcel());
  }
}

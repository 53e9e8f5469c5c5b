package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.ListOf;

/** Declares local variables. */
public final class Locals extends Construct {
  Locals(Generator all) {
    super(all);
  }

  /**
   * Adds a variable to the scope and gives the twin's declaration. One that may be assigned is an
   * array of one element there, which lambdas can share and which is fresh each time it is
   * declared.
   */
  public String bind(Scope scope, String name, Type type, String value, boolean isAssignable) {
    String java = name + all.temporary().substring(1);
    if (!isAssignable) {
      scope.declare(Place.constant(type, name, java));
      return type.java() + " " + java + " = " + value + ";\n";
    }
    scope.declare(Place.variable(type, name, java + "[0]"));
    return type.java() + "[] " + java + " = {" + value + "};\n";
  }

  /** The same for a variable whose static type is {@code Object}, which each use casts. */
  String bindErased(Scope scope, String name, Type type, String value) {
    String java = all.temporary();
    scope.declare(Place.constant(type, "(" + name + " as " + type.marcel() + ")", java));
    return type.java() + " " + java + " = (" + type.java() + ") " + value + ";\n";
  }

  /** {@code T a = x, b, c = y}, where each value sees the variables before it. */
  Code several(Scope scope) {
    Type type = all.types.any();
    boolean isFinal = !scope.method.isEmpty() && choose().percent(10);
    // A dynamic delegate would take "T a, b" for a call.
    boolean mayBeBlank =
        !isFinal && !scope.hasDynamicDelegate && (type instanceof Primitive || type.isNullable());
    List<String> written = new ArrayList<>();
    Steps steps = steps();
    for (int count = choose().between(2, 3); count > 0; count--) {
      String name = choose().name("v");
      Expression value = mayBeBlank && choose().percent(25) ? null : targeted(type, scope);
      steps.add(bind(scope, name, type, value == null ? type.zero() : steps.use(value), !isFinal));
      written.add(value == null ? name : name + " = " + value.marcel());
    }
    return steps
        .finish((isFinal ? "final " : "") + type.marcel() + " " + String.join(", ", written))
        .then(all.statements.show(scope.variables.getLast().read()));
  }

  public Code declaration(Scope scope) {
    return declaration(all.types.any(), scope);
  }

  Code declaration(Type type, Scope scope) {
    String name = choose().name("v");
    if ((type instanceof Primitive || type.isNullable()) && choose().percent(8)) {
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

  /** A final variable without an initialiser, which each path then assigns once. */
  Code blankFinal(Scope scope) {
    Type type = all.types.any();
    String name = choose().name("v");
    Scope unseen = new Scope();
    Code declaration =
        new Code(
            "final " + type.marcel() + " " + name, bind(unseen, name, type, type.zero(), true));
    Place variable = unseen.variables.getFirst();
    Code paths = assignedOnce(variable, scope.nested());
    scope.declare(Place.constant(type, name, variable.load()));
    return declaration.then(paths).then(all.statements.show(variable.read()));
  }

  private Code assignedOnce(Place variable, Scope scope) {
    Supplier<Code> plain =
        () -> {
          Expression value = targeted(variable.type(), scope);
          Steps steps = steps();
          return steps
              .add(variable.store().formatted(steps.hold(value)))
              .finish(variable.marcel() + " = " + value.marcel());
        };
    Function<Scope, Code> branch =
        outer ->
            all.statements
                .some(0, 1, outer.nested())
                .inBraces()
                .then(assignedOnce(variable, outer));
    Supplier<Code> whole =
        () ->
            choose()
                .<Code>menu()
                .or(3, plain)
                .or(
                    2,
                    () ->
                        Statements.ifElse(
                            truth(scope), assignedOnce(variable, scope), branch.apply(scope)))
                .or(
                    2,
                    () -> all.branches.exhaustive(scope, inner -> branch.apply(inner).inBraces()))
                .orSinceRelease(1, () -> all.locks.around(scope, branch))
                .choose();
    return choose().depth() > 4
        ? plain.get()
        : choose().part("path " + variable.marcel(), whole, plain);
  }

  Code destructuring(Scope scope) {
    Type container = all.types.any(type -> type instanceof ArrayOf || type instanceof ListOf);
    return container != null && choose().percent(60)
        ? fromContainer(container, scope)
        : fromLiteral(scope);
  }

  /** A value that has this type where there is no target. */
  Expression inferred(Type type, Scope scope) {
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
    boolean isUntyped = choose().sinceRelease(40);
    Supplier<Expression> element =
        () -> isUntyped ? exact(all.types.any(), scope) : targeted(all.types.any(), scope);
    List<Expression> values = new ArrayList<>(List.of(element.get(), element.get()));
    List<Expression> skipped =
        choose().percent(25) ? List.of(exact(all.types.any(), scope)) : List.of();
    List<Expression> extra =
        choose().percent(25) ? List.of(exact(all.types.any(), scope)) : List.of();
    Steps steps = steps();
    List<String> bindings = new ArrayList<>();
    for (Expression value : skipped) {
      steps.discard(value);
      bindings.add("_");
    }
    for (Expression value : values) {
      String name = choose().name("v");
      steps.add(bind(scope, name, value.type(), steps.use(value), true));
      bindings.add(isUntyped ? name : value.type().marcel() + " " + name);
    }
    extra.forEach(steps::discard);
    values.addAll(0, skipped);
    values.addAll(extra);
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
      Sources.Element kind = all.sources.elementOf(container);
      Expression element = kind.convertedFrom("element(" + held + ", " + index + ")");
      boolean isErased = kind.type() == OBJECT && container instanceof ListOf;
      boolean isUntyped =
          (isErased || kind.type().equals(kind.variable())) && choose().sinceRelease(50);
      steps.add(
          isUntyped && isErased
              ? bindErased(
                  scope,
                  name,
                  Containers.elementOf(container),
                  "element(" + held + ", " + index + ")")
              : bind(scope, name, element.type(), element.java(), true));
      bindings.add(isUntyped ? name : element.type().marcel() + " " + name);
    }
    // A list is also taken apart when it is known only as an object.
    boolean isHidden =
        container instanceof ListOf list && list.erased() == OBJECT && choose().percent(40);
    return steps.finish(
        "def ("
            + String.join(", ", bindings)
            + ") = "
            + (isHidden ? Conversions.as(value, OBJECT) : value).marcel());
  }
}

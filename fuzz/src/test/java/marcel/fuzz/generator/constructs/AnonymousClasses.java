package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;

import java.util.List;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;

/**
 * {@code new T(arguments) { members }}, which sees and may assign all the variables around it. The
 * twin is a local class, whose name lets a class inside it say which {@code this} it means.
 */
final class AnonymousClasses extends Construct {
  AnonymousClasses(Generator all) {
    super(all);
  }

  Expression of(Type type, Scope scope) {
    if (!(type instanceof Functional) && !(type instanceof Declared own && isOpen(own, scope))) {
      return null;
    }
    Declared local = new Declared(choose().name("L"), Declared.Kind.CLASS, null);
    boolean isClass = type instanceof Declared own && own.kind != Declared.Kind.INTERFACE;
    List<Method.Parameter> parameters =
        isClass ? choose().of(((Declared) type).creators).parameters() : List.of();
    Expression creation =
        all.calls.inParentheses(
            new Method(
                null,
                "new " + type.marcel(),
                parameters,
                type,
                Method.Form.PLAIN,
                "((" + type.java() + ") new " + local.name + "(%s))",
                _ -> true),
            scope);
    Code members =
        mayBeEmpty(type) && choose().percent(15) ? Code.NONE : members(type, local, scope);
    String passed = parameters.stream().map(Method.Parameter::name).collect(joining(", "));
    Code constructor =
        new Code("", local.name + Functions.javaList(parameters) + " { super(" + passed + "); }\n");
    Code whole =
        constructor
            .then(members)
            .under(
                creation.marcel(),
                "class " + local.name + (isClass ? " extends " : " implements ") + type.java());
    Steps steps = steps().add(whole.java());
    return steps.give(type, whole.marcel(), POSTFIX, steps.use(creation));
  }

  /**
   * An object of such a class, other statements that may change what it has captured, and a call.
   */
  Code declaredThenCalled(Scope scope) {
    Method method =
        all.calls.find(
            scope,
            other ->
                other.receiver() instanceof Declared own
                    && all.types.canMake(own)
                    && isOpen(own, scope)
                    && (own.overridable.contains(other) || own.unimplemented.contains(other)));
    if (method == null) {
      method = Lambdas.invocation(choose().of(Lambdas.FUNCTIONALS));
    }
    return all.lambdas.heldThenCalled(of(method.receiver(), scope), method, scope);
  }

  /** Within a class its private members are in sight, but a subclass does not inherit them. */
  private static boolean isOpen(Declared type, Scope scope) {
    return type.kind != Declared.Kind.ENUM
        && type.kind != Declared.Kind.DATA
        && !type.isSealed
        && !scope.isWithin(type)
        && (type.kind == Declared.Kind.INTERFACE || !type.creators.isEmpty())
        && type.creators.stream().allMatch(creator -> creator.name().startsWith("new "));
  }

  /** Empty braces are a lambda wherever a constructor could take one. */
  private static boolean mayBeEmpty(Type type) {
    return type instanceof Declared own
        && own.kind == Declared.Kind.CLASS
        && own.creators.stream()
            .flatMap(creator -> creator.parameters().stream())
            .noneMatch(p -> p.type() == OBJECT || p.type() instanceof Functional);
  }

  private Code members(Type type, Declared local, Scope scope) {
    if (type instanceof Declared supertype) {
      local.supertypes.add(supertype);
    }
    Scope inside = inside(local, scope);
    Code field = choose().percent(50) ? field(local, inside) : Code.NONE;
    if (type instanceof Functional functional) {
      return field.then(implementation(functional, inside));
    }
    return field
        .then(all.overrides.in(local, inside))
        .then(
            new Code(
                "fun String toString() -> '" + local.name + "'",
                "public String toString() { return \"" + local.name + "\"; }\n"));
  }

  /** The new object is a receiver but no variable, since its type has no name. */
  private static Scope inside(Declared local, Scope scope) {
    Scope inside = scope.inBody(null).withThis(local, local.name + ".this");
    inside.hide("this");
    for (Place outer : scope.variables) {
      Type type = outer.type();
      if (outer.marcel().equals("this") && (type instanceof Declared || type == STRING)) {
        inside.declare(Place.constant(type, type.marcel() + ".this", outer.load()));
      }
    }
    return inside;
  }

  private Code field(Declared local, Scope inside) {
    return choose()
        .part(
            "member",
            () -> {
              String name = choose().name("a");
              Type type = all.types.any(other -> other instanceof Primitive || other.isNullable());
              Code code = all.fields.initialised("", name, type, inside.nested());
              all.fields.expose(local, name, type, true, _ -> true);
              return code;
            },
            () -> Code.NONE);
  }

  private Code implementation(Functional type, Scope inside) {
    List<Method.Parameter> parameters =
        type.parameters().stream()
            .map(own -> Method.Parameter.of(choose().name("p"), type.erased() ? OBJECT : own))
            .toList();
    Method method =
        new Method(
            type, type.method(), parameters, type.result(), Method.Form.STRICT, "", _ -> true);
    String java = "public " + Functions.javaHeader(type.javaMethod(), method);
    return all.functions.define(
        choose().of("", "override "), type.method(), method, java, inside, false);
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Functional;

/**
 * {@code Type::method}, {@code value::method}, {@code this::method} and {@code Type::new}, for the
 * program's methods and properties and the library's. The twin is a lambda.
 */
public final class MethodReferences extends Construct {
  /** If {@code isUnbound}, the interface's first parameter is the method's receiver. */
  private record Target(Method method, boolean isUnbound) {
    List<Type> parameters() {
      return Stream.concat(
              isUnbound ? Stream.of(method.receiver()) : Stream.<Type>empty(),
              method.parameters().stream().map(Method.Parameter::type))
          .toList();
    }

    /** How many of them are left without the default values at the end. */
    int required() {
      long optional =
          method.parameters().reversed().stream().takeWhile(p -> p.fallback() != null).count();
      return parameters().size() - (int) optional;
    }

    String key() {
      return method.key() + isUnbound;
    }
  }

  private static final Method NEW_ARRAY =
      Method.strict(null, "new long[]", new ArrayOf(LONG), "(new long[size(%s)])", INT);

  MethodReferences(Generator all) {
    super(all);
  }

  /** A reference for a place whose target is this interface, or null. */
  Expression fitting(Functional type, Scope scope) {
    Target target = find(scope, other -> fits(other, type));
    return target == null ? null : reference(target, type, scope);
  }

  /** An interface that a method fits, so that references to it turn up in the whole program. */
  public Code declareInterface() {
    Functional type = interfaceFor(find(new Scope(), _ -> true));
    all.types.add(type);
    return declaration(type);
  }

  /** A reference, other statements that may change its receiver's variable, and a call. */
  Code declaredThenCalled(Scope scope) {
    Target target = find(scope, _ -> true);
    Functional type = interfaceFor(target);
    all.prelude.add(declaration(type));
    return all.lambdas.heldThenCalled(
        reference(target, type, scope), Lambdas.invocation(type), scope);
  }

  /** The library has many methods, so the program's own get a turn first. */
  private Target find(Scope scope, Predicate<Target> fits) {
    Stream<Method> properties =
        all.properties.stream()
            .map(
                p ->
                    new Method(
                        p.owner(),
                        p.name(),
                        List.of(),
                        p.type(),
                        Method.Form.STRICT,
                        p.load(),
                        p.isVisible()));
    Stream<Method> constructors =
        all.declared.stream()
            .filter(type -> type.kind == Declared.Kind.CLASS && all.types.canMake(type))
            .flatMap(type -> type.creators.stream())
            .filter(creator -> creator.receiver() == null);
    Stream<Method> own = Stream.of(all.methods.stream(), properties, constructors).flatMap(s -> s);
    Stream<Method> library = Stream.concat(Library.METHODS.stream(), Stream.of(NEW_ARRAY));
    return choose()
        .<Target>menu()
        .or(4, () -> among(own, scope, fits))
        .or(1, () -> among(library, scope, fits))
        .choose();
  }

  private Target among(Stream<Method> methods, Scope scope, Predicate<Target> fits) {
    return choose()
        .among(
            methods
                .filter(method -> canBeReferredTo(method, scope))
                .flatMap(method -> Stream.of(new Target(method, false), new Target(method, true)))
                .filter(target -> !target.isUnbound() || canBeUnbound(target.method()))
                .filter(fits),
            Target::key);
  }

  private boolean canBeReferredTo(Method method, Scope scope) {
    boolean hasOwner =
        method.receiver() != null
            ? all.types.canMake(method.receiver()) && method.name().matches("\\w+")
            : method.name().matches("f\\d+")
                ? scope.sight == Scope.Sight.ALL && scope.receivers.isEmpty()
                : method.name().matches("new .*|([A-Z]\\w*\\.)+\\w+");
    return hasOwner
        && method.form() != Method.Form.ASYNC
        && method.isVisible().test(scope)
        && !method.name().equals(scope.method)
        && all.types.canMake(method.result());
  }

  /** {@code String::valueOf} would mean the static method. */
  private static boolean canBeUnbound(Method method) {
    return method.receiver() != null && !method.name().equals("valueOf");
  }

  private static boolean fits(Target target, Functional type) {
    List<Type> given = type.parameters();
    List<Type> taken = target.parameters();
    Type result = target.method().result();
    boolean isPlain = target.method().form() == Method.Form.PLAIN;
    // The objects of an erased interface would not choose among overloads.
    return (!type.erased() || isPlain || target.method().parameters().isEmpty())
        && given.size() >= target.required()
        && given.size() <= taken.size()
        && given.equals(taken.subList(0, given.size()))
        && (type.result() == VOID
            || type.result().equals(result)
            || (type.result() == OBJECT && result.hasText())
            || (type.result() instanceof Primitive
                && type.result().isNumber()
                && result.isNumber()));
  }

  private Functional interfaceFor(Target target) {
    String name = choose().name("F");
    String method = choose().name("m");
    List<Type> parameters = target.parameters();
    int count = choose().between(target.required(), parameters.size());
    Type result = choose().percent(10) ? VOID : target.method().result();
    return new Functional(name, method, name, method, parameters.subList(0, count), false, result);
  }

  private Code declaration(Functional type) {
    List<Method.Parameter> parameters =
        type.parameters().stream()
            .map(own -> Method.Parameter.of(choose().name("p"), own))
            .toList();
    Method method =
        new Method(
            null, type.method(), parameters, type.result(), Method.Form.PLAIN, "", _ -> true);
    String header = "interface " + type.marcel();
    return Functions.abstractMethod("", method).under(header, header);
  }

  private Expression reference(Target target, Functional type, Scope scope) {
    Method method = target.method();
    List<String> parameters = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Type own : type.parameters()) {
      parameters.add(all.temporary());
      values.add("((" + own.java() + ") " + parameters.getLast() + ")");
    }
    Steps steps = steps();
    String marcel;
    if (method.receiver() == null) {
      marcel = withoutReceiver(method.name());
    } else if (target.isUnbound()) {
      marcel = method.receiver().marcel() + "::" + method.name();
    } else {
      Expression receiver = all.calls.receiver(method.receiver(), scope);
      values.addFirst(steps.hold(receiver));
      steps.add("notNull(" + values.getFirst() + ");");
      marcel = receiver.at(POSTFIX) + "::" + method.name();
    }
    String self = method.receiver() == null ? null : values.removeFirst();
    method.parameters().stream()
        .skip(values.size())
        .toList()
        .forEach(p -> values.add(p.fallback()));
    Expression call = Expression.atom(method.result(), "", method.call(self, values));
    String body =
        type.result() == VOID
            ? all.statements.evaluate(call.spelled("call", POSTFIX)).java()
            : "return " + Conversions.convert(call, type.result()).java() + ";\n";
    return steps.give(
        type,
        marcel,
        POSTFIX,
        "((%s) (%s) -> {\ntick();\n%s})"
            .formatted(type.java(), String.join(", ", parameters), body));
  }

  private static String withoutReceiver(String name) {
    if (name.startsWith("new ")) {
      return name.substring("new ".length()) + "::new";
    }
    int dot = name.lastIndexOf('.');
    return (dot < 0 ? "this" : name.substring(0, dot)) + "::" + name.substring(dot + 1);
  }
}

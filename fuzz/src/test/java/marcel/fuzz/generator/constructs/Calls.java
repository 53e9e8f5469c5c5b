package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;

/** Calls, with positional, named, default and variable arguments, and trailing lambdas. */
public final class Calls extends Construct {
  private static final Map<String, String> OPERATORS =
      Map.of(
          "plus",
          "+",
          "minus",
          "-",
          "multiply",
          "*",
          "div",
          "/",
          "mod",
          "%",
          "leftShift",
          "<<",
          "rightShift",
          ">>");

  /** What follows the name, the values as they are evaluated, and for each parameter its value. */
  private record Arguments(String marcel, List<Expression> values, List<Integer> order) {}

  Calls(Generator all) {
    super(all);
  }

  Expression declared(Type type, Scope scope) {
    Method method = find(scope, other -> other.result().equals(type));
    if (method != null && choose().percent(70)) {
      return call(method, scope);
    }
    if (type == STRING) {
      return all.overloads.call(scope);
    }
    Method near = find(scope, other -> other.result().isNumber());
    return near != null && type instanceof Primitive && type != BOOL
        ? Conversions.as(call(near, scope), type)
        : null;
  }

  public Expression anyDeclared(Scope scope) {
    Method method = find(scope, _ -> true);
    Expression overloaded =
        method == null || choose().percent(30) ? all.overloads.call(scope) : null;
    return overloaded != null || method == null ? overloaded : call(method, scope);
  }

  /** {@code receiver?.method(arguments)}, which skips the arguments too. */
  Expression safely(Type type, Scope scope) {
    Method method =
        choose()
            .among(
                Stream.concat(all.methods.stream(), Library.METHODS.stream())
                    .filter(other -> other.receiver() != null && other.receiver().isNullable())
                    .filter(other -> other.form() != Method.Form.OPERATOR)
                    .filter(other -> other.result().boxed().equals(type))
                    .filter(
                        other -> isCallable(other, scope) && all.types.canMake(other.receiver())),
                Method::key);
    if (method == null) {
      return null;
    }
    Expression receiver = all.places.nullable(method.receiver(), scope);
    Steps steps = steps();
    String result = steps.result(type);
    String held = steps.hold(receiver);
    Expression call =
        invoke(
            receiver.at(POSTFIX) + "?.", Expression.atom(receiver.type(), "", held), method, scope);
    steps.add("if (" + held + " != null) {");
    steps.add(result + " = " + steps.use(call) + ";\n}");
    return steps.give(type, call.marcel(), POSTFIX, result);
  }

  public Expression call(Method method, Scope scope) {
    if (method.receiver() == null) {
      Expression call = invoke("", null, method, scope);
      return method.form() == Method.Form.ASYNC
          ? call.spelled("await(" + call.marcel() + ")", POSTFIX)
          : call;
    }
    Place self = scope.receiverFor(method.receiver());
    boolean isBare =
        self != null
            && !Library.METHODS.contains(method)
            && (choose().percent(80) || !all.types.canMake(method.receiver()));
    return isBare
        ? invoke("", self.read(), method, scope)
        : on(receiver(method.receiver(), scope), method, scope);
  }

  public Expression on(Expression receiver, Method method, Scope scope) {
    // A dynamic delegate has a function of every name, which comes first.
    if (method.receiver() instanceof Functional
        && receiver.marcel().matches("(\\w+\\.)?[agpv]\\d+|it")
        && !scope.hasDynamicDelegate
        && choose().sinceRelease(50)) {
      return invoke(receiver.marcel(), receiver, method, arguments(method, true, scope));
    }
    if (method.form() != Method.Form.OPERATOR) {
      return invoke(receiver.at(POSTFIX) + ".", receiver, method, scope);
    }
    String operator = OPERATORS.get(method.name());
    if (method.parameters().isEmpty()) {
      return receiver
          .meaning(method.result(), "%s.negate()")
          .spelled("-" + receiver.at(POSTFIX), PREFIX);
    }
    Expression operand = exact(method.parameters().getFirst().type(), scope);
    String marcel = Precedence.join(receiver, operator, operand);
    return combine(
        method.result(), marcel, Precedence.of(operator), method.pattern(), receiver, operand);
  }

  /** A value that has the members of this type. */
  Expression receiver(Type owner, Scope scope) {
    Type type =
        owner instanceof Declared && !all.expressions.isAtBottom()
            ? all.types.any(other -> other.isSubtypeOf(owner))
            : owner;
    return exact(type, scope);
  }

  /** The parenthesised arguments of a constructor's {@code super} or {@code this}. */
  public Expression delegation(String keyword, Method constructor, Scope scope) {
    return inParentheses(
        new Method(
            null,
            keyword,
            constructor.parameters(),
            VOID,
            constructor.form(),
            keyword + "(%s)",
            _ -> true),
        scope);
  }

  /** A call without a trailing lambda, for where a brace would open a body. */
  public Expression inParentheses(Method method, Scope scope) {
    return invoke(method.name(), null, method, arguments(method, false, scope));
  }

  Method find(Scope scope, Predicate<Method> fits) {
    return choose()
        .among(all.methods.stream().filter(fits).filter(m -> isCallable(m, scope)), Method::key);
  }

  private boolean isCallable(Method method, Scope scope) {
    Type owner = method.receiver();
    return method.isVisible().test(scope)
        && !method.name().equals(scope.method)
        && (owner == null || all.types.canMake(owner) || scope.receiverFor(owner) != null);
  }

  /**
   * {@code new K(property: value)}, or null unless the class has a constructor without parameters.
   */
  Expression withProperties(Declared type, Scope scope) {
    Method plain =
        type.creators.stream()
            .filter(m -> m.receiver() == null && m.parameters().isEmpty())
            .findFirst()
            .orElse(null);
    // A constructor that needs only its last parameter, which is a field, would take the arguments.
    List<String> taken =
        type.creators.stream()
            .map(Method::parameters)
            .filter(
                list ->
                    list.size() == 1 || (list.size() == 2 && list.getFirst().fallback() != null))
            .flatMap(List::stream)
            .map(Method.Parameter::name)
            .toList();
    List<Property> properties =
        all.properties.stream()
            .filter(
                p -> type.isSubtypeOf(p.owner()) && p.store() != null && p.isVisible().test(scope))
            .filter(p -> all.types.canMake(p.owner()))
            .filter(p -> !p.name().startsWith("@") && !taken.contains(p.name()))
            .toList();
    if (plain == null || properties.isEmpty() || type.kind != Declared.Kind.CLASS) {
      return null;
    }
    Steps steps = steps();
    String made = steps.hold(type, plain.pattern().formatted(""));
    List<String> written = new ArrayList<>();
    for (Property property : choose().percent(50) ? properties : properties.reversed()) {
      Expression value = exact(property.type(), scope);
      steps.add(property.store().formatted(made, steps.hold(value)));
      written.add(property.name() + ": " + value.marcel());
    }
    return steps.give(type, plain.name() + "(" + String.join(", ", written) + ")", POSTFIX, made);
  }

  private Expression invoke(String prefix, Expression receiver, Method method, Scope scope) {
    return invoke(prefix + method.name(), receiver, method, arguments(method, true, scope));
  }

  private Expression invoke(
      String callee, Expression receiver, Method method, Arguments arguments) {
    List<Expression> operands = new ArrayList<>();
    if (receiver != null) {
      operands.add(receiver);
    }
    operands.addAll(arguments.values());
    Steps steps = steps();
    List<Integer> order = arguments.order();
    List<String> values =
        new ArrayList<>(
            order.equals(order.stream().sorted().toList())
                ? steps.inOrder(operands)
                : operands.stream().map(steps::hold).toList());
    String self = receiver == null ? null : values.removeFirst();
    String java = method.call(self, order.stream().map(values::get).toList());
    return steps.give(method.result(), callee + arguments.marcel(), POSTFIX, java);
  }

  private Arguments arguments(Method method, boolean mayTrail, Scope scope) {
    List<Method.Parameter> parameters = method.parameters();
    boolean isPlain = method.form() == Method.Form.PLAIN || method.form() == Method.Form.ASYNC;
    boolean mayName = isPlain && parameters.stream().noneMatch(Method.Parameter::variadic);
    int positional =
        mayName && choose().percent(45) ? choose().below(parameters.size() + 1) : parameters.size();
    List<Integer> given = new ArrayList<>();
    List<Integer> omitted = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (i < positional) {
        given.add(i);
      } else if (parameters.get(i).fallback() != null && choose().percent(60)) {
        omitted.add(i);
      } else {
        given.add(choose().between(positional, given.size()), i);
      }
    }
    boolean converts = isPlain && !all.expressions.isAtBottom();
    List<Expression> values = new ArrayList<>();
    List<String> written = new ArrayList<>();
    for (int index : given) {
      Method.Parameter parameter = parameters.get(index);
      // The first reading of a creation would take a named argument for a property.
      Expression late = converts && index < positional ? bySecondReading(parameter, scope) : null;
      values.add(
          late != null
              ? late
              : converts ? argument(parameter, scope) : exact(parameter.type(), scope));
      written.add((index < positional ? "" : parameter.name() + ": ") + values.getLast().marcel());
    }
    for (int index : omitted) {
      values.add(
          Expression.atom(parameters.get(index).type(), "", parameters.get(index).fallback()));
    }
    given.addAll(omitted);
    List<Integer> order =
        Stream.iterate(0, i -> i + 1).limit(given.size()).map(given::indexOf).toList();
    written.removeIf(String::isEmpty);
    String trailing =
        mayTrail
                && !written.isEmpty()
                && written.getLast().startsWith("{")
                && written.getLast().endsWith("}")
                && values.getLast().type() instanceof Functional
                && values.getLast().before().isEmpty()
            ? " " + written.removeLast()
            : "";
    return new Arguments("(" + String.join(", ", written) + ")" + trailing, values, order);
  }

  private Expression argument(Method.Parameter parameter, Scope scope) {
    Type type = parameter.type();
    if (parameter.variadic() && choose().percent(80)) {
      List<Expression> values = new ArrayList<>();
      for (int count = choose().below(3); count > 0; count--) {
        values.add(exact(Containers.elementOf(type), scope));
      }
      return all.containers.build(type, values).spelled(commas(values), LOOSEST);
    }
    Expression value =
        choose()
            .<Expression>menu()
            .or(10, () -> exact(type, scope))
            .or(4, !parameter.variadic(), () -> narrower(type, scope))
            .or(20, !parameter.variadic(), () -> all.expressions.bare(type, scope))
            .or(1, type.isNullable(), () -> Literals.nothing(type))
            .or(3, !parameter.variadic(), () -> all.expressions.betweenLiterals(type, scope))
            .or(
                1,
                type.hasText() && !(type instanceof ListOf),
                () -> Conversions.as(exact(type, scope), OBJECT))
            .choose();
    // An Object argument is cast, never tested for truth.
    return value.type() == OBJECT && type == BOOL
        ? value.meaning(BOOL, "((boolean) %s)")
        : Conversions.convert(value, type);
  }

  /** A string for a {@code char} or a number for a big one, or null. */
  private Expression bySecondReading(Method.Parameter parameter, Scope scope) {
    if (parameter.type() == CHAR && choose().sinceRelease(30)) {
      String letter = choose().of("a", "Z", "0", "\\t");
      return Expression.atom(CHAR, '"' + letter + '"', "'" + letter + "'");
    }
    return parameter.type() instanceof Big big && choose().percent(40)
        ? all.conversions.implicit(big, scope)
        : null;
  }

  private Expression narrower(Type type, Scope scope) {
    Type other;
    if (type instanceof Primitive primitive) {
      Primitive number = all.types.favourite(primitive.andNarrower());
      other =
          type == BOOL || (type == SHORT && number == CHAR) ? type : all.types.maybeBoxed(number);
    } else if (type instanceof Box box) {
      other = box.primitive();
    } else {
      other = all.types.any(t -> t.isSubtypeOf(type) || (type == OBJECT && t.hasText()));
    }
    return other == null ? null : exact(other, scope);
  }
}

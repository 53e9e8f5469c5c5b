package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Builtin;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Precedence;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** Arrays, lists and maps: their literals, operators and elements. */
final class Containers extends Construct {
  /** Enough elements for the compiler to fill a container in another way. */
  private static final int LONG_LITERAL = 300;

  Containers(Generator all) {
    super(all);
  }

  /** {@code [a, b]}, for a target that is this array or list. */
  Expression literal(Type type, Scope scope) {
    Type element = elementOf(type);
    // An erased list gives its elements no target.
    boolean isErased = type instanceof ListOf list && list.erased() == OBJECT;
    if (element instanceof Primitive primitive && choose().below(300) == 0) {
      return build(
          type,
          Stream.generate(() -> all.literals.primitive(primitive)).limit(LONG_LITERAL).toList());
    }
    List<Expression> values = new ArrayList<>();
    for (int count = choose().of(2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 1, 0); count > 0; count--) {
      values.add(
          choose().deeper(1, () -> isErased ? exact(element, scope) : targeted(element, scope)));
    }
    return build(type, values);
  }

  /** {@code [a] << b}, whose target passes to the literal. */
  Expression appendedLiteral(ListOf type, Scope scope) {
    return binary(literal(type, scope), "<<", exact(type.element(), scope), "append");
  }

  /** A literal with no target, which is an array of its elements' common type. */
  Expression ofCommonType(ArrayOf type, Scope scope) {
    Type element = type.element();
    Type first =
        element instanceof Primitive number && number.isPromoted()
            ? all.types.favourite(number.andNarrower())
            : element;
    return build(
        type, List.of(Conversions.convert(exact(first, scope), element), exact(element, scope)));
  }

  Expression array(ArrayOf type, Scope scope) {
    Type element = type.element();
    if (choose().percent(20)) {
      Expression original = exact(type, scope);
      return original
          .meaning(type, "%s.clone()")
          .spelled(original.at(POSTFIX) + ".clone()", POSTFIX);
    }
    if (element instanceof ArrayOf row) {
      String creation = "new " + row.element().java() + "[2][3]";
      return new Expression(type, creation, PREFIX, "", "(" + creation + ")");
    }
    if (choose().percent(50)) {
      return Conversions.as(all.iterableOperations.comprehension(type, scope), type);
    }
    Expression size = all.operators.apply(exact(INT, scope), "|", Literals.of(2));
    Expression small = all.operators.apply(size, "&", Literals.of(3));
    return small
        .meaning(type, "(new " + element.java() + "[%s])")
        .spelled("new " + element.marcel() + "[" + small.marcel() + "]", PREFIX);
  }

  Expression list(ListOf type, Scope scope) {
    return choose()
        .<Expression>menu()
        .or(4, () -> Conversions.as(all.iterableOperations.comprehension(type, scope), type))
        .or(2, () -> append(type, scope))
        .or(1, type.erased() == OBJECT, () -> viaClass(type, scope))
        .or(1, () -> binary(exact(type, scope), "+", exact(type, scope), "concatenation"))
        .or(1, () -> binary(exact(type, scope), "-", exact(type, scope), "difference"))
        .or(1, () -> slice(type, scope))
        .or(1, type.element() == INT || type.element() == LONG, () -> rangeAsList(type, scope))
        .orSinceRelease(
            2,
            takesElement(type),
            () -> withElement(exact(type, scope), exact(type.element(), scope)))
        .orSinceRelease(1, () -> afterLiteral(type, scope))
        .choose();
  }

  /** Whether {@code +} adds an element to this type. With a string it would concatenate. */
  static boolean takesElement(Type type) {
    return type instanceof ListOf list && list.element() != STRING;
  }

  Expression withElement(Expression list, Expression element) {
    return binary(list, "+", element, "withElement");
  }

  /** {@code [x] + list}, which is a plain {@code List}. */
  private Expression afterLiteral(ListOf type, Scope scope) {
    Expression first = build(type, List.of(exact(type.element(), scope)));
    Expression sum = binary(first, "+", exact(type, scope), "concatenation");
    return Conversions.as(sum, type);
  }

  Expression map(MapOf type, Scope scope) {
    List<String> entries = new ArrayList<>();
    List<Expression> operands = new ArrayList<>();
    for (int count = choose().of(0, 1, 2, 2, 2); count > 0; count--) {
      String name = choose().of("a", "ab", "abc");
      Expression key =
          choose().percent(70)
              ? Expression.atom(STRING, name, '"' + name + '"')
              : exact(STRING, scope);
      Expression value = exact(type.value(), scope);
      entries.add(
          (key.marcel().equals(name) ? name : "(" + key.marcel() + ")") + ": " + value.marcel());
      operands.addAll(List.of(key, value));
    }
    if (!all.expressions.isExhausted() && choose().percent(10)) {
      for (int i = 0; i < LONG_LITERAL / 4; i++) {
        Expression value = all.literals.of(type.value(), scope);
        entries.add("k" + i + ": " + value.marcel());
        operands.addAll(List.of(Expression.atom(STRING, "", "\"k" + i + '"'), value));
      }
    }
    Steps steps = steps();
    String marcel = entries.isEmpty() ? "[:]" : "[" + String.join(", ", entries) + "]";
    return steps.give(type, marcel, POSTFIX, "map(" + objects(steps, operands) + ")");
  }

  /** An element of an erased list or map, cast to what it is known to be. */
  Expression element(Type type, Scope scope) {
    Type container = erased(held -> held.equals(type) || type == OBJECT);
    if (container == null) {
      return null;
    }
    Expression receiver = exact(container, scope);
    Expression key = key(container, scope);
    String start = receiver.at(POSTFIX);
    Expression element =
        combine(OBJECT, start + "[" + key.marcel() + "]", POSTFIX, "%s.get(%s)", receiver, key);
    Expression cast = Conversions.as(element, type);
    return choose().percent(70)
        ? cast
        : cast.spelled(start + ".get<" + type.marcel() + ">(" + key.marcel() + ")", POSTFIX);
  }

  Code update(Scope scope) {
    Type container = erased(_ -> true);
    if (container == null || choose().percent(40)) {
      return all.types.any(type -> type instanceof ListOf) instanceof ListOf list
          ? all.statements.evaluate(append(list, scope))
          : null;
    }
    Expression receiver = exact(container, scope);
    Expression key = key(container, scope);
    Expression value = exact(elementOf(container), scope);
    String marcel = receiver.at(POSTFIX) + "[" + key.marcel() + "] = " + value.marcel();
    String pattern = container instanceof MapOf ? "%s.put(%s, %s)" : "%s.set(%s, %s)";
    return all.statements.evaluate(combine(VOID, marcel, LOOSEST, pattern, receiver, key, value));
  }

  /** {@code container?[index] = value}, which does nothing out of bounds. */
  Code updateSafely(Scope scope) {
    Type container = all.types.any(type -> type instanceof ArrayOf || type instanceof ListOf);
    if (container == null) {
      return null;
    }
    Expression receiver = exact(container, scope);
    Expression index = exact(INT, scope);
    Expression value = exact(elementOf(container), scope);
    String marcel = receiver.at(POSTFIX) + "?[" + index.marcel() + "] = " + value.marcel();
    return all.statements.evaluate(
        combine(VOID, marcel, LOOSEST, "storeIfInBounds(%s, %s, %s)", receiver, index, value));
  }

  /** What an array, list or map holds, or null for any other type. */
  static Type elementOf(Type type) {
    return switch (type) {
      case ArrayOf array -> array.element();
      case ListOf list -> list.element();
      case MapOf map -> map.value();
      case Primitive _, Builtin _, Big _, Box _, Declared _, Functional _ -> null;
    };
  }

  /** A list of characters prints as its text, so the twin has a class for it. */
  static String emptyList(Type element) {
    return element == CHAR ? "new Characters()" : "new ArrayList()";
  }

  Expression build(Type type, List<Expression> values) {
    Steps steps = steps();
    String java =
        type instanceof ListOf list
            ? "fill(" + emptyList(list.element()) + ", " + objects(steps, values) + ")"
            : "(new " + type.java() + " {" + String.join(", ", steps.inOrder(values)) + "})";
    return steps.give(type, "[" + commas(values) + "]", POSTFIX, java);
  }

  private static String objects(Steps steps, List<Expression> values) {
    return "new Object[] {" + String.join(", ", steps.inOrder(values)) + "}";
  }

  private Type erased(Predicate<Type> holds) {
    return all.types.any(
        type ->
            (type instanceof MapOf || (type instanceof ListOf list && list.erased() == OBJECT))
                && holds.test(elementOf(type)));
  }

  private Expression key(Type container, Scope scope) {
    return container instanceof MapOf ? exact(STRING, scope) : all.places.index(scope);
  }

  private Expression append(ListOf type, Scope scope) {
    return binary(exact(type, scope), "<<", exact(type.element(), scope), "append");
  }

  private Expression binary(Expression left, String operator, Expression right, String twin) {
    String marcel = Precedence.join(left, operator, right);
    return combine(left.type(), marcel, Precedence.of(operator), twin + "(%s, %s)", left, right);
  }

  /** A literal whose target is a class, not an interface. */
  private Expression viaClass(ListOf type, Scope scope) {
    Expression values =
        choose().percent(50)
            ? literal(type, scope)
            : all.iterableOperations.comprehension(type, scope);
    return values.spelled("(" + values.at(SUM) + " as ArrayList) as " + type.marcel(), LOOSEST);
  }

  private Expression slice(ListOf type, Scope scope) {
    Expression list = exact(type, scope);
    Expression from = all.places.index(scope);
    Expression to = all.places.index(scope);
    String marcel = list.at(POSTFIX) + "[" + from.at(SUM) + ".." + to.at(SUM) + "]";
    String pattern = "slice(%s, range(%s, %s, false, false, false))";
    return combine(type, marcel, POSTFIX, pattern, list, from, to);
  }

  private Expression rangeAsList(ListOf type, Scope scope) {
    Expression range = all.sources.range((Primitive) type.element(), scope).value();
    return range.spelled(range.at(POSTFIX) + ".toList()", POSTFIX);
  }
}

package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.RANGE;
import static marcel.fuzz.generator.model.Precedence.SUM;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.List;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.ListOf;

/** What loops and iterable operations walk: arrays, lists, strings, iterators and ranges. */
final class Sources extends Construct {
  /** The static type of an element, and that of the variable which takes it. */
  record Element(Type type, Type variable) {
    Expression convertedFrom(String object) {
      Expression value = Conversions.convert(Expression.atom(OBJECT, "", object), type);
      return Conversions.convert(value, variable);
    }
  }

  /** The twin of {@code value} is an array, a list or a string. */
  record Source(Expression value, Element element) {}

  /** A loop that has begun. Its variable is in {@code scope}; the twin still lacks a brace. */
  record Walk(Scope scope, String variable, Place element) {}

  Sources(Generator all) {
    super(all);
  }

  Source any(Scope scope) {
    Type container = all.types.any(type -> type instanceof ArrayOf || type instanceof ListOf);
    return choose()
        .<Source>menu()
        .or(4, () -> range(choose().of(INT, INT, LONG), scope))
        .or(5, container != null, () -> of(container, scope))
        .or(1, () -> of(new ArrayOf(INT), scope))
        .or(1, () -> of(STRING, scope))
        .choose();
  }

  Source of(Type container, Scope scope) {
    Expression value = exact(container, scope);
    if (container instanceof ListOf && choose().percent(15)) {
      value = value.spelled(value.at(POSTFIX) + ".iterator()", POSTFIX);
    }
    return new Source(value, elementOf(container));
  }

  Element elementOf(Type container) {
    if (container instanceof ListOf list && list.erased() == OBJECT) {
      Primitive primitive = list.element().unboxed();
      boolean unboxes = primitive != null && primitive != BOOL && choose().percent(50);
      return new Element(OBJECT, unboxes ? primitive : list.element());
    }
    Type type =
        container instanceof ArrayOf array
            ? array.element()
            : container instanceof ListOf list ? list.element() : CHAR;
    if (!(type instanceof Primitive) || type == BOOL || choose().percent(65)) {
      return new Element(type, type);
    }
    return new Element(
        type, choose().of(all.types.favourite(Primitive.numbers()), type.boxed(), OBJECT));
  }

  /** Starts the twin's loop over the source, and declares the variable in {@code scope}. */
  Walk walk(Source source, Steps steps, String label, Scope scope, boolean isAssignable) {
    String each = all.temporary();
    String iterable = steps.use(source.value());
    steps.add(label + ": for (Object " + each + " : elements(" + iterable + ")) {");
    Element element = source.element();
    String name = choose().name("v");
    steps.add(
        all.locals.bind(
            scope, name, element.variable(), element.convertedFrom(each).java(), isAssignable));
    boolean mayInfer = element.type().equals(element.variable());
    String type =
        mayInfer && choose().sinceRelease(40)
            ? ""
            : mayInfer && choose().percent(15) ? "def " : element.variable().marcel() + " ";
    return new Walk(scope, type + name, scope.variables.getLast());
  }

  Source range(Primitive type, Scope scope) {
    List<Expression> bounds = bounds(type, scope);
    Expression from = bounds.getFirst();
    Expression to = bounds.getLast();
    String sign = choose().of("..", "..", "..<", "..<", "..>", "<..", ">..", "<..<", ">..>");
    String pattern =
        "range(%s, %s, "
            + !sign.startsWith(".")
            + ", "
            + !sign.endsWith(".")
            + ", "
            + (type == LONG)
            + ")";
    Expression range =
        combine(new ListOf(type), from.at(SUM) + sign + to.at(SUM), RANGE, pattern, from, to);
    return new Source(range, elementOf(range.type()));
  }

  private List<Expression> bounds(Primitive type, Scope scope) {
    if (choose().percent(10)) {
      // A counted loop must not overflow at the ends of its type.
      boolean isTop = choose().percent(50);
      String text = type.box + (isTop ? ".MAX_VALUE" : ".MIN_VALUE");
      Expression end = Expression.atom(type, text, text);
      Expression near = all.operators.apply(end, isTop ? "-" : "+", Literals.of(choose().below(3)));
      return choose().percent(50) ? List.of(near, end) : List.of(end, near);
    }
    return choose().percent(50)
        ? List.of(bound(INT, scope), bound(type, scope))
        : List.of(bound(type, scope), bound(INT, scope));
  }

  private Expression bound(Primitive type, Scope scope) {
    return type == INT && choose().percent(60)
        ? Literals.of(choose().between(-1, 3))
        : all.operators.apply(exact(type, scope), "%", Literals.of(3));
  }
}

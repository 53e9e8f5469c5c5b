package marcel.codegen.lower.loops;

import static marcel.codegen.lower.loops.Code.BOOL;
import static marcel.codegen.lower.loops.Code.INT;
import static marcel.codegen.lower.loops.Code.OBJECT;
import static marcel.codegen.lower.loops.Code.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Writes the code of each {@link Sink}, for the last stage of a loop. */
final class Sinks {
  private static final ClassType LINKED_MAP = ClassType.of("java.util.LinkedHashMap");
  private static final ClassType NO_ELEMENT = ClassType.of("java.util.NoSuchElementException");

  /**
   * @param accept gives the code that takes one value
   * @param result gives the method's result after the loop
   * @param accumulator what a lambda of two parameters takes before the element
   */
  record Gathering(
      UnaryOperator<Expression> accept, Expression result, @Nullable Expression accumulator) {
    Gathering(UnaryOperator<Expression> accept, Expression result) {
      this(accept, result, null);
    }
  }

  private final Pass pass;
  private final Code code;
  private final Type type;

  /** Takes the type of the method's result. */
  Sinks(Pass pass, Type type) {
    this.pass = pass;
    this.code = pass.code();
    this.type = type;
  }

  Gathering of(Sink sink, Expression capacity, @Nullable Expression seed) {
    Expression element = pass.element();
    return switch (sink) {
      case NOTHING -> new Gathering(value -> value, code.block());
      case LIST ->
          Library.elementOf(type) instanceof Primitive primitive
              ? primitives(primitive, capacity)
              : objects(capacity, (list, value) -> code.call(BOOL, list, "add", value));
      case SPLICED_LIST ->
          objects(capacity, (list, value) -> code.support(VOID, "splice", value, list));
      case COUNT -> count();
      case SUM -> sum();
      case SOME -> search(code.bool(false), _ -> code.bool(true));
      case NONE -> search(code.bool(true), _ -> code.bool(false));
      case FIRST -> search(code.zero(type), value -> value);
      case LAST -> last();
      case FOLD -> fold(Objects.requireNonNull(seed));
      case REDUCTION -> reduction();
      case LEAST -> extreme(Relation.LESS, noElements());
      case GREATEST -> extreme(Relation.GREATER, noElements());
      case LEAST_OR_NULL -> extreme(Relation.LESS, code.zero(type));
      case GREATEST_OR_NULL -> extreme(Relation.GREATER, code.zero(type));
      case GROUPS -> map(this::addToGroup);
      case COUNTS -> map((map, key) -> code.support(VOID, "count", map, code.object(key)));
      case BY_KEY -> map((map, key) -> put(map, key, element));
      case ENTRIES -> map((map, _) -> put(map, entryPart("getKey"), entryPart("getValue")));
      case NEW_KEYS -> map((map, key) -> put(map, key, entryPart("getValue")));
      case NEW_VALUES -> map((map, value) -> put(map, entryPart("getKey"), value));
    };
  }

  private Gathering objects(Expression capacity, BinaryOperator<Expression> add) {
    ClassType made = Library.arrayListOf(OBJECT);
    ReadLocal list =
        pass.variable(
            Library.LIST,
            capacity instanceof Constant ? code.create(made) : code.create(made, capacity));
    return new Gathering(value -> add.apply(list, code.object(value)), list);
  }

  private Gathering primitives(Primitive element, Expression capacity) {
    Expression empty = GrowingArray.allocate(element, capacity, code);
    GrowingArray elements =
        new GrowingArray(
            pass.variable(empty.type(), empty), pass.variable(INT, code.integer(0)), element);
    return new Gathering(value -> elements.append(value, code), elements.toList(code));
  }

  private Gathering count() {
    ReadLocal count = pass.variable(INT, code.integer(0));
    return new Gathering(value -> code.block(value, code.increment(count)), count);
  }

  private Gathering sum() {
    ReadLocal sum = pass.variable(type, code.zero(type));
    return new Gathering(value -> code.add(sum, term(value)), sum);
  }

  private Expression term(Expression value) {
    Expression bare = withoutBox(value);
    return bare.type().equals(type) ? bare : code.support(type, type + "Term", code.object(value));
  }

  private static Expression withoutBox(Expression value) {
    if (value instanceof Block block && block.result() != null) {
      return Block.of(block.statements(), withoutBox(block.result()), block.span());
    }
    return value instanceof Convert box && box.conversion() == Conversion.BOX ? box.value() : value;
  }

  private Gathering search(Expression ifNone, UnaryOperator<Expression> ifFound) {
    ReadLocal result = pass.variable(type, ifNone);
    return new Gathering(
        value -> code.block(code.assign(result, ifFound.apply(value)), pass.stop()), result);
  }

  private Gathering last() {
    Type element = pass.element().type();
    ReadLocal found = pass.variable(BOOL, code.bool(false));
    ReadLocal last = pass.variable(element, code.zero(element));
    return new Gathering(
        value -> code.block(code.assign(last, value), code.assign(found, code.bool(true))),
        code.choose(type, found, last, code.zero(type)));
  }

  private Gathering fold(Expression seed) {
    ReadLocal result = pass.variable(type, seed);
    return new Gathering(value -> code.assign(result, value), result, result);
  }

  private Gathering reduction() {
    ReadLocal found = pass.variable(BOOL, code.bool(false));
    ReadLocal result = pass.variable(type, code.zero(type));
    return new Gathering(
        value ->
            code.block(
                code.assign(result, code.choose(type, found, value, pass.element())),
                code.assign(found, code.bool(true))),
        code.choose(type, found, result, noElements()),
        result);
  }

  private Gathering extreme(Relation better, Expression ifNone) {
    Type element = pass.element().type();
    ReadLocal found = pass.variable(BOOL, code.bool(false));
    ReadLocal best = pass.variable(element, code.zero(element));
    ReadLocal bestKey = pass.variable(OBJECT, code.zero(OBJECT));
    return new Gathering(
        value -> {
          List<Expression> before = new ArrayList<>();
          ReadLocal key = code.declare(before, OBJECT, value);
          Expression order = code.support(INT, "compare", key, bestKey);
          Expression wins =
              new Or(code.not(found), code.compare(order, better, code.integer(0)), code.span());
          Expression keep =
              code.block(
                  code.assign(best, pass.element()),
                  code.assign(bestKey, key),
                  code.assign(found, code.bool(true)));
          return code.block(before, code.when(wins, keep));
        },
        code.choose(type, found, best, ifNone));
  }

  private Expression noElements() {
    return new Throw(code.support(NO_ELEMENT, "noElements"), code.span());
  }

  private Gathering map(BinaryOperator<Expression> add) {
    ReadLocal map = pass.variable(Library.MAP, code.create(LINKED_MAP));
    return new Gathering(value -> add.apply(map, value), map);
  }

  private Expression addToGroup(Expression groups, Expression value) {
    Expression element = pass.element();
    ClassType list = Library.arrayListOf(element.type());
    List<Expression> before = new ArrayList<>();
    ReadLocal key = code.declare(before, OBJECT, value);
    ReadLocal group =
        code.declare(before, list, code.cast(list, code.call(OBJECT, groups, "get", key)));
    before.add(
        code.when(code.isNull(group), put(groups, key, code.assign(group, code.create(list)))));
    return code.block(before, code.call(BOOL, group, "add", element));
  }

  private Expression put(Expression map, Expression key, Expression value) {
    return code.call(OBJECT, map, "put", code.object(key), code.object(value));
  }

  private Expression entryPart(String getter) {
    return code.call(OBJECT, pass.element(), getter);
  }
}

package marcel.codegen.lower.loops;

import static marcel.codegen.lower.loops.LoopCode.BOOL;
import static marcel.codegen.lower.loops.LoopCode.INT;
import static marcel.codegen.lower.loops.LoopCode.OBJECT;
import static marcel.codegen.lower.loops.LoopCode.VOID;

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
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Writes the code of each {@link Sink}, for the last stage of a loop. */
final class Sinks {
  private static final ClassType LINKED_MAP = ClassType.of("java.util.LinkedHashMap");
  private static final ClassType BUILDER = ClassType.of("java.lang.StringBuilder");
  private static final ClassType NO_ELEMENT = ClassType.of("java.util.NoSuchElementException");

  /**
   * @param accept gives the code that takes one value
   * @param result gives the method's result after the loop
   * @param accumulator what a lambda of two parameters takes before the element
   */
  record SinkCode(
      UnaryOperator<Expression> accept, Expression result, @Nullable Expression accumulator) {
    SinkCode(UnaryOperator<Expression> accept, Expression result) {
      this(accept, result, null);
    }
  }

  private final StageState state;
  private final LoopCode code;
  private final Type type;

  /** Takes the type of the method's result. */
  Sinks(StageState state, Type type) {
    this.state = state;
    this.code = state.code();
    this.type = type;
  }

  SinkCode of(Sink sink, Expression capacity, @Nullable Expression seed) {
    Expression element = state.element();
    return switch (sink) {
      case NOTHING -> new SinkCode(value -> value, code.block());
      case LIST ->
          LibraryTypes.elementOf(type) instanceof Primitive primitive
              ? primitives(primitive, capacity)
              : objects(capacity, this::add);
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
      case TEXT -> text(seed == null ? new Constant(", ", ClassType.STRING, code.span()) : seed);
      case PAIRS -> map((map, pair) -> code.support(VOID, "putPair", map, code.object(pair)));
      case INDEX -> index();
      case PARTS -> parts();
      case ASCENDING -> sorted(capacity, "ascending");
      case DESCENDING -> sorted(capacity, "descending");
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

  private SinkCode objects(Expression capacity, BinaryOperator<Expression> add) {
    ClassType made = LibraryTypes.arrayListOf(OBJECT);
    ReadLocal list =
        state.variable(
            LibraryTypes.LIST,
            capacity instanceof Constant ? code.create(made) : code.create(made, capacity));
    return new SinkCode(value -> add.apply(list, code.object(value)), list);
  }

  private SinkCode primitives(Primitive element, Expression capacity) {
    Expression empty = GrowingArray.allocate(element, capacity, code);
    GrowingArray elements =
        new GrowingArray(
            state.variable(empty.type(), empty), state.variable(INT, code.integer(0)), element);
    return new SinkCode(value -> elements.append(value, code), elements.toList(code));
  }

  private SinkCode count() {
    ReadLocal count = state.variable(INT, code.integer(0));
    return new SinkCode(value -> code.block(value, code.increment(count)), count);
  }

  private SinkCode sum() {
    ReadLocal sum = state.variable(type, code.zero(type));
    return new SinkCode(value -> code.add(sum, term(value)), sum);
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

  private SinkCode search(Expression ifNone, UnaryOperator<Expression> ifFound) {
    ReadLocal result = state.variable(type, ifNone);
    return new SinkCode(
        value -> code.block(code.assign(result, ifFound.apply(value)), state.stop()), result);
  }

  private SinkCode last() {
    Type element = state.element().type();
    ReadLocal found = state.variable(BOOL, code.bool(false));
    ReadLocal last = state.variable(element, code.zero(element));
    return new SinkCode(
        value -> code.block(code.assign(last, value), code.assign(found, code.bool(true))),
        code.choose(type, found, last, code.zero(type)));
  }

  private SinkCode fold(Expression seed) {
    ReadLocal result = state.variable(type, seed);
    return new SinkCode(value -> code.assign(result, value), result, result);
  }

  private SinkCode reduction() {
    ReadLocal found = state.variable(BOOL, code.bool(false));
    ReadLocal result = state.variable(type, code.zero(type));
    return new SinkCode(
        value ->
            code.block(
                code.assign(result, code.choose(type, found, value, state.element())),
                code.assign(found, code.bool(true))),
        code.choose(type, found, result, noElements()),
        result);
  }

  private SinkCode text(Expression separator) {
    ReadLocal text = state.variable(BUILDER, code.create(BUILDER));
    Expression separate =
        code.call(BUILDER, text, "append", code.upcast(LibraryTypes.TEXT, separator));
    return new SinkCode(
        value ->
            code.block(
                code.support(VOID, "append", code.object(value), text),
                code.when(state.hasMore(), separate)),
        code.call(type, text, "toString"));
  }

  private SinkCode index() {
    ReadLocal index = state.variable(INT, code.integer(0));
    ReadLocal result = state.variable(INT, code.integer(-1));
    Expression found = code.block(code.assign(result, index), state.stop());
    return new SinkCode(
        matches -> code.block(code.when(matches, found), code.increment(index)), result);
  }

  private SinkCode parts() {
    Expression element = state.element();
    ClassType list = LibraryTypes.arrayListOf(element.type());
    ReadLocal matching = state.variable(list, code.create(list));
    ReadLocal rest = state.variable(list, code.create(list));
    return new SinkCode(
        matches -> add(code.choose(list, matches, matching, rest), element),
        code.support(
            type,
            "parts",
            code.upcast(LibraryTypes.ITERABLE, matching),
            code.upcast(LibraryTypes.ITERABLE, rest)));
  }

  private SinkCode sorted(Expression capacity, String order) {
    Expression element = state.element();
    ClassType list = LibraryTypes.arrayListOf(element.type());
    ReadLocal elements = state.variable(list, code.create(list, capacity));
    SinkCode keys = objects(capacity, this::add);
    Expression indexes = code.support(new ArrayType(Primitive.INT), order, keys.result());
    return new SinkCode(
        key -> code.block(add(elements, element), keys.accept().apply(key)),
        code.support(type, "arranged", code.upcast(type, elements), indexes));
  }

  private SinkCode extreme(Relation better, Expression ifNone) {
    Type element = state.element().type();
    ReadLocal found = state.variable(BOOL, code.bool(false));
    ReadLocal best = state.variable(element, code.zero(element));
    ReadLocal bestKey = state.variable(OBJECT, code.zero(OBJECT));
    return new SinkCode(
        value -> {
          List<Expression> before = new ArrayList<>();
          ReadLocal key = code.declare(before, OBJECT, value);
          Expression order = code.support(INT, "compare", key, bestKey);
          Expression wins =
              new Or(code.not(found), code.compare(order, better, code.integer(0)), code.span());
          Expression keep =
              code.block(
                  code.assign(best, state.element()),
                  code.assign(bestKey, key),
                  code.assign(found, code.bool(true)));
          return code.block(before, code.when(wins, keep));
        },
        code.choose(type, found, best, ifNone));
  }

  private Expression noElements() {
    return new Throw(code.support(NO_ELEMENT, "noElements"), code.span());
  }

  private SinkCode map(BinaryOperator<Expression> add) {
    ReadLocal map = state.variable(LibraryTypes.MAP, code.create(LINKED_MAP));
    return new SinkCode(value -> add.apply(map, value), map);
  }

  private Expression addToGroup(Expression groups, Expression value) {
    Expression element = state.element();
    ClassType list = LibraryTypes.arrayListOf(element.type());
    List<Expression> before = new ArrayList<>();
    ReadLocal key = code.declare(before, OBJECT, value);
    ReadLocal group =
        code.declare(before, list, code.cast(list, code.call(OBJECT, groups, "get", key)));
    before.add(
        code.when(code.isNull(group), put(groups, key, code.assign(group, code.create(list)))));
    return code.block(before, add(group, element));
  }

  private Expression add(Expression list, Expression element) {
    return code.call(
        BOOL, list, "add", element.type() instanceof Primitive ? element : code.object(element));
  }

  private Expression put(Expression map, Expression key, Expression value) {
    return code.call(OBJECT, map, "put", code.object(key), code.object(value));
  }

  private Expression entryPart(String getter) {
    return code.call(OBJECT, state.element(), getter);
  }
}

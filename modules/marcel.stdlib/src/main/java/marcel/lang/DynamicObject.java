package marcel.lang;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.MethodRegistry;
import marcel.lang.dynamic.MissingMethodException;
import marcel.lang.dynamic.MissingPropertyException;
import marcel.lang.dynamic.dispatch.Call;
import marcel.lang.dynamic.dispatch.Conversions;
import marcel.lang.dynamic.dispatch.Elements;
import marcel.lang.dynamic.dispatch.PrimitiveCopies;
import marcel.lang.dynamic.dispatch.PublicMethods;
import marcel.lang.dynamic.dispatch.Values;
import marcel.lang.lambda.DynamicObjectLambda1;
import marcel.util.primitives.collections.lists.CharList;
import marcel.util.primitives.collections.lists.DoubleList;
import marcel.util.primitives.collections.lists.FloatList;
import marcel.util.primitives.collections.lists.IntList;
import marcel.util.primitives.collections.lists.LongList;
import marcel.util.primitives.collections.sets.CharSet;
import marcel.util.primitives.collections.sets.DoubleSet;
import marcel.util.primitives.collections.sets.FloatSet;
import marcel.util.primitives.collections.sets.IntSet;
import marcel.util.primitives.collections.sets.LongSet;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code dynobj}: a value whose properties and methods are looked up at run time.
 *
 * <p>The methods declared here bind at compile time. Any other use compiles to {@link
 * #getProperty}, {@link #setProperty} or {@link #invokeMethod}. An operator that the value's
 * wrapper does not support is a call of {@code invokeMethod} with the operator's name. The {@code
 * as} methods throw {@link ClassCastException} for a value that they cannot convert.
 *
 * <p>A program may implement {@link #getValue} and override what else it needs.
 */
@UnknownNullness
public interface DynamicObject
    extends Iterable<@Nullable DynamicObject>, MarcelTruth, MethodRegistry {
  /** Returns null for null, a dynamic object as it is, and otherwise a wrapper of the value. */
  static @Nullable DynamicObject of(@Nullable Object value) {
    return value == null ? null : Values.wrap(value);
  }

  /** Returns the value that this object stands for. */
  @Nullable Object getValue();

  /** Returns the truth of the value. */
  @Override
  @SuppressWarnings("ReferenceEquality") // An object that is its own value must not ask itself.
  default boolean isTruthy() {
    Object value = getValue();
    return value == this || MarcelTruth.isTruthy(value);
  }

  /**
   * {@code d.name}.
   *
   * @throws MissingPropertyException if there is no such property
   */
  default @Nullable DynamicObject getProperty(String name) {
    throw new MissingPropertyException(Values.typeOf(this), name);
  }

  /**
   * {@code d.name = value}; returns the previous value.
   *
   * @throws MissingPropertyException if there is no such writable property
   */
  default @Nullable DynamicObject setProperty(String name, @Nullable DynamicObject value) {
    throw new MissingPropertyException(Values.typeOf(this), name);
  }

  /**
   * {@code d.name(...)}: calls the first registered method that accepts the arguments, or else the
   * most specific public method of the value that does. Exceptions pass through.
   *
   * @throws MissingMethodException if none does
   */
  default @Nullable DynamicObject invokeMethod(
      String name, Map<String, ?> namedArguments, @Nullable Object... arguments) {
    return PublicMethods.invoke(this, new Call(name, namedArguments, arguments));
  }

  /**
   * Adds a writable property to this one object; on a map it stores an entry.
   *
   * @throws IllegalArgumentException if the property exists
   * @throws UnsupportedOperationException on a collection or array, and by default
   */
  default void registerField(String name, @Nullable Object value) {
    throw new UnsupportedOperationException(
        "Cannot register the field '" + name + "' on a " + getClass().getTypeName());
  }

  /** {@code d[key]}. */
  default @Nullable DynamicObject getAt(@Nullable Object key) {
    return Call.invoke(this, "getAt", key);
  }

  /** {@code d?[key]}, which is null for an index that is out of bounds. */
  default @Nullable DynamicObject getAtSafe(@Nullable Object key) {
    return Call.invoke(this, "getAtSafe", key);
  }

  /** {@code d[key] = value}; returns the previous element. */
  default @Nullable DynamicObject putAt(@Nullable Object key, @Nullable Object value) {
    return Call.invoke(this, "putAt", key, value);
  }

  /** {@code d + operand}. */
  default @Nullable DynamicObject plus(@Nullable Object operand) {
    return Call.invoke(this, "plus", operand);
  }

  /** {@code d - operand}. */
  default @Nullable DynamicObject minus(@Nullable Object operand) {
    return Call.invoke(this, "minus", operand);
  }

  /** {@code d * operand}. */
  default @Nullable DynamicObject multiply(@Nullable Object operand) {
    return Call.invoke(this, "multiply", operand);
  }

  /** {@code d / operand}. */
  default @Nullable DynamicObject div(@Nullable Object operand) {
    return Call.invoke(this, "div", operand);
  }

  /** {@code d % operand}. */
  default @Nullable DynamicObject mod(@Nullable Object operand) {
    return Call.invoke(this, "mod", operand);
  }

  /** {@code d << operand}. */
  default @Nullable DynamicObject leftShift(@Nullable Object operand) {
    return Call.invoke(this, "leftShift", operand);
  }

  /** {@code d >> operand}. */
  default @Nullable DynamicObject rightShift(@Nullable Object operand) {
    return Call.invoke(this, "rightShift", operand);
  }

  /**
   * Iterates over the elements, each wrapped.
   *
   * @throws MissingMethodException if the value has none
   */
  @Override
  default Iterator<@Nullable DynamicObject> iterator() {
    return Elements.iterator(this);
  }

  /** Returns the size of a collection, array, map, range or text, and otherwise 1. */
  default int size() {
    return Values.sizeOf(getValue());
  }

  /**
   * Returns the first element for which the lambda is truthy, or null. A value that is no
   * collection, array or range counts as a single element.
   */
  default @Nullable DynamicObject find(DynamicObjectLambda1 predicate) {
    return Elements.find(this, predicate);
  }

  /** Returns a list of all the elements that {@link #find} would accept. */
  default DynamicObject findAll(DynamicObjectLambda1 predicate) {
    return Elements.findAll(this, predicate);
  }

  /**
   * Returns a list of the lambda's result for each element, or for a value that is no collection,
   * array or range the one result itself.
   */
  default @Nullable DynamicObject map(DynamicObjectLambda1 mapper) {
    return Elements.map(this, mapper);
  }

  /** Converts a number or parses text. */
  default int asInt() {
    return Conversions.toInt(getValue());
  }

  /** Converts a number or parses text. */
  default long asLong() {
    return Conversions.toLong(getValue());
  }

  /** Converts a number or parses text. */
  default float asFloat() {
    return Conversions.toFloat(getValue());
  }

  /** Converts a number or parses text. */
  default double asDouble() {
    return Conversions.toDouble(getValue());
  }

  /** Returns a character, or the first one of a text. */
  default char asChar() {
    return Conversions.toChar(getValue());
  }

  /** Returns the value of a {@code Boolean}; {@link #isTruthy} takes any value. */
  default boolean asBool() {
    return Conversions.cast(getValue(), Boolean.class);
  }

  /** Returns text as a string; {@code toString} takes any value. */
  default String asString() {
    return asCharsequence().toString();
  }

  /** Returns the text itself. */
  default CharSequence asCharsequence() {
    return Conversions.cast(getValue(), CharSequence.class);
  }

  /** Returns the collection itself. */
  default Collection<@Nullable Object> asCollection() {
    return Conversions.toCollection(getValue());
  }

  /** Copies a collection, array or range. */
  default List<@Nullable Object> asList() {
    return Conversions.elements(getValue(), "List");
  }

  /** Copies a collection, array or range, keeping the order. */
  default Set<@Nullable Object> asSet() {
    return new LinkedHashSet<>(Conversions.elements(getValue(), "Set"));
  }

  /** Copies a collection, array or range. */
  @SuppressWarnings("JdkObsolete") // ArrayDeque refuses null, and has no equals.
  default Queue<@Nullable Object> asQueue() {
    return new LinkedList<>(Conversions.elements(getValue(), "Queue"));
  }

  /** Copies a map, keeping the order. */
  default Map<@Nullable Object, @Nullable Object> asMap() {
    return Conversions.toMap(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asInt} does. */
  default IntList asIntList() {
    return PrimitiveCopies.toIntList(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asLong} does. */
  default LongList asLongList() {
    return PrimitiveCopies.toLongList(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asFloat} does. */
  default FloatList asFloatList() {
    return PrimitiveCopies.toFloatList(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asDouble} does. */
  default DoubleList asDoubleList() {
    return PrimitiveCopies.toDoubleList(getValue());
  }

  /** Copies text or a collection, array or range, converting as {@link #asChar} does. */
  default CharList asCharList() {
    return PrimitiveCopies.toCharList(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asInt} does. */
  default IntSet asIntSet() {
    return PrimitiveCopies.toIntSet(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asLong} does. */
  default LongSet asLongSet() {
    return PrimitiveCopies.toLongSet(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asFloat} does. */
  default FloatSet asFloatSet() {
    return PrimitiveCopies.toFloatSet(getValue());
  }

  /** Copies a collection, array or range, converting as {@link #asDouble} does. */
  default DoubleSet asDoubleSet() {
    return PrimitiveCopies.toDoubleSet(getValue());
  }

  /** Copies text or a collection, array or range, converting as {@link #asChar} does. */
  default CharSet asCharSet() {
    return PrimitiveCopies.toCharSet(getValue());
  }
}

package marcel.lang.dynamic.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import marcel.lang.DynamicObject;
import marcel.lang.MarcelTruth;
import marcel.lang.dynamic.DynamicList;
import marcel.lang.dynamic.MissingMethodException;
import marcel.lang.lambda.DynamicObjectLambda1;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of a dynamic object. For {@code find}, {@code findAll} and {@code map}, a
 * value that is no collection, array or range is a single element.
 */
public final class Elements {
  private Elements() {}

  /** Iterates over the elements of an array or of any {@link Iterable}. */
  public static Iterator<@Nullable DynamicObject> iterator(DynamicObject dynamic) {
    Object value = dynamic.getValue();
    Iterable<?> elements =
        value instanceof Iterable<?> iterable && !(value instanceof DynamicObject)
            ? iterable
            : Values.elementsOf(value);
    if (elements == null) {
      throw new MissingMethodException(Values.typeOf(dynamic), "iterator", "()");
    }
    return wrapping(elements.iterator());
  }

  /** Returns an iterator that wraps each element of another. */
  public static Iterator<@Nullable DynamicObject> wrapping(Iterator<?> elements) {
    return new WrappingIterator(elements);
  }

  /** Returns the first element that matches, or null. */
  public static @Nullable DynamicObject find(
      DynamicObject dynamic, DynamicObjectLambda1 predicate) {
    for (DynamicObject element : oneOrMany(dynamic)) {
      if (MarcelTruth.isTruthy(predicate.invoke(element))) {
        return element;
      }
    }
    return null;
  }

  /** Returns a new list of the elements that match. */
  public static DynamicObject findAll(DynamicObject dynamic, DynamicObjectLambda1 predicate) {
    List<@Nullable Object> matches = new ArrayList<>();
    for (DynamicObject element : oneOrMany(dynamic)) {
      if (MarcelTruth.isTruthy(predicate.invoke(element))) {
        matches.add(Values.unwrap(element));
      }
    }
    return new DynamicList(matches);
  }

  /** Returns a new list of the mapper's results, or for a single element the result itself. */
  public static @Nullable DynamicObject map(DynamicObject dynamic, DynamicObjectLambda1 mapper) {
    if (isSingle(dynamic)) {
      return mapper.invoke(dynamic);
    }
    List<@Nullable Object> results = new ArrayList<>();
    for (DynamicObject element : dynamic) {
      results.add(Values.unwrap(mapper.invoke(element)));
    }
    return new DynamicList(results);
  }

  /** Returns a new list of one property of every element; a null element gives null. */
  public static DynamicObject collectProperty(DynamicObject dynamic, String name) {
    List<@Nullable Object> values = new ArrayList<>();
    for (DynamicObject element : dynamic) {
      values.add(element == null ? null : Values.unwrap(element.getProperty(name)));
    }
    return new DynamicList(values);
  }

  private static boolean isSingle(DynamicObject dynamic) {
    return Values.elementsOf(dynamic.getValue()) == null;
  }

  private static Iterable<@Nullable DynamicObject> oneOrMany(DynamicObject dynamic) {
    return isSingle(dynamic)
        ? Collections.<@Nullable DynamicObject>singletonList(dynamic)
        : dynamic;
  }

  private static final class WrappingIterator implements Iterator<@Nullable DynamicObject> {
    private final Iterator<?> elements;

    WrappingIterator(Iterator<?> elements) {
      this.elements = elements;
    }

    @Override
    public boolean hasNext() {
      return elements.hasNext();
    }

    @Override
    public @Nullable DynamicObject next() {
      return DynamicObject.of(elements.next());
    }

    @Override
    public void remove() {
      elements.remove();
    }
  }
}

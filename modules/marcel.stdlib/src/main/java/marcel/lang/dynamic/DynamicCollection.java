package marcel.lang.dynamic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Elements;
import marcel.lang.dynamic.dispatch.Primitives;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic list, set or queue. {@code +} and {@code -} take a collection, array or range and give
 * a new collection of the same kind, {@code <<} gives the result of {@code add}, and a property is
 * the list of that property of every element.
 *
 * @param <T> the type of the collection
 */
@UnknownNullness
public abstract class DynamicCollection<T extends Collection<?>> extends AbstractDynamicObject<T> {
  DynamicCollection(T value) {
    super(value);
  }

  /** Wraps the elements in a collection of this one's kind. */
  abstract DynamicObject ofSameKind(List<@Nullable Object> elements);

  @Override
  public @Nullable DynamicObject getProperty(String name) {
    return Elements.collectProperty(this, name);
  }

  @Override
  public @Nullable DynamicObject plus(@Nullable Object operand) {
    List<@Nullable Object> added = elementsOf(operand);
    if (added == null) {
      return super.plus(operand);
    }
    List<@Nullable Object> result = asList();
    result.addAll(added);
    return ofSameKind(result);
  }

  @Override
  public @Nullable DynamicObject minus(@Nullable Object operand) {
    List<@Nullable Object> removed = elementsOf(operand);
    if (removed == null) {
      return super.minus(operand);
    }
    List<@Nullable Object> result = asList();
    result.removeAll(new HashSet<>(removed));
    return ofSameKind(result);
  }

  @Override
  public @Nullable DynamicObject leftShift(@Nullable Object operand) {
    return DynamicObject.of(asCollection().add(toElement(operand)));
  }

  final @Nullable Object toElement(@Nullable Object argument) {
    return Primitives.widenFor(getValue(), Values.unwrap(argument));
  }

  private @Nullable List<@Nullable Object> elementsOf(@Nullable Object operand) {
    Iterable<?> source = Values.elementsOf(Values.unwrap(operand));
    if (source == null) {
      return null;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (Object element : source) {
      elements.add(toElement(element));
    }
    return elements;
  }
}

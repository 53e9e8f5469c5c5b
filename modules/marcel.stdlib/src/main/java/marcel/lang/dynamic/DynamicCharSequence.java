package marcel.lang.dynamic;

import java.util.Iterator;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Conversions;
import marcel.lang.dynamic.dispatch.Elements;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/** Dynamic text, which supports indexing, iteration and {@code +} with text or a character. */
@UnknownNullness
public final class DynamicCharSequence extends AbstractDynamicObject<CharSequence> {
  /** Wraps the value. */
  public DynamicCharSequence(CharSequence value) {
    super(value);
  }

  @Override
  public @Nullable DynamicObject getAt(@Nullable Object key) {
    Integer index = Values.indexOf(key);
    return index == null ? super.getAt(key) : new DynamicChar(getValue().charAt(index));
  }

  @Override
  public @Nullable DynamicObject getAtSafe(@Nullable Object key) {
    Integer index = Values.indexOf(key);
    if (index == null) {
      return super.getAtSafe(key);
    }
    return index >= 0 && index < size() ? getAt(index) : null;
  }

  @Override
  public @Nullable DynamicObject plus(@Nullable Object operand) {
    Object other = Values.unwrap(operand);
    return other instanceof CharSequence || other instanceof Character
        ? new DynamicCharSequence(getValue().toString() + other)
        : super.plus(operand);
  }

  @Override
  public Iterator<@Nullable DynamicObject> iterator() {
    return Elements.wrapping(Conversions.characters(getValue()).iterator());
  }
}

package marcel.lang.dynamic;

/** A dynamic character. */
public final class DynamicChar extends AbstractDynamicObject<Character> {
  /** Wraps the value. */
  public DynamicChar(Character value) {
    super(value);
  }
}

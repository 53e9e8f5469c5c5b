package marcel.lang.dynamic;

/** A value of no special kind: it offers its public methods and what is registered on it. */
public final class DefaultDynamicObject extends AbstractDynamicObject<Object> {
  /** Wraps the value. */
  public DefaultDynamicObject(Object value) {
    super(value);
  }
}

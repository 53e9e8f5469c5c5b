package marcel.lang.dynamic;

import marcel.lang.DynamicObject;

/** A short name for what these tests do on nearly every line. */
final class Wrapping {
  private Wrapping() {}

  static DynamicObject dyn(Object value) {
    return DynamicObject.of(value);
  }
}

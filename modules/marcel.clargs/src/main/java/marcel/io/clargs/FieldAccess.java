package marcel.io.clargs;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** One field of one object, whatever its visibility. */
record FieldAccess(Object owner, Field field) {
  FieldAccess {
    field.setAccessible(true);
  }

  Class<?> type() {
    return field.getType();
  }

  @Nullable Object get() {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw misdeclared("cannot be read");
    }
  }

  void set(@Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw misdeclared("is static and final");
    } catch (IllegalArgumentException e) {
      throw misdeclared("cannot hold its converter's result, " + value);
    }
  }

  /** {@return an error for the script's author rather than its user} */
  IllegalArgumentException misdeclared(String fault) {
    return new IllegalArgumentException("the field '" + field.getName() + "' " + fault);
  }
}

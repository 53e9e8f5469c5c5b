package marcel.lang;

import java.io.File;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** An object that decides for itself whether it counts as true in a condition. */
public interface MarcelTruth {
  /** Returns whether this object counts as true. */
  boolean isTruthy();

  /**
   * Returns whether a value counts as true. A {@code MarcelTruth} answers for itself. Otherwise
   * false are null, {@code false}, an empty string, collection, map, array or optional, a file that
   * does not exist, and a matcher that finds no further match; the test advances the matcher.
   */
  static boolean isTruthy(@Nullable Object value) {
    // Common types come first: each test that is reached loads its class.
    if (value == null) {
      return false;
    } else if (value instanceof Boolean flag) {
      return flag;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof MarcelTruth truth) {
      return truth.isTruthy();
    } else if (value instanceof Collection<?> collection) {
      return !collection.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty();
    } else if (value.getClass().isArray()) {
      return Array.getLength(value) != 0;
    } else if (value instanceof File file) {
      return file.exists();
    } else if (value instanceof Matcher matcher) {
      return matcher.find();
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent();
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent();
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent();
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent();
    }
    return true;
  }
}

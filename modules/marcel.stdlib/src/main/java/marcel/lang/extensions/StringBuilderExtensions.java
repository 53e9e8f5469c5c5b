package marcel.lang.extensions;

import marcel.lang.compile.ExtensionClass;
import org.jspecify.annotations.Nullable;

/** {@code builder << x}, which appends and returns the builder, so that it chains. */
@ExtensionClass
public final class StringBuilderExtensions {
  private StringBuilderExtensions() {}

  /** Appends the value's text. */
  public static StringBuilder leftShift(StringBuilder self, @Nullable Object value) {
    return self.append(value);
  }

  /** Appends a character, without boxing it. */
  public static StringBuilder leftShift(StringBuilder self, char value) {
    return self.append(value);
  }

  /** Appends each character of the array. */
  public static StringBuilder leftShift(StringBuilder self, char[] value) {
    return self.append(value);
  }
}

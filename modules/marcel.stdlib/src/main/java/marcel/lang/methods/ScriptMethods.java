package marcel.lang.methods;

import marcel.lang.Script;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/** What a script has gained. As members, these could clash with its own functions. */
@ExtensionClass
@Since(2)
public final class ScriptMethods {
  private ScriptMethods() {}

  /** Prints what {@link String#format} gives through {@link Script#print(Object)}. */
  @SuppressWarnings("AnnotateFormatMethod") // The library does not depend on Error Prone.
  public static void printf(Script self, String format, @Nullable Object... args) {
    self.print(ValueText.format(format, args));
  }
}

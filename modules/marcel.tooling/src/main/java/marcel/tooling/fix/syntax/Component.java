package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record, or a parameter of a Kotlin class's header.
 *
 * @param modifiers those of its field, with a space after them; null if it has no field
 * @param initializer {@code " = value"}, or empty
 */
record Component(
    Run run, @Nullable String modifiers, String type, String name, String initializer) {
  /** {@return the {@code Type name} that a run holds, or null if it holds anything else} */
  static @Nullable Component ofRecord(Run run, Habits reader) {
    Words words = reader.words;
    int type = afterModifiers(run.from(), reader);
    int name = reader.shapes.afterType(type);
    return name == run.to() - 1 && words.isName(name)
        ? new Component(
            run,
            prefix(words.text(run.from(), type)) + "final ",
            words.text(type, name),
            words.text(name),
            "")
        : null;
  }

  /** {@return the {@code val name: Type = value} that a run holds, or null} */
  static @Nullable Component ofKotlin(Run run, Habits reader) {
    Words words = reader.words;
    int keyword = afterModifiers(run.from(), reader);
    boolean isField = words.text(keyword).matches("va[lr]") && words.isName(keyword + 1);
    int name = isField ? keyword + 1 : keyword;
    int end = reader.shapes.afterType(name + 2);
    if (!words.isName(name)
        || !words.is(name + 1, ":")
        || end == NONE
        || (end != run.to() && !words.is(end, "="))
        || words.find(new Run(run.from(), keyword), "override") != NONE) {
      return null;
    }
    String modifiers =
        prefix(words.text(run.from(), keyword)) + (words.is(keyword, "val") ? "final " : "");
    return new Component(
        run,
        isField ? modifiers : null,
        reader.types.plain(name + 2, end),
        words.text(name),
        end == run.to() ? "" : " " + words.text(end, run.to()));
  }

  private static int afterModifiers(int start, Habits reader) {
    Words words = reader.words;
    int index = start;
    while (words.is(index, "@") || (reader.shapes.isModifier(index) && !words.is(index + 1, ":"))) {
      boolean isAnnotation = words.is(index, "@");
      index = isAnnotation ? reader.shapes.afterName(index + 1) : index + 1;
      index = isAnnotation && words.opens(index, "(") ? words.after(index) : index;
    }
    return index;
  }

  private static String prefix(String text) {
    return text.isEmpty() ? "" : text + " ";
  }

  boolean isField() {
    return modifiers != null;
  }

  String asParameter() {
    return (isField() ? "this." : type + " ") + name + initializer;
  }
}

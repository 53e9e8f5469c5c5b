package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import marcel.tooling.fix.syntax.CodeTokens.Run;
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
  static @Nullable Component ofRecord(Run run, SyntaxRules rules) {
    CodeTokens tokens = rules.tokens;
    int type = afterModifiers(run.from(), rules);
    int name = rules.types.afterType(type);
    return name == run.to() - 1 && tokens.isName(name)
        ? new Component(
            run,
            prefix(tokens.text(run.from(), type)) + "final ",
            tokens.text(type, name),
            tokens.text(name),
            "")
        : null;
  }

  /** {@return the {@code val name: Type = value} that a run holds, or null} */
  static @Nullable Component ofKotlin(Run run, SyntaxRules rules) {
    CodeTokens tokens = rules.tokens;
    int keyword = afterModifiers(run.from(), rules);
    boolean isField = tokens.text(keyword).matches("va[lr]") && tokens.isName(keyword + 1);
    int name = isField ? keyword + 1 : keyword;
    int end = rules.types.afterType(name + 2);
    if (!tokens.isName(name)
        || !tokens.is(name + 1, ":")
        || end == NONE
        || (end != run.to() && !tokens.is(end, "="))
        || tokens.find(new Run(run.from(), keyword), "override") != NONE) {
      return null;
    }
    String modifiers =
        prefix(tokens.text(run.from(), keyword)) + (tokens.is(keyword, "val") ? "final " : "");
    return new Component(
        run,
        isField ? modifiers : null,
        rules.kotlinTypes.plain(name + 2, end),
        tokens.text(name),
        end == run.to() ? "" : " " + tokens.text(end, run.to()));
  }

  private static int afterModifiers(int start, SyntaxRules rules) {
    CodeTokens tokens = rules.tokens;
    int index = start;
    while (tokens.is(index, "@")
        || (rules.statements.isModifier(index) && !tokens.is(index + 1, ":"))) {
      boolean isAnnotation = tokens.is(index, "@");
      index = isAnnotation ? rules.types.afterName(index + 1) : index + 1;
      index = isAnnotation && tokens.opens(index, "(") ? tokens.after(index) : index;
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

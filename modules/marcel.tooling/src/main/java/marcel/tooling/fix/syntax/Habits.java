package marcel.tooling.fix.syntax;

import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A family of foreign spellings. A rule matches only what is not Marcel, since its line may have an
 * error for another reason.
 */
abstract class Habits {
  final Subject file;
  final Words words;
  final Shapes shapes;
  final KotlinTypes types;

  Habits(Subject file, Words words) {
    this.file = file;
    this.words = words;
    shapes = new Shapes(words);
    types = new KotlinTypes(words, shapes);
  }

  /** {@return the rewrite of the spelling that this token is the sign of, if it is one} */
  abstract @Nullable Rewrite at(int token);

  /** {@return whether the program has no variable, function or class that this name may mean} */
  final boolean isForeign(int name) {
    if (file.symbolAt(words.start(name)) != null || words.isSelected(name)) {
      return false;
    }
    // On a line that does not parse, no name has a symbol.
    return !words.declares(words.text(name));
  }

  /** {@return whether a foreign word stands between two operands, as in {@code a to b}} */
  final boolean isInfix(int word) {
    return shapes.endsOperand(word - 1)
        && !words.startsLine(word)
        && (shapes.startsOperand(word + 1) || words.is(word + 1, "{"))
        && !words.startsLine(word + 1)
        && !words.touchesPrevious(word + 1)
        // In "println to - 1" the sign is an operator.
        && (!words.text(word + 1).matches("[-+]") || words.touchesPrevious(word + 2))
        && isForeign(word);
  }

  /** {@return the rewrite that takes a token out, with the space after it} */
  final Rewrite without(Rewrite rewrite, int token) {
    int end = words.startsLine(token + 1) ? words.end(token) : words.start(token + 1);
    return rewrite.replace(words.start(token), end, "");
  }

  /** {@return what parts the statement that starts here from a new one after it} */
  final String separatorAt(int first) {
    return words.startsLine(first)
        ? file.lineBreakAt(words.start(first)) + words.indentAt(first)
        : "; ";
  }

  final Rewrite replacing(Rewrite rewrite, int from, int to, String text) {
    return rewrite.replace(words.start(from), words.end(to - 1), text);
  }
}

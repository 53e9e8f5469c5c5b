package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import org.jspecify.annotations.Nullable;

/** Java's {@code private final Node left, right}. Only locals may share a declaration. */
final class FieldHabits extends Habits {
  FieldHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int type) {
    if (!(shapes.looksLikeType(type) || words.is(type, "def")) || !shapes.startsDeclaration(type)) {
      return null;
    }
    int name = words.is(type, "def") ? type + 1 : shapes.afterType(type);
    int first = shapes.startOfModifiers(type);
    if (name == NONE || words.startsLine(name) || !isField(first, type) || isAnnotated(first)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("declare each field by itself");
    // Each line ends as the last one does.
    int last = shapes.afterExpression(name);
    while (words.is(last, ",")) {
      last = shapes.afterExpression(last + 1);
    }
    String ending = words.is(last, ";") && words.startsLine(first) ? ";" : "";
    String header = ending + separatorAt(first) + words.text(first, name) + " ";
    int end = afterDeclarator(name);
    while (words.is(end, ",")) {
      rewrite = rewrite.replace(words.start(end), words.start(end + 1), header);
      end = afterDeclarator(end + 1);
    }
    return end == NONE || rewrite.parts().isEmpty() ? null : rewrite;
  }

  private boolean isField(int first, int type) {
    return words.enclosing(type) == NONE
        ? first < type && !words.text(first, type).equals("final")
        : shapes.ownerOf(type) != NONE;
  }

  /** An annotation on the line above is for all the fields, and only the first would keep it. */
  private boolean isAnnotated(int first) {
    int last = words.is(first - 1, ")") ? words.partner(first - 1) - 1 : first - 1;
    while (words.isSelected(last)) {
      last -= 2;
    }
    return words.is(last - 1, "@");
  }

  private int afterDeclarator(int name) {
    int end = shapes.afterExpression(name);
    return words.isName(name) && (end == name + 1 || words.is(name + 1, "=")) ? end : NONE;
  }
}

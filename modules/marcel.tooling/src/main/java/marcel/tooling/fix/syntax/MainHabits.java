package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import marcel.parser.Cst;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import org.jspecify.annotations.Nullable;

/** Java's {@code main(String[] args)}. A script runs its statements, so one must call it. */
final class MainHabits extends Habits {
  MainHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int name) {
    if (!words.is(name, "main") || !takesArguments(name + 1) || isNamedElsewhere(name)) {
      return null;
    }
    if (words.enclosing(name) == NONE) {
      if (!words.is(name - 1, "fun") && !words.is(name - 2, "fun")) {
        return null;
      }
      String other = file.freshName("start");
      Rewrite renamed = Rewrite.titled("rename it, and call it").replace(words.span(name), other);
      return hasStatements() ? null : calling(renamed, other);
    }
    // With 'fun' it is Marcel, and may be a class that a jar starts.
    int owner = shapes.ownerOf(name);
    boolean isJava = words.is(name - 1, "void") && shapes.modifier(name - 1, "static") != NONE;
    return isJava && owner != NONE && words.enclosing(owner) == NONE
        ? calling(Rewrite.titled("write 'fun', and call it"), words.text(owner + 1) + ".main")
        : null;
  }

  private boolean takesArguments(int open) {
    return words.opens(open, "(")
        && words
            .text(words.inside(open))
            .matches("(final )?String(\\s*(\\[]|\\.\\.\\.)\\s*\\w+| \\w+\\[])");
  }

  private boolean isNamedElsewhere(int name) {
    for (int i = 0; i < words.size(); i++) {
      if (i != name && words.is(i, "main") && words.is(i + 1, "(")) {
        return true;
      }
    }
    return false;
  }

  private boolean hasStatements() {
    return file.tree().items().stream()
        .anyMatch(
            item ->
                item instanceof Cst.Statement
                    && !(item instanceof Cst.Local || item instanceof Cst.Empty));
  }

  private Rewrite calling(Rewrite rewrite, String function) {
    String text = file.source().text();
    String lineBreak = file.lineBreakAt(0);
    String gap = text.endsWith("\n") ? lineBreak : lineBreak + lineBreak;
    return rewrite.insert(text.length(), gap + function + "(args)" + lineBreak);
  }
}

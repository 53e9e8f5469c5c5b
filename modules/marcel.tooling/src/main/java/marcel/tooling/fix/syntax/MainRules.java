package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import marcel.parser.Cst;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** Java's {@code main(String[] args)}. A script runs its statements, so one must call it. */
final class MainRules extends SyntaxRules {
  MainRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int name) {
    if (!tokens.is(name, "main") || !takesArguments(name + 1) || isNamedElsewhere(name)) {
      return null;
    }
    if (tokens.enclosing(name) == NONE) {
      if (!tokens.is(name - 1, "fun") && !tokens.is(name - 2, "fun")) {
        return null;
      }
      String other = file.freshName("start");
      Rewrite renamed = Rewrite.titled("rename it, and call it").replace(tokens.span(name), other);
      return hasStatements() ? null : calling(renamed, other);
    }
    // With 'fun' it is Marcel, and may be a class that a jar starts.
    int owner = statements.ownerOf(name);
    boolean isJava = tokens.is(name - 1, "void") && statements.modifier(name - 1, "static") != NONE;
    return isJava && owner != NONE && tokens.enclosing(owner) == NONE
        ? calling(Rewrite.titled("write 'fun', and call it"), tokens.text(owner + 1) + ".main")
        : null;
  }

  private boolean takesArguments(int open) {
    return tokens.opens(open, "(")
        && tokens
            .text(tokens.inside(open))
            .matches("(final )?String(\\s*(\\[]|\\.\\.\\.)\\s*\\w+| \\w+\\[])");
  }

  private boolean isNamedElsewhere(int name) {
    for (int i = 0; i < tokens.size(); i++) {
      if (i != name && tokens.is(i, "main") && tokens.is(i + 1, "(")) {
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

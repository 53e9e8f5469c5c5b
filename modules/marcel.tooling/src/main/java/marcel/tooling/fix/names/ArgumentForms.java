package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * Kotlin's {@code greet(name = 'Ada')}, and Groovy's class without {@code .class}, as arguments.
 */
public final class ArgumentForms {
  private static final Rewrite NAMING = Rewrite.titled("name an argument with ':'");

  private ArgumentForms() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      Rewrite rewrite =
          switch (error.problem()) {
            case UNKNOWN_NAME -> ofUnknownName(error, file.around(error.span()));
            case WRONG_ARGUMENTS -> ofRefusedCall(file.around(error.span()));
            default -> null;
          };
      if (rewrite != null && !rewrite.parts().isEmpty()) {
        changes.add(Change.trial(error, rewrite));
      }
    }
    return changes;
  }

  private static @Nullable Rewrite ofUnknownName(Diagnostic error, List<Cst> path) {
    if (path.size() < 4) {
      return null;
    }
    if (path.get(1) instanceof Cst.Argument
        && error.hints().stream().anyMatch(hint -> hint.text().endsWith(".class'"))) {
      return Rewrite.titled("add '.class'").insert(error.span().end(), ".class");
    }
    if (!(path.get(1) instanceof Cst.Assignment assignment
        && assignment.target().span().equals(error.span())
        && path.get(2) instanceof Cst.Argument)) {
      return null;
    }
    return named(NAMING, path.get(3));
  }

  private static @Nullable Rewrite ofRefusedCall(List<Cst> path) {
    return path.stream()
        .filter(node -> node instanceof Cst.Call || node instanceof Cst.New)
        .findFirst()
        .map(call -> named(NAMING, call))
        .orElse(null);
  }

  /** {@return the rewrite, with a colon in each argument of a call that assigns a name} */
  static Rewrite named(Rewrite start, Cst call) {
    Rewrite rewrite = start;
    for (Cst child : call.children()) {
      if (child instanceof Cst.Argument argument
          && argument.value() instanceof Cst.Assignment named
          && named.operator() == null
          && named.target() instanceof Cst.Identifier name) {
        rewrite = rewrite.replace(name.span().end(), named.value().span().start(), ": ");
      }
    }
    return rewrite;
  }
}

package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** The right name in the wrong form: a missing {@code new}, or parentheses too many or too few. */
public final class CallForms {
  private CallForms() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      Cst.Call creation = creationAt(error, file);
      CallSite site = mayHaveOtherForm(error) ? CallSite.of(error, file) : null;
      if (creation != null) {
        changes.addAll(creations(error, creation, file));
      } else if (site != null) {
        Rewrite rewrite = otherForm(site);
        if (rewrite != null) {
          changes.add(Change.trial(error, rewrite));
        }
      }
    }
    return changes;
  }

  private static boolean mayHaveOtherForm(Diagnostic error) {
    return error.hints().stream().anyMatch(hint -> hint.text().endsWith(" parentheses"));
  }

  private static @Nullable Rewrite otherForm(CallSite site) {
    int nameEnd = site.name().span().end();
    List<Cst.Expression> arguments = site.arguments();
    if (arguments == null) {
      return site.isAssigned() ? null : Rewrite.titled("call it").insert(nameEnd, "()");
    }
    return arguments.isEmpty()
        ? Rewrite.titled("leave out the parentheses").replace(nameEnd, site.node().span().end(), "")
        : null;
  }

  /**
   * {@return the call of a capitalised name, such as {@code java.io.File(…)}, that has the error}
   */
  private static Cst.@Nullable Call creationAt(Diagnostic error, FileToFix file) {
    boolean isUnknown =
        switch (error.problem()) {
          case UNKNOWN_FUNCTION, UNKNOWN_MEMBER, UNKNOWN_NAME -> true;
          default -> false;
        };
    for (Cst node : isUnknown ? file.around(error.span()) : List.<Cst>of()) {
      if (node instanceof Cst.Call call) {
        String callee =
            file.source().text().substring(call.span().start(), call.name().span().end());
        return callee.matches("([\\p{L}\\d_]+\\.){0,9}\\p{Lu}[\\p{L}\\d_]*") ? call : null;
      }
      if (!(node instanceof Cst.Name
          || node instanceof Cst.Identifier
          || node instanceof Cst.Select)) {
        break;
      }
    }
    return null;
  }

  private static List<Change> creations(Diagnostic error, Cst.Call call, FileToFix file) {
    int nameEnd = call.name().span().end();
    Rewrite rewrite =
        Rewrite.titled("an object is created with 'new'").insert(call.span().start(), "new ");
    if (call.arguments().isEmpty() && call.trailing() != null) {
      boolean hasParentheses = file.source().text().startsWith("(", nameEnd);
      return List.of(Change.trial(error, rewrite.insert(nameEnd, hasParentheses ? "" : "()")));
    }
    if (!file.source().text().startsWith("(", nameEnd)) {
      return List.of();
    }
    // Who leaves out 'new' writes Kotlin, where this names an argument and assigns nothing.
    rewrite = ArgumentForms.named(rewrite, call);
    boolean isKnownClass = error.hints().stream().anyMatch(hint -> hint.text().contains("'new "));
    return List.of(new Change(error, rewrite, !isKnownClass));
  }
}

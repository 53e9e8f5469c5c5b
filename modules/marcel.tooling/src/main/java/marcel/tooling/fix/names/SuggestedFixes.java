package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;

/** The fixes that the compiler's own findings carry. A finding with two has no certain one. */
public final class SuggestedFixes {
  private SuggestedFixes() {}

  public static boolean isAboutSyntax(Diagnostic finding) {
    return switch (finding.problem()) {
      case UNEXPECTED_CHARACTER, UNCLOSED_LITERAL, SYNTAX -> true;
      default -> false;
    };
  }

  public static List<Change> ofSyntax(FileToFix file) {
    return in(file, SuggestedFixes::isAboutSyntax);
  }

  public static List<Change> of(Diagnostic.Severity severity, FileToFix file) {
    return in(file, finding -> finding.severity() == severity && !isAboutSyntax(finding));
  }

  private static List<Change> in(FileToFix file, Predicate<Diagnostic> isWanted) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic finding : file.findings()) {
      List<Diagnostic.Hint> fixes =
          finding.hints().stream().filter(Diagnostic.Fix.class::isInstance).toList();
      // Whether to skip a null or to fail on it is the author's choice.
      if (!isWanted.test(finding)
          || finding.problem() == Problem.NULLABLE
          || fixes.size() != 1
          || !(fixes.getFirst() instanceof Diagnostic.Fix fix)) {
        continue;
      }
      Rewrite rewrite = Rewrite.titled(fix.text()).replace(fix.span(), fix.replacement());
      if (!fix.text().startsWith("did you mean")) {
        changes.add(Change.of(finding, rewrite));
      } else if (finding.hints().stream().noneMatch(Diagnostic.Help.class::isInstance)
          && Typos.isCertain(file.source().text(fix.span()), fix.replacement())) {
        changes.add(Change.trial(finding, rewrite));
      }
    }
    return changes;
  }
}

package marcel.tooling.fix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.names.SuggestedFixes;

/** The changes that one check calls for. Each step's are worked out when they are first needed. */
final class ProposedChanges {
  private final Checked checked;
  private final List<FileToFix> files = new ArrayList<>();
  private final Map<Step, List<Change>> changes = new EnumMap<>(Step.class);

  /** Only the given sources are changed, and never their siblings. */
  ProposedChanges(List<Source> given, Checked checked) {
    this.checked = checked;
    Map<Source, List<Diagnostic>> findings = new HashMap<>();
    for (Diagnostic finding : checked.findings()) {
      findings.computeIfAbsent(finding.source(), _ -> new ArrayList<>()).add(finding);
    }
    for (Cst.File tree : checked.trees()) {
      List<Diagnostic> own = findings.get(tree.source());
      if (own != null && given.contains(tree.source())) {
        files.add(new FileToFix(tree, checked.analysis(), own));
      }
    }
  }

  List<Diagnostic> findings() {
    return checked.findings();
  }

  List<Change> of(Step step) {
    return changes.computeIfAbsent(step, this::find);
  }

  private List<Change> find(Step step) {
    if (step.needsAllDeclarations()
        && findings().stream().anyMatch(SuggestedFixes::isAboutSyntax)) {
      return List.of();
    }
    List<Change> found = new ArrayList<>();
    for (FileToFix file : files) {
      List<Token> comments =
          file.tokens().stream()
              .filter(token -> token.kind().category() == TokenKind.Category.COMMENT)
              .toList();
      for (Change change : step.changesIn(file)) {
        // In /https?:\/\// the lexer saw a comment that is none.
        if (change.rewrite().isOrderly()
            && (step == Step.PATTERNS || keepsAll(comments, change.rewrite(), file.source()))) {
          found.add(change);
        }
      }
    }
    return found;
  }

  private static boolean keepsAll(List<Token> comments, Rewrite rewrite, Source source) {
    for (Token comment : comments) {
      int start = comment.span().start();
      if (rewrite.parts().stream()
              .anyMatch(p -> p.span().start() <= start && start < p.span().end())
          && rewrite.parts().stream()
              .noneMatch(part -> part.text().contains(source.text(comment.span())))) {
        return false;
      }
    }
    return true;
  }
}

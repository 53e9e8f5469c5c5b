package marcel.compiler.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;

/** Lets a project be checked although some of its files cannot be read. */
public final class UnreadableSources {
  private final Set<Source> standIns = new HashSet<>();
  private final Set<String> classes = new HashSet<>();

  /**
   * {@return what to compile in a file's place} That is as much of it as was decoded, since the
   * other files may need its classes.
   *
   * @param ofDecoding the errors that decoding it gave; none if it did not get that far
   */
  public Source standInFor(String name, List<Diagnostic> ofDecoding) {
    Source standIn = ofDecoding.isEmpty() ? Source.of(name, "") : ofDecoding.getFirst().source();
    standIns.add(standIn);
    classes.add(standIn.fileName().replace(SiblingPaths.EXTENSION, ""));
    return standIn;
  }

  /** {@return the findings, less those in such a file and those that only miss its class} */
  public List<Diagnostic> withoutFollowUps(List<Diagnostic> findings) {
    return findings.stream()
        .filter(finding -> !standIns.contains(finding.source()) && !missesClass(finding))
        .toList();
  }

  private boolean missesClass(Diagnostic finding) {
    return (finding.problem() == Problem.UNKNOWN_TYPE || finding.problem() == Problem.UNKNOWN_NAME)
        && classes.contains(finding.source().text(finding.span()));
  }
}

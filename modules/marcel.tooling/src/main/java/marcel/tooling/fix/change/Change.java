package marcel.tooling.fix.change;

import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/**
 * A rewrite, and the finding that called for it.
 *
 * @param isTrial whether it is only right if no error is left at the finding's place
 */
public record Change(Diagnostic finding, Rewrite rewrite, boolean isTrial) {
  public static Change of(Diagnostic finding, Rewrite rewrite) {
    return new Change(finding, rewrite, false);
  }

  public static Change trial(Diagnostic finding, Rewrite rewrite) {
    return new Change(finding, rewrite, true);
  }

  public Source source() {
    return finding.source();
  }
}

package marcel.fuzz.release;

import java.nio.file.Path;
import java.util.Optional;

/** What a change must give if it only moves code: the same class files and diagnostics. */
final class SameBytes extends Comparison {
  SameBytes(Version release, Version checkout, Path scratch) {
    super(release, checkout, scratch);
  }

  @Override
  boolean judgesErrors() {
    return true;
  }

  @Override
  Verdict judge(Product before, Product now) {
    if (!before.diagnostics().equals(now.diagnostics())) {
      return new Verdict.Differs(
          "the diagnostics differ", sideBySide(before.diagnostics(), now.diagnostics()));
    }
    Optional<String> unlike = before.classUnlike(now);
    if (unlike.isPresent()) {
      return new Verdict.Differs("the bytes differ", "in the class " + unlike.get());
    }
    return before.firstError().isPresent() ? Verdict.Agrees.REFUSED : Verdict.Agrees.SAME_BYTES;
  }
}

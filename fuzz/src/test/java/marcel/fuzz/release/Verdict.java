package marcel.fuzz.release;

import marcel.fuzz.Finding;

/** What comparing the two versions on one program came to. */
sealed interface Verdict {
  record Differs(Finding finding) implements Verdict {
    Differs(String kind, String detail) {
      this(new Finding(kind, detail));
    }
  }

  /** No difference was seen. The constants say how far that was looked into. */
  enum Agrees implements Verdict {
    REFUSED("refused by the release"),
    SAME_BYTES("the same bytes"),
    RAN_ALIKE("ran alike"),
    BEGAN_ALIKE("ran alike until the budget was spent"),
    UNSTEADY("differ from run to run"),
    VERIFIED("verified, with nothing that may be run");

    final String words;

    Agrees(String words) {
      this.words = words;
    }
  }
}

package marcel.semantic.overload;

import java.util.List;

/** What a call turns out to mean. */
public sealed interface Resolution {
  record Found(Match match) implements Resolution {}

  /** Several fit equally well. */
  record Ambiguous(List<Match> matches) implements Resolution {}

  /** None fits. */
  record Missing(List<Candidate> nearMisses) implements Resolution {}

  /** An argument is in error, so no choice would be more than a guess. */
  record AlreadyWrong() implements Resolution {}
}

package marcel.app.works;

import java.util.List;

/** What a work's folder holds. */
public sealed interface StoredWork {
  int id();

  /**
   * A work with its recent runs, latest first.
   *
   * @param damagedRuns how many of their records cannot be read
   */
  record Intact(Work work, List<Run> runs, int damagedRuns) implements StoredWork {
    @Override
    public int id() {
      return work.id();
    }

    public boolean isRunning() {
      return !runs.isEmpty() && runs.getFirst().ending().isEmpty();
    }
  }

  /** A work that cannot be read, with the start of its file, from which a script may be saved. */
  record Damaged(int id, String reason, String text) implements StoredWork {}
}

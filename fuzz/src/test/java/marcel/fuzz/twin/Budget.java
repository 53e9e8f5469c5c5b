package marcel.fuzz.twin;

/**
 * Stops a twin that recurses, grows its data without end or does what the rules leave open. The
 * Marcel program is then compiled and verified, but not run.
 */
public final class Budget {
  private static final int STEPS = 600;
  private static final int SIZE = 2_000;

  /** What the twin that runs on this thread may still spend; negative once it is abandoned. */
  private static final ThreadLocal<int[]> LEFT = ThreadLocal.withInitial(() -> new int[1]);

  private static final class Abandoned extends Error {
    Abandoned() {
      super(null, null, false, false);
    }
  }

  private Budget() {}

  public static void renew() {
    LEFT.get()[0] = STEPS;
  }

  /** Asked afterwards, since a {@code finally} that jumps may have swallowed the error. */
  public static boolean isSpent() {
    return LEFT.get()[0] < 0;
  }

  public static void tick() {
    if (--LEFT.get()[0] < 0) {
      abandon();
    }
  }

  public static void abandon() {
    LEFT.get()[0] = -1;
    throw new Abandoned();
  }

  static void allow(long size) {
    if (size > SIZE) {
      abandon();
    }
  }
}

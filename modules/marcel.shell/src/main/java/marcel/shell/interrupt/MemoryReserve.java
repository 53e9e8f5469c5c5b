package marcel.shell.interrupt;

/**
 * Memory that is set aside while the user's code runs. When that code has filled the heap through a
 * global variable, the shell needs room to report it, and to compile the input that frees it.
 */
final class MemoryReserve {
  private static final int BYTES = (int) Math.min(8 << 20, Runtime.getRuntime().maxMemory() / 12);
  private static final byte[] NONE = {};

  private volatile byte[] held = new byte[BYTES];

  void release() {
    held = NONE;
  }

  /** Sets it aside again, once that leaves as much free. */
  void renew() {
    if (held.length == 0) {
      try {
        held = new byte[2 * BYTES];
        release();
        held = new byte[BYTES];
      } catch (OutOfMemoryError _) {
        // The heap is still full.
      }
    }
  }
}

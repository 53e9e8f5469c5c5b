package marcel.codegen.emit;

import java.lang.classfile.Label;
import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The code that one {@code try} or {@code synchronized} guards. It has a gap wherever a jump runs a
 * finalizer.
 */
final class TryRegion {
  record Range(Label start, Label end) {}

  private static final int NO_LOCK = -1;

  private final Code code;
  private final int lockSlot;
  private final @Nullable Expression finalizer;
  private final List<Range> ranges = new ArrayList<>();
  private @Nullable Label start;
  private int sizeAtStart;

  TryRegion(Code code, @Nullable Expression finalizer) {
    this(code, finalizer, NO_LOCK);
  }

  /** Makes the region of a {@code synchronized} block, whose lock is in this slot. */
  TryRegion(Code code, int lockSlot) {
    this(code, null, lockSlot);
  }

  private TryRegion(Code code, @Nullable Expression finalizer, int lockSlot) {
    this.lockSlot = lockSlot;
    this.code = code;
    this.finalizer = finalizer;
  }

  @Nullable Expression finalizer() {
    return finalizer;
  }

  /** Whether code must run on each way out. */
  boolean interceptsJumps() {
    return finalizer != null || lockSlot != NO_LOCK;
  }

  void open() {
    start = code.position();
    sizeAtStart = code.size();
  }

  /** Releases the lock, if there is one, and ends the range. */
  void close() {
    // Android's verifier wants a handler around whatever may throw while a lock is held, this too.
    if (lockSlot != NO_LOCK && code.isReachable()) {
      code.next().aload(lockSlot);
      code.next().monitorexit();
    }
    // The JVM rejects an empty range.
    if (start != null && code.size() > sizeAtStart) {
      ranges.add(new Range(start, code.position()));
    }
    start = null;
  }

  /** Returns the ranges that have been closed so far. */
  List<Range> ranges() {
    return List.copyOf(ranges);
  }
}

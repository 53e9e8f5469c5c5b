package marcel.codegen.emit;

import java.lang.classfile.Label;
import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import org.jspecify.annotations.Nullable;

/** The code that one {@code try} guards. It has a gap wherever a jump runs a finalizer. */
final class TryRegion {
  record Range(Label start, Label end) {}

  private final Code code;
  private final @Nullable Expression finalizer;
  private final List<Range> ranges = new ArrayList<>();
  private @Nullable Label start;
  private int sizeAtStart;

  TryRegion(Code code, @Nullable Expression finalizer) {
    this.code = code;
    this.finalizer = finalizer;
  }

  @Nullable Expression finalizer() {
    return finalizer;
  }

  void open() {
    start = code.position();
    sizeAtStart = code.size();
  }

  void close() {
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

package marcel.codegen;

import java.util.ArrayList;
import java.util.List;

/** What random programs call, so that the order of their effects shows. */
public final class Trace {
  /** A field for programs to read and write. */
  public long wide;

  private final List<String> events = new ArrayList<>();

  /** Records three operands, and gives one back. */
  public int note(long first, String second, int third) {
    events.add(first + " " + (second == null ? null : second.hashCode()) + " " + third);
    return third;
  }

  @Override
  public String toString() {
    return events + " " + wide;
  }
}

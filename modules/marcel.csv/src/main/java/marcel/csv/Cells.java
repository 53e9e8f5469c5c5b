package marcel.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/**
 * The value of a line. Dynamic collections store values and wrap them anew, so the list supplies
 * its own wrapper, and keeps its column names wherever it goes.
 */
final class Cells extends ArrayList<@Nullable Object> implements Supplier<DynamicObject> {
  private static final long serialVersionUID = 1L;

  private final Header header;

  Cells(String[] cells, Header header) {
    super(Arrays.asList(cells));
    this.header = header;
  }

  @Override
  public DynamicObject get() {
    return new Line(this, header);
  }

  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}

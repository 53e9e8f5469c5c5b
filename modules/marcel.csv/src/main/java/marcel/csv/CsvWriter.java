package marcel.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/**
 * Writes a row at a time, each ended by {@code \n}. A row is written whole or not at all. A file
 * gets its rows when the writer is closed, and stays as it was if the last row failed.
 */
public final class CsvWriter implements Closeable {
  private final RowText rowText;
  private final Target target;
  private boolean hasFailed;
  private boolean isClosed;

  CsvWriter(RowText rowText, Target target) {
    this.rowText = rowText;
    this.target = target;
  }

  /**
   * Writes each element of a list or other collection as a cell; null is an empty one. A {@code
   * dynobj} must hold a collection, array or range, as a line that was read does.
   */
  public void write(Iterable<?> row) throws IOException {
    if (isClosed) {
      throw new IOException("The CSV writer is closed");
    }
    hasFailed = true;
    target.write(rowText.of(row instanceof DynamicObject dynamic ? dynamic.asList() : row));
    hasFailed = false;
  }

  /** Writes each element as a cell. */
  public void write(@Nullable Object[] row) throws IOException {
    write(Arrays.asList(row));
  }

  /**
   * Finishes and closes the target.
   *
   * @throws IOException if a file was left as it was because the last row failed, or because it was
   *     being read and rows remain
   */
  @Override
  public void close() throws IOException {
    if (!isClosed) {
      isClosed = true;
      target.close(/* isWhole= */ !hasFailed);
    }
  }
}

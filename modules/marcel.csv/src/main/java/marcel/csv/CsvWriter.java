package marcel.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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

  /** Writes each element as a cell. Null is an empty one. */
  public void write(List<?> row) throws IOException {
    if (isClosed) {
      throw new IOException("The CSV writer is closed");
    }
    hasFailed = true;
    target.write(rowText.of(row));
    hasFailed = false;
  }

  /** Writes each element as a cell. */
  public void write(@Nullable Object[] row) throws IOException {
    write(Arrays.asList(row));
  }

  /** Writes the elements of a dynamic collection, array or range, such as a line that was read. */
  public void write(DynamicObject row) throws IOException {
    hasFailed = true;
    write(row.asList());
  }

  /**
   * Finishes and closes the target.
   *
   * @throws IOException if a file was left as it was because the last row failed
   */
  @Override
  public void close() throws IOException {
    if (!isClosed) {
      isClosed = true;
      target.close(/* isWhole= */ !hasFailed);
    }
  }
}

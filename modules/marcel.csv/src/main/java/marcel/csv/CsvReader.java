package marcel.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import marcel.data.Input;
import marcel.lang.DynamicObject;
import marcel.lang.MarcelTruth;
import marcel.lang.dynamic.DynamicList;
import marcel.lang.lambda.DynamicObjectLambda1;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line at a time; every method consumes lines, and blank ones are skipped. A line is a
 * dynamic list of strings. With a header, {@code line.name} and {@code line["name"]} give a cell.
 *
 * <p>Malformed input is an {@link IOException} that gives the file, line and column. Iterating
 * throws it too, undeclared, so that a script's {@code catch} means the same around any loop.
 */
public final class CsvReader implements Closeable, Iterable<DynamicObject> {
  private final Records records;
  private final Header header;
  private @Nullable DynamicObject peeked;
  private OpenRewrite.@Nullable Reading reading;
  private boolean isClosed;

  private CsvReader(Records records, Header header) {
    this.records = records;
    this.header = header;
  }

  static CsvReader open(
      Input input,
      Dialect dialect,
      boolean withHeader,
      boolean strictQuotes,
      @Nullable Integer skipLines)
      throws IOException {
    try {
      // Under a header, a line of bare separators is how a spreadsheet saves an empty row.
      Records records =
          new Records(
              Preamble.skip(input, dialect, withHeader, strictQuotes, skipLines),
              /* skipsBareSeparators= */ withHeader);
      String[] names = withHeader ? records.next() : null;
      return new CsvReader(
          records, names == null ? Header.NONE : Header.of(names, input.name(), records.line()));
    } catch (IOException | RuntimeException e) {
      input.reader().close();
      throw e;
    }
  }

  CsvReader reportingTo(OpenRewrite.Reading ofFile) {
    reading = ofFile;
    return this;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable DynamicObject readNext() throws IOException {
    if (isClosed) {
      throw new IOException("The CSV reader is closed");
    }
    DynamicObject line = peeked;
    peeked = null;
    if (line != null) {
      return line;
    }
    if (reading != null) {
      reading.advance();
    }
    String[] cells = records.next();
    if (cells == null && reading != null) {
      reading.finish();
    }
    return cells == null ? null : new Cells(cells, header).get();
  }

  /** Returns the remaining lines. */
  public List<DynamicObject> readAll() throws IOException {
    List<DynamicObject> lines = new ArrayList<>();
    for (DynamicObject line = readNext(); line != null; line = readNext()) {
      lines.add(line);
    }
    return lines;
  }

  /** Gives each remaining line to the lambda. */
  @SuppressWarnings({"overloads", "FunctionalInterfaceClash"}) // A lambda takes this narrower one.
  public void forEach(LineConsumer action) {
    Iterable.super.forEach(action);
  }

  /** Returns the next line for which the lambda is truthy, or null. */
  public @Nullable DynamicObject findLine(DynamicObjectLambda1 predicate) throws IOException {
    DynamicObject line = readNext();
    while (line != null && !MarcelTruth.isTruthy(predicate.invoke(line))) {
      line = readNext();
    }
    return line;
  }

  /** Returns a dynamic list of the remaining lines for which the lambda is truthy. */
  public DynamicObject findLines(DynamicObjectLambda1 predicate) throws IOException {
    List<@Nullable Object> lines = new ArrayList<>();
    for (DynamicObject line = findLine(predicate); line != null; line = findLine(predicate)) {
      lines.add(line.getValue());
    }
    return new DynamicList(lines);
  }

  /** Returns a dynamic list of the lambda's result for each remaining line. */
  public DynamicObject mapLines(DynamicObjectLambda1 mapper) throws IOException {
    List<@Nullable Object> results = new ArrayList<>();
    for (DynamicObject line = readNext(); line != null; line = readNext()) {
      DynamicObject result = mapper.invoke(line);
      results.add(result == null ? null : result.getValue());
    }
    return new DynamicList(results);
  }

  /** Iterates over the remaining lines. */
  @Override
  public Iterator<DynamicObject> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        peeked = readUndeclared();
        return peeked != null;
      }

      @Override
      public DynamicObject next() {
        DynamicObject line = readUndeclared();
        if (line == null) {
          throw new NoSuchElementException("There are no more lines");
        }
        return line;
      }
    };
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is what hides the exception.
  private <E extends Exception> @Nullable DynamicObject readUndeclared() throws E {
    try {
      return readNext();
    } catch (IOException e) {
      throw (E) e;
    }
  }

  /** Closes the source. */
  @Override
  public void close() throws IOException {
    isClosed = true;
    records.close();
  }
}

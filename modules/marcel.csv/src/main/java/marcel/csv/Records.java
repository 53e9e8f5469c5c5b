package marcel.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The cells of each line that is not blank, from Commons CSV. */
final class Records {
  private final QuoteTracker tracker;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final boolean skipsBareSeparators;
  private long line;
  private @Nullable IOException failure;

  Records(QuoteTracker tracker, boolean skipsBareSeparators) throws IOException {
    this.tracker = tracker;
    this.skipsBareSeparators = skipsBareSeparators;
    Dialect dialect = tracker.dialect();
    CSVFormat.Builder format =
        CSVFormat.RFC4180.builder().setDelimiter(dialect.separator()).setQuote(dialect.quote());
    if (dialect.escape() != Dialect.NONE) {
      format.setEscape(dialect.escape());
    }
    parser = format.get().parse(tracker);
    records = parser.iterator();
  }

  String @Nullable [] next() throws IOException {
    // The parser cannot go on from the middle of a record.
    while (failure == null) {
      line = tracker.firstLine() + parser.getCurrentLineNumber();
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        failure = e.getCause();
        continue;
      }
      String[] cells = records.next().values();
      QuoteTracker.Content content = tracker.contentOf(line);
      if (content == QuoteTracker.Content.DATA
          || (content == QuoteTracker.Content.SEPARATORS && !skipsBareSeparators)) {
        return cells;
      }
    }
    throw failure;
  }

  /** {@return where the last record started} */
  long line() {
    return line;
  }

  void close() throws IOException {
    tracker.close();
  }
}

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
  private final Screen screen;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final boolean skipsBareSeparators;
  private long line;
  private @Nullable IOException failure;

  Records(Screen screen, boolean skipsBareSeparators) throws IOException {
    this.screen = screen;
    this.skipsBareSeparators = skipsBareSeparators;
    Dialect dialect = screen.dialect();
    CSVFormat.Builder format =
        CSVFormat.RFC4180.builder().setDelimiter(dialect.separator()).setQuote(dialect.quote());
    if (dialect.escape() != Dialect.NONE) {
      format.setEscape(dialect.escape());
    }
    parser = format.get().parse(screen);
    records = parser.iterator();
  }

  String @Nullable [] next() throws IOException {
    // The parser cannot go on from the middle of a record.
    while (failure == null) {
      line = screen.firstLine() + parser.getCurrentLineNumber();
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        failure = e.getCause();
        continue;
      }
      String[] cells = records.next().values();
      Screen.Content content = screen.contentOf(line);
      if (content == Screen.Content.DATA
          || (content == Screen.Content.SEPARATORS && !skipsBareSeparators)) {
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
    screen.close();
  }
}

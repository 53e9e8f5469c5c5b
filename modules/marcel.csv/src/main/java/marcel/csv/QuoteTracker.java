package marcel.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Queue;
import marcel.data.Input;
import marcel.data.Place;
import marcel.data.UndecodableException;
import org.jspecify.annotations.Nullable;

/**
 * Stands before Commons CSV and follows the quotes, for what that parser cannot do: give a fault's
 * column, drop what is outside quotes, tell a blank line from {@code ""}, and stop a quote that is
 * never closed from swallowing the memory. A fault is thrown once the text before it has been read.
 */
final class QuoteTracker extends Reader {
  /** A quoted cell of several lines that is longer than this has lost its closing quote. */
  private static final int LONGEST_CELL = 4_000_000;

  private enum State {
    CELL_START,
    UNQUOTED,
    QUOTED,
    AFTER_QUOTE,
    AFTER_CELL
  }

  /** What a line holds. */
  enum Content {
    SPACES,
    SEPARATORS,
    DATA
  }

  private record EmptyLine(long line, Content content) {}

  private final Input input;
  private final Dialect dialect;
  private final boolean strictQuotes;
  private final long firstLine;
  private final char[] chunk = new char[8192];
  private final PendingText passed = new PendingText();
  private final Queue<EmptyLine> emptyLines = new ArrayDeque<>();
  private @Nullable IOException fault;
  private boolean isDrained;

  private State state = State.CELL_START;
  private Content content = Content.SPACES;
  private boolean isEscaped;
  private int heldSpaces;
  private char previous;
  private long offset;
  private long line;
  private long lineOffset;
  private long quoteOffset;
  private long quoteLine;
  private long quoteColumn;

  QuoteTracker(Input input, long firstLine, Dialect dialect, boolean strictQuotes) {
    this.input = input;
    this.firstLine = firstLine;
    this.line = firstLine;
    this.dialect = dialect;
    this.strictQuotes = strictQuotes;
  }

  Dialect dialect() {
    return dialect;
  }

  long firstLine() {
    return firstLine;
  }

  /** To be asked once of each line that has been read, in order. */
  Content contentOf(long askedLine) {
    EmptyLine next = emptyLines.peek();
    return next != null && next.line() == askedLine ? emptyLines.remove().content() : Content.DATA;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    while (passed.isEmpty()) {
      if (fault != null) {
        throw fault;
      } else if (isDrained) {
        return -1;
      }
      try {
        trackChunk();
      } catch (UndecodableException e) {
        fault = here().refuse(String.valueOf(e.getMessage()));
      } catch (IOException e) {
        fault = e;
      }
    }
    return passed.moveTo(buffer, start, length);
  }

  private void trackChunk() throws IOException {
    int count = input.reader().read(chunk);
    if (count < 0) {
      finish();
    }
    int index = 0;
    while (index < count) {
      int end = skipPlainRun(index, count);
      if (end > index) {
        passed.append(chunk, index, end - index);
        offset += end - index;
        index = end;
      } else {
        step(chunk[index++]);
        offset++;
      }
      previous = chunk[index - 1];
    }
    if (state == State.QUOTED && line > quoteLine && offset - quoteOffset > LONGEST_CELL) {
      throw openingQuote()
          .refuse("this quote is not closed within the limit of " + LONGEST_CELL + " characters");
    }
  }

  /** Most characters need only be passed on: all but quotes, escapes, padding and line breaks. */
  private int skipPlainRun(int start, int count) {
    boolean isQuoted = state == State.QUOTED;
    boolean isInPlainLine =
        (state == State.UNQUOTED || state == State.CELL_START)
            && content == Content.DATA
            && heldSpaces == 0
            && !strictQuotes;
    if (isEscaped || !(isQuoted || isInPlainLine)) {
      return start;
    }
    char separator = dialect.separator();
    char quote = dialect.quote();
    char escape = dialect.escape();
    boolean isAtCellStart = state == State.CELL_START;
    int end = start;
    for (; end < count; end++) {
      char next = chunk[end];
      int closing = next == quote && isAtCellStart ? endOfSimpleCell(end, count) : -1;
      if (closing >= 0) {
        end = closing;
      } else if (next == quote || next == escape || Dialect.isLineBreak(next)) {
        break;
      } else if (isAtCellStart && next == ' ') {
        break;
      }
      isAtCellStart = !isQuoted && next == separator;
    }
    if (!isQuoted) {
      state = isAtCellStart ? State.CELL_START : State.UNQUOTED;
    }
    return end;
  }

  /** {@return the closing quote of a cell that has nothing special in or after it, or -1} */
  private int endOfSimpleCell(int opening, int count) {
    for (int index = opening + 1; index < count - 1; index++) {
      char next = chunk[index];
      if (next == dialect.quote()) {
        char after = chunk[index + 1];
        return after == dialect.separator() || Dialect.isLineBreak(after) ? index : -1;
      } else if (next == dialect.escape() || Dialect.isLineBreak(next)) {
        break;
      }
    }
    return -1;
  }

  private void step(char next) throws IOException {
    boolean endsPair = next == '\n' && previous == '\r';
    if (isEscaped) {
      passEscaped(next);
    } else if (state == State.QUOTED) {
      stepInsideQuotes(next);
    } else if (next == dialect.separator()) {
      endCell(next);
      content = content == Content.SPACES ? Content.SEPARATORS : content;
    } else if (Dialect.isLineBreak(next)) {
      endCell(next);
      if (!endsPair) {
        endLine();
      }
    } else {
      stepOutsideQuotes(next);
    }
    if (Dialect.isLineBreak(next)) {
      line += endsPair ? 0 : 1;
      lineOffset = offset + 1;
    }
  }

  /** Commons CSV would read the {@code \t} of {@code C:\temp} as a tab. */
  private void passEscaped(char next) {
    isEscaped = false;
    if (next != dialect.quote() && next != dialect.separator() && next != dialect.escape()) {
      passed.append(dialect.escape());
      if (Dialect.isLineBreak(next) && state != State.QUOTED) {
        endCell(next);
        endLine();
        return;
      }
    }
    passed.append(next);
  }

  /** A quote is held back until the cell ends, since more of the cell may follow it. */
  private void stepInsideQuotes(char next) {
    if (next == dialect.quote()) {
      state = State.AFTER_QUOTE;
    } else {
      passed.append(next);
      isEscaped = dialect.escapes(next);
    }
  }

  private void stepOutsideQuotes(char next) throws IOException {
    boolean isSpace = next == ' ' || next == '\t';
    content = isSpace ? content : Content.DATA;
    if (next == dialect.quote() && state != State.UNQUOTED) {
      openQuote();
    } else if (state == State.AFTER_QUOTE || state == State.AFTER_CELL) {
      if (!isSpace && !strictQuotes) {
        throw strayText();
      }
      state = State.AFTER_CELL;
    } else if (!strictQuotes && state == State.CELL_START && next == ' ') {
      heldSpaces++;
    } else if (!strictQuotes) {
      releaseSpaces();
      passed.append(next);
      isEscaped = dialect.escapes(next);
      state = State.UNQUOTED;
    }
  }

  /** Spaces before an opening quote are padding. */
  private void openQuote() throws IOException {
    if (state == State.AFTER_CELL && !strictQuotes) {
      throw strayText();
    } else if (state == State.CELL_START) {
      heldSpaces = 0;
      quoteOffset = offset;
      quoteLine = line;
      quoteColumn = offset - lineOffset + 1;
    }
    if (state == State.AFTER_QUOTE) {
      passed.append(dialect.quote());
    }
    if (state != State.AFTER_CELL) {
      passed.append(dialect.quote());
    }
    state = State.QUOTED;
  }

  private void endCell(char terminator) {
    if (state == State.AFTER_QUOTE || state == State.AFTER_CELL) {
      passed.append(dialect.quote());
    }
    releaseSpaces();
    passed.append(terminator);
    state = State.CELL_START;
  }

  private void releaseSpaces() {
    for (; heldSpaces > 0; heldSpaces--) {
      passed.append(' ');
    }
  }

  private void endLine() {
    if (content != Content.DATA) {
      emptyLines.add(new EmptyLine(line, content));
    }
    content = Content.SPACES;
  }

  private void finish() throws IOException {
    if (state == State.QUOTED) {
      throw openingQuote().refuse("this quote is never closed");
    } else if (offset > lineOffset) {
      step('\n');
    }
    isDrained = true;
  }

  private IOException strayText() {
    return here()
        .refuse(
            "text follows the end of the cell that is quoted from line "
                + quoteLine
                + ", column "
                + quoteColumn
                + "; double a quote that is data, or name the separator or escapeChar");
  }

  private Place here() {
    return new Place(input.name(), line, offset - lineOffset + 1);
  }

  private Place openingQuote() {
    return new Place(input.name(), quoteLine, quoteColumn);
  }

  @Override
  public void close() throws IOException {
    input.reader().close();
  }
}

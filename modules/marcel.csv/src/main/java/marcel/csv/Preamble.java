package marcel.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import marcel.data.Input;
import marcel.data.Place;
import marcel.data.UndecodableException;
import org.jspecify.annotations.Nullable;

/** Consumes what comes before the table, and looks ahead at the table's first lines. */
final class Preamble {
  private static final int MOST_CHARACTERS_AHEAD = 1 << 18;
  private static final String HINT = "sep=";

  private final String name;
  private final BufferedReader reader;
  private long line = 1;

  private Preamble(String name, BufferedReader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** {@return the rest of the input, with the separator settled} */
  static QuoteTracker skip(
      Input input,
      Dialect given,
      boolean withHeader,
      boolean strictQuotes,
      @Nullable Integer skipLines)
      throws IOException {
    if (skipLines != null && skipLines < 0) {
      throw new IllegalArgumentException("skipLines is negative: " + skipLines);
    }
    Preamble preamble = new Preamble(input.name(), new BufferedReader(input.reader()));
    Dialect dialect = preamble.takeHint(given, skipLines == null ? 0 : skipLines);
    if (withHeader) {
      dialect = preamble.inspectHeader(dialect, /* isInDoubt= */ skipLines == null);
    }
    return new QuoteTracker(
        new Input(input.name(), preamble.reader),
        preamble.line,
        dialect.orSeparatedBy(','),
        strictQuotes);
  }

  /** Excel reads a first line such as {@code sep=;} as the name of the separator. */
  private Dialect takeHint(Dialect given, int skipLines) throws IOException {
    while (peek(1).equals(String.valueOf(Input.BYTE_ORDER_MARK))) {
      reader.read();
    }
    while (line <= skipLines && skipLine()) {
      line++;
    }
    String start = peek(HINT.length() + 2);
    int at = HINT.length();
    if (start.startsWith(HINT)
        && start.length() == at + 2
        && ",;|\t".indexOf(start.charAt(at)) >= 0
        && Dialect.isLineBreak(start.charAt(at + 1))) {
      skipLine();
      line++;
      return given.orSeparatedBy(start.charAt(at));
    }
    return given;
  }

  private String peek(int length) throws IOException {
    StringBuilder text = new StringBuilder();
    reader.mark(length + 1);
    for (int next = 0; text.length() < length && (next = readAhead()) >= 0; ) {
      text.append((char) next);
      if (next == '\n') {
        break;
      }
    }
    reader.reset();
    return text.toString();
  }

  /** A bad byte is met again when the text is really read, and is reported then. */
  private int readAhead() throws IOException {
    try {
      return reader.read();
    } catch (UndecodableException e) {
      return -1;
    }
  }

  private boolean skipLine() throws IOException {
    long column = 1;
    try {
      for (int next = reader.read(); next >= 0; next = reader.read(), column++) {
        if (next == '\r' && peek(1).equals("\n")) {
          reader.read();
        }
        if (Dialect.isLineBreak(next)) {
          return true;
        }
      }
      return false;
    } catch (UndecodableException e) {
      throw new Place(name, line, column).refuse(String.valueOf(e.getMessage()));
    }
  }

  private Dialect inspectHeader(Dialect dialect, boolean isInDoubt) throws IOException {
    List<LineShape> shapes = lookAhead(dialect, isInDoubt);
    if (shapes.isEmpty()) {
      return dialect;
    } else if (isInDoubt) {
      refuseTitle(shapes, dialect);
      refuseSecondHeader(shapes, dialect);
    }
    return dialect.orSeparatedBy(shapes.get(0).likelySeparator());
  }

  private void refuseTitle(List<LineShape> shapes, Dialect dialect) throws IOException {
    LineShape first = shapes.get(0);
    LineShape header = Titles.headerAmong(shapes, dialect.separator());
    if (header.line() != first.line()) {
      throw new Place(name, first.line(), 1)
          .refuse(
              "this looks like a title above the header, since line "
                  + header.line()
                  + " looks more like one; pass skipLines: "
                  + (header.line() - 1)
                  + " to start there or skipLines: 0 if it is no title, or name the separator if it is another");
    }
  }

  private void refuseSecondHeader(List<LineShape> shapes, Dialect dialect) throws IOException {
    if (SecondHeaders.isAmong(shapes, dialect.separator())) {
      long second = shapes.get(1).line();
      throw new Place(name, second, 1)
          .refuse(
              "this looks like a second line of the header, with names or units; pass skipLines: "
                  + (second - 1)
                  + " to take the names from it, or skipLines: 0 to read it as the first line of data");
    }
  }

  /** In the middle of a cell, as in {@code 15" screen}, a quote is data. */
  private static boolean mayOpenQuote(int previous, CharSequence before, Dialect dialect) {
    int end = before.length();
    while (end > 0 && before.charAt(end - 1) == ' ' && dialect.separator() != ' ') {
      end--;
    }
    char last = end == 0 ? ',' : before.charAt(end - 1);
    return previous == dialect.quote() || last == dialect.separator() || ",;\t".indexOf(last) >= 0;
  }

  private static boolean maySeparate(int character, Dialect dialect) {
    return character == dialect.separator() || ",;\t\r\n".indexOf(character) >= 0;
  }

  /** The first lines that are not blank, as many as it takes to tell which is the header. */
  private List<LineShape> lookAhead(Dialect dialect, boolean isInDoubt) throws IOException {
    List<LineShape> shapes = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    long start = line;
    long current = line;
    boolean isQuoted = false;
    int previous = 0;
    reader.mark(MOST_CHARACTERS_AHEAD + 1);
    for (int i = 0; i < MOST_CHARACTERS_AHEAD && previous >= 0; i++) {
      int next = readAhead();
      if (next == '\r' || (next == '\n' && previous != '\r')) {
        current++;
      }
      if (next < 0 || (Dialect.isLineBreak(next) && !isQuoted)) {
        LineShape shape = new LineShape(start, text.toString());
        if (!shape.isBlank()) {
          shapes.add(shape);
        }
        if (Titles.areDecidedBy(shapes, dialect.separator())
            && !(isInDoubt && SecondHeaders.needAnotherLine(shapes, dialect.separator()))) {
          break;
        }
        text.setLength(0);
        start = current;
      } else if (next == dialect.quote()
          && !dialect.escapes(previous)
          && (isQuoted || mayOpenQuote(previous, text, dialect))) {
        isQuoted = !isQuoted;
      } else {
        text.append(isQuoted && maySeparate(next, dialect) ? 'x' : (char) next);
      }
      previous = next;
    }
    reader.reset();
    reader.mark(0);
    return shapes.isEmpty() && text.length() > 0
        ? List.of(new LineShape(start, text.toString()))
        : shapes;
  }
}

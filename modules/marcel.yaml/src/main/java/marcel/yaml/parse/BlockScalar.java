package marcel.yaml.parse;

import java.io.IOException;

/** Reads the lines below {@code |}, which keeps their breaks, or {@code >}, which folds them. */
final class BlockScalar {
  /** What becomes of the line breaks at the end. */
  private enum Chomping {
    STRIP,
    CLIP,
    KEEP
  }

  private final Cursor cursor;
  private final int parent;
  private final StringBuilder text = new StringBuilder();
  private boolean isFolded;
  private Chomping chomping = Chomping.CLIP;

  /** The text's indentation. Unless the header gives it, it is a lower bound until a line does. */
  private int indentation;

  private boolean isIndentationKnown;

  /** The line breaks since the last line of text. */
  private int breaks;

  private boolean wasFoldable;

  BlockScalar(Cursor cursor, int parent) {
    this.cursor = cursor;
    this.parent = parent;
    indentation = parent + 1;
  }

  Node.Scalar read() throws IOException {
    header();
    cursor.takeLineBreak();
    while (!cursor.isAtDocumentEnd() && takeLine()) {
      // Spaces at the very end are a whole line, but text there has no break to keep.
      boolean isBlank = cursor.indentation() == cursor.column();
      breaks += cursor.takeLineBreak() || isBlank ? 1 : 0;
    }
    checkNextLine();
    int kept =
        switch (chomping) {
          case STRIP -> 0;
          case CLIP -> text.isEmpty() ? 0 : Math.min(breaks, 1);
          case KEEP -> breaks;
        };
    return new Node.Scalar(text.append("\n".repeat(kept)).toString(), /* isPlain= */ false);
  }

  private void header() throws IOException {
    isFolded = cursor.peek() == '>';
    for (cursor.advance(1); !Cursor.isWhite(cursor.peek()); cursor.advance(1)) {
      char sign = cursor.peek();
      if (chomping == Chomping.CLIP && (sign == '-' || sign == '+')) {
        chomping = sign == '-' ? Chomping.STRIP : Chomping.KEEP;
      } else if (!isIndentationKnown && sign >= '1' && sign <= '9') {
        indentation = Math.max(parent, 0) + sign - '0';
        isIndentationKnown = true;
      } else {
        throw cursor.refuse("after '|' or '>' may come only '+' or '-', and a digit from 1 to 9");
      }
    }
    cursor.skipBlanks();
    if (!cursor.isAtCommentOrLineEnd()) {
      throw cursor.refuse("the text of '|' or '>' starts on the next line");
    }
    cursor.skipRestOfLine();
  }

  /** Moves to the end of the line, unless it is not indented enough to be part of the text. */
  private boolean takeLine() {
    if (!isIndentationKnown) {
      indentation = Math.max(indentation, cursor.indentation());
    }
    cursor.advance(Math.min(indentation, cursor.indentation()));
    if (cursor.isAtLineEnd()) {
      return true;
    } else if (cursor.indentation() < indentation) {
      return false;
    }
    isIndentationKnown = true;
    // A line that is indented further keeps the breaks on both its sides.
    boolean isFoldable = isFolded && !Cursor.isBlank(cursor.peek());
    text.append(wasFoldable && isFoldable ? PlainScalar.folded(breaks) : "\n".repeat(breaks));
    int start = cursor.position();
    cursor.skipRestOfLine();
    text.append(cursor.textFrom(start));
    wasFoldable = isFoldable;
    breaks = 0;
    return true;
  }

  /** A line that starts with a tab may be meant as text, so it cannot pass for a blank one. */
  private void checkNextLine() throws IOException {
    int start = cursor.position();
    if (cursor.peek() == '\t') {
      cursor.skipLineBreaks();
      if (!cursor.isAtDocumentEnd()) {
        throw cursor.refuseAt(start, Cursor.TAB_INDENTS);
      }
    }
  }
}

package marcel.csv;

import java.util.Arrays;

/**
 * Characters waiting to be read. A {@code StringBuilder} would recode them on the way in and out.
 */
final class PendingText {
  private char[] characters = new char[1024];
  private int start;
  private int end;

  boolean isEmpty() {
    return start == end;
  }

  void append(char character) {
    reserve(1);
    characters[end++] = character;
  }

  void append(char[] source, int offset, int length) {
    reserve(length);
    System.arraycopy(source, offset, characters, end, length);
    end += length;
  }

  private void reserve(int length) {
    if (end + length > characters.length) {
      characters = Arrays.copyOf(characters, 2 * (end + length));
    }
  }

  /** {@return how many characters were moved} */
  int moveTo(char[] target, int offset, int room) {
    int count = Math.min(room, end - start);
    System.arraycopy(characters, start, target, offset, count);
    start += count;
    if (isEmpty()) {
      start = 0;
      end = 0;
    }
    return count;
  }
}

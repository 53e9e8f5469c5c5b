package marcel.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes with which a file may name its encoding. They are no part of its text. */
public enum ByteOrderMark {
  UTF8("UTF-8", 0xEF, 0xBB, 0xBF),
  // Before UTF-16, whose mark starts this one.
  UTF32LE("UTF-32LE", 0xFF, 0xFE, 0, 0),
  UTF32BE("UTF-32BE", 0, 0, 0xFE, 0xFF),
  UTF16LE("UTF-16LE", 0xFF, 0xFE),
  UTF16BE("UTF-16BE", 0xFE, 0xFF);

  static final int LONGEST = 4;

  private final String charset;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or given out.
  private final byte[] bytes;

  ByteOrderMark(String charset, int... codes) {
    this.charset = charset;
    bytes = new byte[codes.length];
    for (int index = 0; index < codes.length; index++) {
      bytes[index] = (byte) codes[index];
    }
  }

  /** Returns the text after the mark, or all of it as UTF-8 if there is none. */
  public static String decode(byte[] content) {
    return decode(content, UTF_8);
  }

  /** Returns the text after the mark, or all of it in the given charset if there is none. */
  public static String decode(byte[] content, Charset unmarked) {
    ByteOrderMark mark = of(content, content.length);
    return mark == null
        ? new String(content, unmarked)
        : new String(content, mark.length(), content.length - mark.length(), mark.charset());
  }

  /** Returns the mark that the first {@code count} bytes start with. */
  static @Nullable ByteOrderMark of(byte[] start, int count) {
    for (ByteOrderMark mark : values()) {
      if (count >= mark.length() && mark.agreesWith(start, mark.length())) {
        return mark;
      }
    }
    return null;
  }

  /** Returns whether more bytes could make a mark of these, or a longer one. */
  static boolean isUndecided(byte[] start, int count) {
    for (ByteOrderMark mark : values()) {
      if (count < mark.length() && mark.agreesWith(start, count)) {
        return true;
      }
    }
    return false;
  }

  private boolean agreesWith(byte[] start, int count) {
    return Arrays.equals(Arrays.copyOf(start, count), Arrays.copyOf(bytes, count));
  }

  int length() {
    return bytes.length;
  }

  Charset charset() {
    return Charset.forName(charset);
  }
}

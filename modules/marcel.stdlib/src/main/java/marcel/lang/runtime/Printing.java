package marcel.lang.runtime;

import marcel.lang.compile.Since;
import org.jspecify.annotations.Nullable;

/**
 * {@code print}, {@code println} and {@code printf}, which write to whatever {@link System#out} is
 * at the time, unless a {@link Redirection} applies.
 */
public final class Printing {
  // Kept here so that a program without a host never loads Redirection.
  static final InheritableThreadLocal<@Nullable Redirection> REDIRECTION =
      new InheritableThreadLocal<>();

  private Printing() {}

  /** Prints the value's {@linkplain ValueText text}, in which an array shows its elements. */
  public static void print(@Nullable Object value) {
    write(text(value), false);
  }

  /** Prints the value. */
  public static void print(boolean value) {
    write(String.valueOf(value), false);
  }

  /** Prints the value. */
  public static void print(char value) {
    write(String.valueOf(value), false);
  }

  /** Prints the value. */
  public static void print(int value) {
    write(String.valueOf(value), false);
  }

  /** Prints the value. */
  public static void print(long value) {
    write(String.valueOf(value), false);
  }

  /** Prints the value. */
  public static void print(float value) {
    write(String.valueOf(value), false);
  }

  /** Prints the value. */
  public static void print(double value) {
    write(String.valueOf(value), false);
  }

  /** Ends the line. */
  public static void println() {
    write("", true);
  }

  /** Prints the value as {@link #print(Object)} does and ends the line. */
  public static void println(@Nullable Object value) {
    write(text(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(boolean value) {
    write(String.valueOf(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(char value) {
    write(String.valueOf(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(int value) {
    write(String.valueOf(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(long value) {
    write(String.valueOf(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(float value) {
    write(String.valueOf(value), true);
  }

  /** Prints the value and ends the line. */
  public static void println(double value) {
    write(String.valueOf(value), true);
  }

  /** Prints the arguments as {@link String#format(String, Object...)} lays them out. */
  @Since(2)
  @SuppressWarnings("AnnotateFormatMethod") // The library does not depend on Error Prone.
  public static void printf(String format, @Nullable Object... args) {
    write(ValueText.format(format, args), false);
  }

  private static void write(String text, boolean endsLine) {
    Redirection redirection = REDIRECTION.get();
    if (redirection != null && redirection.write(text, endsLine)) {
      return;
    }
    if (endsLine) {
      System.out.println(text);
    } else {
      System.out.print(text);
    }
  }

  // So that a program which prints only strings never loads ValueText.
  private static String text(@Nullable Object value) {
    return value instanceof String text ? text : ValueText.of(value);
  }
}

package marcel.lang.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code print} and {@code println}, which write to whatever {@link System#out} is at the time. */
public final class Printing {
  private Printing() {}

  /** Prints the value; an array of any type or depth shows its elements, as {@code [a, b]}. */
  public static void print(@Nullable Object value) {
    System.out.print(text(value));
  }

  /** Prints the value. */
  public static void print(boolean value) {
    System.out.print(value);
  }

  /** Prints the value. */
  public static void print(char value) {
    System.out.print(value);
  }

  /** Prints the value. */
  public static void print(int value) {
    System.out.print(value);
  }

  /** Prints the value. */
  public static void print(long value) {
    System.out.print(value);
  }

  /** Prints the value. */
  public static void print(float value) {
    System.out.print(value);
  }

  /** Prints the value. */
  public static void print(double value) {
    System.out.print(value);
  }

  /** Ends the line. */
  public static void println() {
    System.out.println();
  }

  /** Prints the value as {@link #print(Object)} does and ends the line. */
  public static void println(@Nullable Object value) {
    System.out.println(text(value));
  }

  /** Prints the value and ends the line. */
  public static void println(boolean value) {
    System.out.println(value);
  }

  /** Prints the value and ends the line. */
  public static void println(char value) {
    System.out.println(value);
  }

  /** Prints the value and ends the line. */
  public static void println(int value) {
    System.out.println(value);
  }

  /** Prints the value and ends the line. */
  public static void println(long value) {
    System.out.println(value);
  }

  /** Prints the value and ends the line. */
  public static void println(float value) {
    System.out.println(value);
  }

  /** Prints the value and ends the line. */
  public static void println(double value) {
    System.out.println(value);
  }

  private static String text(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    // As an element, an array of any type gets the right one of Arrays' nine methods.
    String nested = Arrays.deepToString(new Object[] {value});
    return nested.substring(1, nested.length() - 1);
  }
}

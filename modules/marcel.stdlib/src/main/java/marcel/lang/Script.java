package marcel.lang;

import java.io.Writer;
import java.util.Objects;
import marcel.lang.runtime.Printing;
import marcel.lang.runtime.Redirection;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of every compiled script, whose top-level statements form {@link #run(String[])}.
 *
 * <p>Overriding {@link #print(Object)}, {@link #println(Object)} and {@link #println()} redirects
 * all that the script's own statements and functions print.
 */
public abstract class Script {
  // Made on first use: most scripts have no global variable and need not load the class.
  private volatile @Nullable Binding binding;

  /** Creates a script with a binding of its own. */
  protected Script() {}

  /** Creates a script that keeps its global variables in the given binding. */
  protected Script(Binding binding) {
    this.binding = Objects.requireNonNull(binding, "binding");
  }

  /** Runs the statements and returns the value of the last one, or null if it has none. */
  public abstract @Nullable Object run(String[] args);

  /** Runs the script without arguments. */
  public @Nullable Object run() {
    return run(new String[0]);
  }

  /** Returns the global variables. */
  public Binding getBinding() {
    Binding current = binding;
    return current != null ? current : createBinding();
  }

  private synchronized Binding createBinding() {
    Binding current = binding;
    if (current == null) {
      current = new Binding();
      binding = current;
    }
    return current;
  }

  /** Replaces the global variables. */
  public synchronized void setBinding(Binding binding) {
    this.binding = Objects.requireNonNull(binding, "binding");
  }

  /** Forwards to {@link Binding#getVariable}. */
  public @Nullable Object getVariable(String name) {
    return getBinding().getVariable(name);
  }

  /** Forwards to {@link Binding#setVariable}. */
  public void setVariable(String name, @Nullable Object value) {
    getBinding().setVariable(name, value);
  }

  /** Reads a line from the console, or else from standard input; null at the end of input. */
  public @Nullable String readLine() {
    return UserInput.readLine("");
  }

  /** Prints a prompt, formatted as by {@link String#format}, and reads a line. */
  @SuppressWarnings("AnnotateFormatMethod") // The library does not depend on that annotation.
  public @Nullable String readLine(String format, @Nullable Object... arguments) {
    return UserInput.readLine(String.format(format, arguments));
  }

  /** Reads a line as {@link #readLine()} does, but a console does not echo it. */
  public @Nullable String readPassword() {
    return UserInput.readPassword("");
  }

  /** Prints a prompt, formatted as by {@link String#format}, and reads a line without echo. */
  @SuppressWarnings("AnnotateFormatMethod") // The library does not depend on that annotation.
  public @Nullable String readPassword(String format, @Nullable Object... arguments) {
    return UserInput.readPassword(String.format(format, arguments));
  }

  /** Prints the value; an array of any type or depth shows its elements, as {@code [a, b]}. */
  public void print(@Nullable Object value) {
    printThroughBinding(value, false);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(boolean value) {
    print((Object) value);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(char value) {
    print((Object) value);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(int value) {
    print((Object) value);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(long value) {
    print((Object) value);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(float value) {
    print((Object) value);
  }

  /** Prints the value through {@link #print(Object)}. */
  public void print(double value) {
    print((Object) value);
  }

  /** Ends the line. */
  public void println() {
    printThroughBinding("", true);
  }

  /** Prints the value as {@link #print(Object)} does and ends the line. */
  public void println(@Nullable Object value) {
    printThroughBinding(value, true);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(boolean value) {
    println((Object) value);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(char value) {
    println((Object) value);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(int value) {
    println((Object) value);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(long value) {
    println((Object) value);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(float value) {
    println((Object) value);
  }

  /** Prints the value through {@link #println(Object)}. */
  public void println(double value) {
    println((Object) value);
  }

  // A lambda may run on a thread that knows nothing of the script's host, or after the script.
  private void printThroughBinding(@Nullable Object value, boolean endsLine) {
    Binding current = binding;
    Writer writer = current == null ? null : current.writer();
    try (Redirection redirection = writer == null ? null : Redirection.unlessOwnTo(writer)) {
      if (endsLine) {
        Printing.println(value);
      } else {
        Printing.print(value);
      }
    }
  }
}

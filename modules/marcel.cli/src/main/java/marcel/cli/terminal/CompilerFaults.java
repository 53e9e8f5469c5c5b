package marcel.cli.terminal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/**
 * Tells the user of a fault that is ours and not theirs.
 *
 * @param file the source being compiled
 * @param printsTraces whether to show the stack trace
 */
public record CompilerFaults(String file, boolean printsTraces) {
  /** Work in which an unchecked exception is a fault of the compiler. */
  public interface Work<T> {
    T run() throws CommandFailure;
  }

  public <T> T guard(Work<T> work) throws CommandFailure {
    try {
      return work.run();
    } catch (OutOfMemoryError _) {
      throw CommandFailure.failed(
          "out of memory while compiling " + file + "; allow more with JAVA_OPTS=-Xmx4g");
    } catch (StackOverflowError _) {
      throw CommandFailure.failed(
          "out of stack while compiling " + file + "; split its deepest code into functions");
    } catch (UncheckedIOException unreadableLibrary) {
      throw CommandFailure.failed(String.valueOf(unreadableLibrary.getMessage()));
    } catch (RuntimeException | Error fault) {
      throw report(fault);
    }
  }

  public CommandFailure report(Throwable fault) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    writer.println(
        "internal compiler error in "
            + file
            + ": "
            + fault.toString().lines().findFirst().orElse(""));
    if (printsTraces) {
      fault.printStackTrace(writer);
    } else {
      writer.println("This is a fault in Marcel. Please report it, with the trace that -p prints.");
    }
    return CommandFailure.failed(text.toString().stripTrailing());
  }
}

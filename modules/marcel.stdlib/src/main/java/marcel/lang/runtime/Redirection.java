package marcel.lang.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import marcel.lang.compile.Since;
import org.jspecify.annotations.Nullable;

/**
 * Sends {@code print} and {@code println} to a writer, from the thread that opens it and from the
 * threads created by that one, until it is closed. {@link System#out} is left alone.
 *
 * <p>The writer is flushed after each print and never closed. Redirections nest, and each is closed
 * by the thread that opened it.
 */
public final class Redirection implements AutoCloseable {
  private final Thread owner = Thread.currentThread();
  private final @Nullable Redirection outer = Printing.REDIRECTION.get();

  // Dropped on closing: a pool's thread that was created meanwhile holds this object for ever.
  private volatile @Nullable Writer writer;

  private Redirection(Writer writer) {
    this.writer = Objects.requireNonNull(writer, "writer");
  }

  /** Opens a redirection to the writer. */
  public static Redirection to(Writer writer) {
    Redirection redirection = new Redirection(writer);
    Printing.REDIRECTION.set(redirection);
    return redirection;
  }

  /** Opens a redirection to the writer, or returns null if this thread has opened one itself. */
  public static @Nullable Redirection unlessOwnTo(Writer writer) {
    Redirection current = Printing.REDIRECTION.get();
    return current != null && current.owner.equals(Thread.currentThread()) ? null : to(writer);
  }

  /** Returns whether what this thread prints goes to a writer. */
  @Since(2)
  public static boolean applies() {
    Redirection current = Printing.REDIRECTION.get();
    return current != null && current.writer != null;
  }

  /** Returns whether the text was written, which it is not once closed. */
  boolean write(String text, boolean endsLine) {
    Writer target = writer;
    if (target == null) {
      return false;
    }
    try {
      synchronized (target) {
        target.write(endsLine ? text + System.lineSeparator() : text);
        target.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }

  /** Restores what applied before. */
  @Override
  public void close() {
    if (writer != null) {
      writer = null;
      Printing.REDIRECTION.set(outer);
    }
  }
}

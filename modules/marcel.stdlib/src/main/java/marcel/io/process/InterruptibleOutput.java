package marcel.io.process;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeoutException;

/**
 * A program's output, as one thread hands it to another. Reading a pipe ends at neither a deadline
 * nor an interrupt, but reading this does. It holds little, so a slow reader slows the program.
 */
final class InterruptibleOutput extends InputStream {
  /** Carries a timeout or an interrupt through the readers, which pass only an IOException. */
  static final class Stopped extends IOException {
    private static final long serialVersionUID = 1;

    Stopped(Exception cause) {
      super(cause);
    }
  }

  private static final byte[] END = {};

  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(16);
  private final Deadline deadline;
  private byte[] chunk = {};
  private int next;
  private boolean hasEnded;

  InterruptibleOutput(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Runs on the other thread, to the end of the source. */
  void fill(InputStream source) throws IOException, InterruptedException {
    byte[] buffer = new byte[Pipeline.BUFFER_SIZE];
    try (source) {
      for (int count = source.read(buffer); count > 0; count = source.read(buffer)) {
        chunks.put(Arrays.copyOf(buffer, count));
      }
    } catch (IOException | RuntimeException | Error failure) {
      chunks.put(END); // The reader then asks this thread how it ended.
      throw failure;
    }
    chunks.put(END);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? chunk[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, chunk.length - next);
    System.arraycopy(chunk, next, buffer, offset, count);
    next += count;
    return count;
  }

  private boolean hasMore() throws Stopped {
    if (next == chunk.length && !hasEnded) {
      try {
        chunk = take();
      } catch (InterruptedException | TimeoutException e) {
        throw new Stopped(e);
      }
      next = 0;
      hasEnded = chunk.length == 0;
    }
    return !hasEnded;
  }

  private byte[] take() throws InterruptedException, TimeoutException {
    deadline.check();
    byte[] taken = chunks.poll(deadline.nanosLeft(), NANOSECONDS);
    if (taken == null) {
      throw new TimeoutException();
    }
    return taken;
  }
}

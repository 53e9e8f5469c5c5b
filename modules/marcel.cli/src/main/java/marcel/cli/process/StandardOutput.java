package marcel.cli.process;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output that tells of its first failure, which Java's keeps to itself. The program runs
 * on, but cannot end in success.
 */
public final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final PrintStream err = System.err;
  private final String command;
  private boolean hasFailed;

  private StandardOutput(String command) {
    this.command = command;
  }

  /** Replaces {@link System#out}. The message starts with the command's name. */
  public static void install(String command) {
    System.setOut(
        new PrintStream(
            new BufferedOutputStream(new StandardOutput(command)), true, System.out.charset()));
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      note(failure);
      throw failure;
    }
  }

  /** A network file system may tell of a full disk only now. */
  @Override
  public void close() throws IOException {
    try {
      out.close();
    } catch (IOException failure) {
      note(failure);
      throw failure;
    }
  }

  private void note(IOException failure) {
    // A reader that has seen enough, as in `marcl report.mcl | head`, is no fault.
    if (!hasFailed && !isPipe(failure)) {
      err.println(command + ": cannot write to standard output: " + failure.getMessage());
      FailingExit.arrange();
    }
    hasFailed = true;
  }

  /** The system words its message in the user's language, so that is only the last resort. */
  private static boolean isPipe(IOException failure) {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException _) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}

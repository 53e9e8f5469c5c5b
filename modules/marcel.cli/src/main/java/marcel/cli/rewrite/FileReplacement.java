package marcel.cli.rewrite;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.SourceText;

/** Replaces the content of a user's own file: at every moment it is whole, old or new. */
public final class FileReplacement {
  private FileReplacement() {}

  /** Gives a source file a new text, in the encoding of its {@code original} content. */
  static void write(String name, byte[] original, String text, Terminal terminal)
      throws CommandFailure {
    Path file = terminal.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw CommandFailure.failed("cannot write " + name + ": it is not a regular file");
    }
    try {
      write(file, original, SourceText.encodeLike(original, text));
    } catch (IOException e) {
      throw CommandFailure.failed("cannot write " + name + ": " + CommandFailure.reason(e));
    }
  }

  /** A link stays a link, and the file keeps its owner and permissions. */
  public static void write(Path file, byte[] original, byte[] replacement) throws IOException {
    Path target = file.toRealPath();
    // A rename would get round the file's own protection.
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft =
        target.resolveSibling(".marcl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      Files.copy(target, draft, COPY_ATTRIBUTES);
      Files.write(draft, replacement, WRITE, TRUNCATE_EXISTING, SYNC);
      if (!Arrays.equals(Files.readAllBytes(target), original)) {
        throw new IOException("it was changed meanwhile");
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

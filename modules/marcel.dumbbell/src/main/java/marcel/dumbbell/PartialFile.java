package marcel.dumbbell;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.aether.spi.io.PathProcessor;

/**
 * A download that is not yet whole. Beside it lies an empty file that its process keeps locked. The
 * system lets go of that however the process ends, which tells others that both are abandoned.
 */
final class PartialFile implements PathProcessor.CollocatedTempFile {
  private static final String MARK = ".dumbbell-";
  private static final String LOCK = ".lock";
  private static final String DATA = ".tmp";

  /** Closing any channel to a file frees this process's lock on it, so these are never tried. */
  private static final Set<Path> OWN_LOCKS = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path lockFile;
  private final FileChannel lock;
  private volatile boolean isWhole;

  PartialFile(Path target) throws IOException {
    this.target = target;
    lockFile = Path.of(target.toAbsolutePath() + MARK + randomName() + LOCK);
    OWN_LOCKS.add(lockFile);
    lock = FileChannel.open(lockFile, CREATE_NEW, WRITE);
    try {
      lock.lock();
    } catch (IOException _) {
      // On a file system without locks, no one can take the file for abandoned either.
    }
  }

  private static String randomName() {
    return Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
  }

  /** Deletes what killed processes have left in a folder. */
  static void deleteAbandonedIn(Path folder) throws IOException {
    try (DirectoryStream<Path> locks = Files.newDirectoryStream(folder, "*" + MARK + "*" + LOCK)) {
      for (Path lockFile : locks) {
        if (!OWN_LOCKS.contains(lockFile)) {
          deleteIfAbandoned(lockFile);
        }
      }
    }
  }

  private static void deleteIfAbandoned(Path lockFile) {
    try (FileChannel channel = FileChannel.open(lockFile, WRITE)) {
      if (channel.tryLock() != null) {
        delete(lockFile);
      }
    } catch (IOException | OverlappingFileLockException _) {
      // It has just gone, or is not ours to delete.
    }
  }

  /** Deletes the files of this process, which is about to end. */
  static void deleteOwn() {
    OWN_LOCKS.forEach(PartialFile::delete);
  }

  /** A file that cannot be deleted is no reason to fail. */
  private static void delete(Path lockFile) {
    dataOf(lockFile).toFile().delete();
    lockFile.toFile().delete();
  }

  private static Path dataOf(Path lockFile) {
    String name = lockFile.toString();
    return Path.of(name.substring(0, name.length() - LOCK.length()) + DATA);
  }

  @Override
  public Path getPath() {
    return dataOf(lockFile);
  }

  /** The resolver may go on writing until it closes the file, so that is when it moves. */
  @Override
  public void move() {
    isWhole = true;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (isWhole) {
        Files.move(getPath(), target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      delete(lockFile);
      OWN_LOCKS.remove(lockFile);
    }
  }
}

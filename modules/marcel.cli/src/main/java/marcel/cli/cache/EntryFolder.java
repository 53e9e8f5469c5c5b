package marcel.cli.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * Keeps entries in a folder that only the user can enter, since an entry is code. It takes no lock:
 * a file appears whole or not at all, and has a checksum against whatever a crash leaves behind.
 *
 * <p>The entries are spread over buckets that each keep their own bounds, so that a write looks at
 * a few files, however full the cache is.
 */
final class EntryFolder {
  static final int BUCKETS = 16;
  static final int ENTRIES_PER_BUCKET = 32;
  static final int BYTES_PER_BUCKET = 8 << 20;

  private static final String HINTS = "hints";
  private static final int GROUP_AND_OTHERS = 0b000_111_111;
  private static final Set<PosixFilePermission> PRIVATE_FILE = Set.of(OWNER_READ, OWNER_WRITE);
  private static final Set<PosixFilePermission> PRIVATE_FOLDER =
      Set.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE);

  private record Stored(File file, long size, long lastUse) implements Comparable<Stored> {
    @Override
    public int compareTo(Stored other) {
      return Long.compare(lastUse, other.lastUse);
    }
  }

  private final Path folder;
  private final String user;

  EntryFolder(Path folder, String user) {
    this.folder = folder;
    this.user = user;
  }

  static int checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }

  /** {@return what was last written to this slot, if it is still there and whole} */
  Optional<byte[]> read(int slot) throws IOException {
    File file = fileOf(slot).toFile();
    if (!file.isFile() || file.length() > BYTES_PER_BUCKET || !isPrivate()) {
      return Optional.empty();
    }
    try (InputStream stream = new FileInputStream(file)) {
      EntryReader in = new EntryReader(stream.readAllBytes());
      byte[] entry = in.bytes();
      file.setLastModified(System.currentTimeMillis());
      return in.number() == checksum(entry) ? Optional.of(entry) : Optional.empty();
    }
  }

  void write(int slot, byte[] entry) throws IOException {
    byte[] content = new EntryWriter().bytes(entry).number(checksum(entry)).toBytes();
    write(bucketOf(slot), fileOf(slot), content);
  }

  /** Hints have a bucket of their own. The launcher reads them, so they have no checksum. */
  void writeHint(String name, byte[] content) throws IOException {
    write(folder.resolve(HINTS), folder.resolve(HINTS).resolve(name), content);
  }

  /** {@return the folder of the start-up caches for users' jars, which lies beside this one} */
  Path jarCaches() {
    return folder.resolveSibling("aot-jars");
  }

  void removeHint(String name) {
    folder.resolve(HINTS).resolve(name).toFile().delete();
  }

  private void write(Path bucket, Path file, byte[] content) throws IOException {
    if (content.length > BYTES_PER_BUCKET || !open(bucket)) {
      return;
    }
    // A draft that a killed process leaves behind is evicted like any entry.
    Path draft = bucket.resolve("draft-" + Long.toHexString(System.nanoTime()));
    OutputStream out =
        Channels.newOutputStream(
            Files.newByteChannel(
                draft,
                Set.of(CREATE_NEW, WRITE),
                PosixFilePermissions.asFileAttribute(PRIVATE_FILE)));
    try {
      try (out) {
        out.write(content);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
    evict(bucket.toFile());
  }

  private Path bucketOf(int slot) {
    return folder.resolve(Integer.toHexString(Math.floorMod(slot, BUCKETS)));
  }

  private Path fileOf(int slot) {
    return bucketOf(slot).resolve(Integer.toHexString(slot));
  }

  /** Makes the folders that are missing, and tells whether the bucket may be written to. */
  private boolean open(Path bucket) throws IOException {
    if (!folder.toFile().exists()) {
      Path above = folder;
      while (above != null && !above.toFile().exists()) {
        above = above.getParent();
      }
      // Under sudo, HOME can be another user's; a folder made there would shut its owner out.
      if (above == null || !isOwn(above)) {
        return false;
      }
      create(folder);
    }
    if (!isPrivate()) {
      return false;
    }
    if (!bucket.toFile().exists()) {
      create(bucket);
    }
    return true;
  }

  static void create(Path path) throws IOException {
    Files.createDirectories(path, PosixFilePermissions.asFileAttribute(PRIVATE_FOLDER));
  }

  private boolean isPrivate() throws IOException {
    // A set of permissions is an EnumSet, whose first use starts up reflection.
    int mode = (Integer) Files.getAttribute(folder, "unix:mode");
    return (mode & GROUP_AND_OTHERS) == 0 && isOwn(folder);
  }

  private boolean isOwn(Path path) throws IOException {
    // A container's user may have no name. That is not root, so no other's private folder opens.
    return user.equals("?") || Files.getOwner(path).getName().equals(user);
  }

  /** Deletes the least recently used files until the bucket is within its bounds. */
  private static void evict(File bucket) {
    File[] files = bucket.listFiles();
    List<Stored> all = new ArrayList<>();
    long size = 0;
    for (File file : files == null ? new File[0] : files) {
      all.add(new Stored(file, file.length(), file.lastModified()));
      size += all.getLast().size();
    }
    Collections.sort(all);
    while (all.size() > ENTRIES_PER_BUCKET || size > BYTES_PER_BUCKET) {
      Stored oldest = all.removeFirst();
      oldest.file().delete();
      size -= oldest.size();
    }
  }
}

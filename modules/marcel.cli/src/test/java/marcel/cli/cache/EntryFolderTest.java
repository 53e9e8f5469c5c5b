package marcel.cli.cache;

import static marcel.cli.cache.EntryFolder.BUCKETS;
import static marcel.cli.cache.EntryFolder.BYTES_PER_BUCKET;
import static marcel.cli.cache.EntryFolder.ENTRIES_PER_BUCKET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryFolderTest {
  private static final byte[] ENTRY = {1, 2, 3, 4, 5};

  private Path path;
  private EntryFolder folder;

  @BeforeEach
  void choose(@TempDir Path home) {
    path = home.resolve("cache/scripts");
    folder = new EntryFolder(path, System.getProperty("user.name"));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> paths = Files.walk(path)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  private boolean isReadable() {
    try {
      return folder.read(0).isPresent();
    } catch (IOException _) {
      return false;
    }
  }

  private static String permissions(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @Test
  void noChangedByteAndNoShorterFileIsRead() throws IOException {
    folder.write(0, ENTRY);
    assertThat(folder.read(0)).contains(ENTRY);
    Path file = files().getFirst();
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      Files.write(file, Arrays.copyOf(whole, i));
      assertThat(isReadable()).as("cut at %d", i).isFalse();
      byte[] changed = whole.clone();
      changed[i] = (byte) ~changed[i];
      Files.write(file, changed);
      assertThat(isReadable()).as("changed at %d", i).isFalse();
    }
  }

  @Test
  void readersAlwaysFindOneWritersWholeEntry() throws Exception {
    List<Future<?>> runs = new ArrayList<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (byte writer = 1; writer <= 4; writer++) {
        byte[] entry = new byte[writer * 50_000];
        Arrays.fill(entry, writer);
        runs.add(threads.submit(() -> writeAndReadOften(entry)));
      }
    }
    for (Future<?> run : runs) {
      run.get();
    }
    assertThat(files()).hasSize(1);
  }

  private Void writeAndReadOften(byte[] entry) throws IOException {
    for (int i = 0; i < 50; i++) {
      folder.write(0, entry);
      Optional<byte[]> found = folder.read(0);
      assertThat(found).hasValueSatisfying(read -> assertThat(read).hasSize(read[0] * 50_000));
    }
    return null;
  }

  @Test
  void aFailedWriteLeavesNoDraft() throws IOException {
    folder.write(0, ENTRY);
    Files.createDirectories(files().getFirst().resolveSibling("10/in the way"));
    assertThatIOException().isThrownBy(() -> folder.write(0x10, ENTRY));
    assertThat(files()).hasSize(1);
  }

  @Test
  void isPrivateAndIsNotUsedOtherwise() throws IOException {
    folder.write(0, ENTRY);
    assertThat(permissions(path)).isEqualTo("rwx------");
    assertThat(permissions(files().getFirst())).isEqualTo("rw-------");

    EntryFolder anothers = new EntryFolder(path, "someone else");
    assertThat(anothers.read(0)).isEmpty();
    anothers.write(1, ENTRY);

    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwx---"));
    assertThat(folder.read(0)).isEmpty();
    folder.write(2, ENTRY);
    assertThat(files()).hasSize(1);
  }

  @Test
  void makesNoFolderInAnothersHome() throws IOException {
    new EntryFolder(path, "someone else").write(0, ENTRY);
    assertThat(path.getParent()).doesNotExist();
  }

  @Test
  void keepsABoundedNumberAndDropsTheLeastRecentlyUsed() throws IOException {
    int bound = BUCKETS * ENTRIES_PER_BUCKET;
    for (int slot = 0; slot < bound; slot++) {
      folder.write(slot, ENTRY);
    }
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    assertThat(folder.read(0)).isPresent();
    for (int slot = bound; slot < 2 * bound - BUCKETS; slot++) {
      folder.write(slot, ENTRY);
    }
    assertThat(files()).hasSize(bound);
    assertThat(folder.read(0)).isPresent();
    assertThat(folder.read(BUCKETS)).isEmpty();
  }

  @Test
  void keepsABoundedSize() throws IOException {
    for (int i = 0; i < 4; i++) {
      folder.write(i * BUCKETS, new byte[BYTES_PER_BUCKET / 3]);
    }
    folder.write(1, new byte[BYTES_PER_BUCKET]);
    assertThat(files()).hasSize(2);
  }
}

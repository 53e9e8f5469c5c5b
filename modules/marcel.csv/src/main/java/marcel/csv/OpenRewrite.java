package marcel.csv;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A file that has an open writer, and the readers that are taking rows from it meanwhile. Closing
 * cannot see that a script has failed, but it can see that such a reader never got to the end.
 */
final class OpenRewrite {
  private static final AtomicReference<List<OpenRewrite>> OPEN = new AtomicReference<>(List.of());

  private final File file;
  private final Set<Reading> readings = ConcurrentHashMap.newKeySet();

  /** One reader's progress through a file. */
  static final class Reading {
    private final File file;
    private List<OpenRewrite> known = List.of();
    private volatile boolean isFinished;

    Reading(File file) {
      this.file = file;
    }

    /** To be called before each read. */
    @SuppressWarnings("ReferenceEquality") // The list is replaced whenever it changes.
    void advance() {
      List<OpenRewrite> open = OPEN.get();
      if (open != known) {
        known = open;
        for (OpenRewrite rewrite : open) {
          if (isSame(rewrite.file, file)) {
            rewrite.readings.add(this);
          }
        }
      }
    }

    void finish() {
      isFinished = true;
    }
  }

  private OpenRewrite(File file) {
    this.file = file;
  }

  static OpenRewrite begin(File file) {
    OpenRewrite rewrite = new OpenRewrite(file);
    OPEN.updateAndGet(
        open -> {
          List<OpenRewrite> more = new ArrayList<>(open);
          more.add(rewrite);
          return more;
        });
    return rewrite;
  }

  /** {@return whether the file has rows that a reader has not reached} */
  boolean end() {
    OPEN.updateAndGet(open -> open.stream().filter(other -> !equals(other)).toList());
    return readings.stream().anyMatch(reading -> !reading.isFinished);
  }

  private static boolean isSame(File first, File second) {
    try {
      return Files.isSameFile(first.toPath(), second.toPath());
    } catch (IOException missing) {
      return false;
    }
  }
}

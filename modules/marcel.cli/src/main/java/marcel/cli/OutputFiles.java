package marcel.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a build's files together. Each is drafted under another name, and none is renamed until
 * all are drafted, so a full disk or a closed folder leaves the earlier build as it was.
 */
final class OutputFiles {
  private final List<Path> sources;
  private final Map<Path, byte[]> contents = new LinkedHashMap<>();

  OutputFiles(List<Path> sources) {
    this.sources = sources;
  }

  void add(Path target, byte[] bytes) throws Refusal {
    if (contents.put(target, bytes) != null) {
      throw cannotWrite(target, "two outputs have that name");
    }
  }

  void write() throws Refusal {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (var file : contents.entrySet()) {
        Path target = file.getKey();
        Path draft =
            target.resolveSibling(
                ".marcl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        drafts.put(draft, target);
        writeDraft(draft, target, file.getValue());
      }
      for (var draft : drafts.entrySet()) {
        rename(draft.getKey(), draft.getValue());
      }
    } catch (Refusal refusal) {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
      throw refusal;
    }
  }

  private void writeDraft(Path draft, Path target, byte[] bytes) throws Refusal {
    try {
      if (Files.isDirectory(target)) {
        throw cannotWrite(target, "a folder has that name");
      }
      for (Path source : Files.exists(target) ? sources : List.<Path>of()) {
        if (Files.isSameFile(target, source)) {
          throw cannotWrite(target, "it is the source file");
        }
      }
      Path folder = draft.getParent();
      if (folder != null) {
        Files.createDirectories(folder);
      }
      Files.write(draft, bytes, CREATE_NEW);
    } catch (IOException e) {
      throw cannotWrite(target, Refusal.reason(e));
    }
  }

  private static void rename(Path draft, Path target) throws Refusal {
    try {
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(target, Refusal.reason(e));
    }
  }

  private static Refusal cannotWrite(Path target, String reason) {
    return Refusal.failed("cannot write " + target + ": " + reason);
  }
}

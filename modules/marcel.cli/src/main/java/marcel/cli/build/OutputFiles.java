package marcel.cli.build;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import marcel.cli.terminal.CommandFailure;

/**
 * Writes a build's files together. Each is drafted under another name, and none is renamed until
 * all are drafted, so a full disk or a closed folder leaves the earlier build as it was.
 */
final class OutputFiles {
  private final List<Path> sources;
  private final Map<Path, byte[]> contents = new LinkedHashMap<>();
  private final Set<Object> sourceIdentities = new HashSet<>();
  private final Set<Path> madeFolders = new HashSet<>();

  OutputFiles(List<Path> sources) {
    this.sources = sources;
  }

  void add(Path target, byte[] bytes) throws CommandFailure {
    if (contents.put(target, bytes) != null) {
      throw cannotWrite(target, "two outputs have that name");
    }
  }

  void write() throws CommandFailure {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    List<Path> unchanged = new ArrayList<>();
    try {
      for (var file : contents.entrySet()) {
        Path target = file.getKey();
        if (holds(target, file.getValue())) {
          unchanged.add(target);
          continue;
        }
        Path draft =
            target.resolveSibling(
                ".marcl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        drafts.put(draft, target);
        writeDraft(draft, target, file.getValue());
      }
      for (var draft : drafts.entrySet()) {
        rename(draft.getKey(), draft.getValue());
      }
    } catch (CommandFailure failed) {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
      throw failed;
    }
    // Replacing a file makes the system flush it, which is slow. A tool like make needs only a
    // date.
    long now = System.currentTimeMillis();
    for (Path target : unchanged) {
      target.toFile().setLastModified(now);
    }
  }

  /** Whether the target has these bytes already. It refuses one that must not be replaced. */
  private boolean holds(Path target, byte[] bytes) throws CommandFailure {
    if (!Files.exists(target)) {
      return false;
    }
    try {
      BasicFileAttributes existing = Files.readAttributes(target, BasicFileAttributes.class);
      if (existing.isDirectory()) {
        throw cannotWrite(target, "a folder has that name");
      }
      if (sourceIdentities().contains(identity(target, existing))) {
        throw cannotWrite(target, "it is the source file");
      }
      return existing.size() == bytes.length
          && Files.isReadable(target)
          && Arrays.equals(Files.readAllBytes(target), bytes);
    } catch (IOException e) {
      throw cannotWrite(target, CommandFailure.reason(e));
    }
  }

  private Set<Object> sourceIdentities() throws IOException {
    if (sourceIdentities.isEmpty()) {
      for (Path source : sources) {
        sourceIdentities.add(
            identity(source, Files.readAttributes(source, BasicFileAttributes.class)));
      }
    }
    return sourceIdentities;
  }

  private static Object identity(Path file, BasicFileAttributes attributes) throws IOException {
    return attributes.fileKey() == null ? file.toRealPath() : attributes.fileKey();
  }

  private void writeDraft(Path draft, Path target, byte[] bytes) throws CommandFailure {
    try {
      Path folder = draft.getParent();
      if (folder != null && madeFolders.add(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(draft, bytes, CREATE_NEW);
    } catch (IOException e) {
      throw cannotWrite(target, CommandFailure.reason(e));
    }
  }

  private static void rename(Path draft, Path target) throws CommandFailure {
    try {
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(target, CommandFailure.reason(e));
    }
  }

  private static CommandFailure cannotWrite(Path target, String reason) {
    return CommandFailure.failed("cannot write " + target + ": " + reason);
  }
}

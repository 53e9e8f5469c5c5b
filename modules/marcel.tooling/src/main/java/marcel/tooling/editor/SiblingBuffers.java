package marcel.tooling.editor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marcel.compiler.program.Project;
import marcel.compiler.program.SiblingPaths;
import marcel.lexer.Source;

/** Finds siblings among the buffers, and remembers what it saw at each place that it tried. */
final class SiblingBuffers implements Project.Siblings {
  private final Buffers buffers;
  private final Map<String, Optional<Source>> seen = new ConcurrentHashMap<>();

  SiblingBuffers(Buffers buffers) {
    this.buffers = buffers;
  }

  @Override
  public List<Source> find(Source origin, String ownPackage, String binaryName) {
    Path folder = Buffers.folderOf(origin).orElse(null);
    if (folder == null) {
      return List.of();
    }
    try {
      Path file = SiblingPaths.of(folder.toFile(), folder, ownPackage, binaryName).toPath();
      return seen.computeIfAbsent(file.normalize().toString(), buffers::read).stream().toList();
    } catch (InvalidPathException _) {
      return List.of();
    }
  }

  /** {@return whether every search would end as it did} */
  boolean areAsIn(Buffers later) {
    return seen.entrySet().stream()
        .allMatch(place -> later.read(place.getKey()).equals(place.getValue()));
  }
}

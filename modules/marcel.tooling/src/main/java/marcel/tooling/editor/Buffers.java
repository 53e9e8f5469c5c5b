package marcel.tooling.editor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import marcel.compiler.program.SourceText;
import marcel.compiler.project.SiblingPaths;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;

/**
 * The files as the user sees them at one moment: the editor's texts, over those on disk. A source
 * whose name is an absolute path stands for that file; any other has no siblings.
 */
public final class Buffers {
  /** Nothing but the disk. */
  public static final Buffers NONE = new Buffers(Map.of(), Set.of());

  /** As for the compiler. */
  private static final long LARGEST_FILE = 64 << 20;

  private final Map<String, Source> open;
  private final Set<String> deleted;

  private Buffers(Map<String, Source> open, Set<String> deleted) {
    this.open = open;
    this.deleted = deleted;
  }

  /** {@return these, with this text for its file} */
  public Buffers with(Source source) {
    Map<String, Source> all = new LinkedHashMap<>(open);
    all.put(source.name(), source);
    return new Buffers(all, deleted);
  }

  /** {@return these, with the disk's text for this file again} */
  public Buffers closing(String name) {
    Map<String, Source> all = new LinkedHashMap<>(open);
    all.remove(name);
    return new Buffers(all, deleted);
  }

  /** {@return these, as if the file did not exist} */
  Buffers deleting(String name) {
    Set<String> all = new HashSet<>(deleted);
    all.add(name);
    return new Buffers(closing(name).open, all);
  }

  /** {@return the editor's texts} */
  public List<Source> open() {
    return List.copyOf(open.values());
  }

  /** {@return the editor's text of a file, if it has one} */
  public Optional<Source> opened(String name) {
    return Optional.ofNullable(open.get(name));
  }

  /** {@return the text of a file, unless it is missing or is not text} */
  Optional<Source> read(String name) {
    if (open.containsKey(name) || deleted.contains(name)) {
      return opened(name);
    }
    File file = new File(name);
    if (!file.isFile() || file.length() >= LARGEST_FILE) {
      return Optional.empty();
    }
    try {
      Diagnosed<Source> decoded = SourceText.decode(name, Files.readAllBytes(file.toPath()));
      return decoded.hasErrors() ? Optional.empty() : Optional.of(decoded.artifact());
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  /** {@return the names of the source files in a folder, saved or not} */
  Set<String> namesIn(Path folder) {
    Set<String> names = new TreeSet<>();
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      names.add(file.getPath());
    }
    for (Source source : open.values()) {
      if (folderOf(source).equals(Optional.of(folder))) {
        names.add(source.name());
      }
    }
    names.removeIf(name -> !name.endsWith(SiblingPaths.EXTENSION));
    return names;
  }

  static Optional<Path> folderOf(Source source) {
    try {
      Path path = Path.of(source.name());
      return path.isAbsolute() ? Optional.ofNullable(path.getParent()) : Optional.empty();
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  /** {@return a source's folder, then that of its target if it is a link} */
  static List<Path> siblingFoldersOf(Source source) {
    List<Path> folders = new ArrayList<>();
    folderOf(source)
        .ifPresent(
            own -> {
              folders.add(own);
              SiblingPaths.folderOfTarget(Path.of(source.name())).ifPresent(folders::add);
            });
    return folders;
  }

  /** {@return a file's name without its folder and extension} */
  static String stemOf(String name) {
    String file = new File(name).getName();
    return file.endsWith(SiblingPaths.EXTENSION)
        ? file.substring(0, file.length() - SiblingPaths.EXTENSION.length())
        : file;
  }
}

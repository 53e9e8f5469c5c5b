package marcel.cli.build;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.SiblingPaths;
import marcel.compiler.project.Siblings;
import marcel.lexer.Source;

/** Reads the siblings of a command's sources. */
public final class SiblingFiles implements Siblings {
  private final List<Source> given;
  private final Terminal terminal;
  private final Set<Path> givenFiles = new HashSet<>();
  private final Map<Path, String> skipped = new LinkedHashMap<>();

  public SiblingFiles(List<Source> given, Terminal terminal) {
    this.given = given;
    this.terminal = terminal;
  }

  @Override
  public List<String> foldersOf(Source source) {
    File file = new File(source.name());
    List<String> folders =
        new ArrayList<>(List.of(Objects.requireNonNullElse(file.getParent(), "")));
    Optional<Path> ofTarget = SiblingPaths.folderOfTarget(locate(file).toPath());
    if (ofTarget.isPresent()) {
      folders.add(ofTarget.get().toString());
    }
    return folders;
  }

  @Override
  public Optional<Source> find(Place place, String binaryName) {
    File folder = place.folder().isEmpty() ? null : new File(place.folder());
    File candidate =
        SiblingPaths.of(
            folder, locate(new File(folder, ".")).toPath(), place.packageName(), binaryName);
    if (!locate(candidate).isFile() || isGiven(locate(candidate))) {
      return Optional.empty();
    }
    try {
      return Optional.of(SourceFile.read(nameOf(candidate), locate(candidate).toPath()));
    } catch (CommandFailure unreadable) {
      skipped.putIfAbsent(SourceFile.identity(locate(candidate).toPath()), nameOf(candidate));
      return Optional.empty();
    }
  }

  /** Not done while searching, since a search on the cache's behalf may have to be made again. */
  public void warnOfSkipped() {
    for (String name : skipped.values()) {
      terminal.warn(name + " is skipped, because it cannot be read as text");
    }
  }

  private boolean isGiven(File file) {
    if (givenFiles.isEmpty()) {
      for (Source source : given) {
        givenFiles.add(SourceFile.identity(terminal.folder().resolve(source.name())));
      }
    }
    return givenFiles.contains(SourceFile.identity(file.toPath()));
  }

  // A File, unlike a Path, takes any name that a program may mention.
  private File locate(File file) {
    return file.isAbsolute()
        ? file
        : new File(terminal.folder().toFile().getAbsoluteFile(), file.getPath());
  }

  private String nameOf(File file) {
    Path plain = file.toPath().normalize();
    // Behind a linked folder, dropping ".." would name another file.
    boolean isSame =
        SourceFile.identity(terminal.folder().resolve(plain))
            .equals(SourceFile.identity(locate(file).toPath()));
    return isSame ? plain.toString() : file.getPath();
  }
}

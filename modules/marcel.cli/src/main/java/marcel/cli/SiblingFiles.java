package marcel.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.program.Project;
import marcel.lexer.Source;
import org.jspecify.annotations.Nullable;

/** Finds a class in the file of its name, in the folder of its package, as {@code java} does. */
final class SiblingFiles implements Project.Siblings {
  private final List<Source> given;
  private final Terminal terminal;
  private final Set<Path> givenFiles = new HashSet<>();
  private final List<String> skipped = new ArrayList<>();

  SiblingFiles(List<Source> given, Terminal terminal) {
    this.given = given;
    this.terminal = terminal;
  }

  @Override
  public List<Source> find(Source origin, String ownPackage, String binaryName) {
    File folder = new File(origin.name()).getParentFile();
    int dot = binaryName.lastIndexOf('.');
    boolean isBeside = binaryName.substring(0, Math.max(0, dot)).equals(ownPackage);
    String file =
        isBeside
            ? binaryName.substring(dot + 1)
            : wayToRoot(folder, ownPackage) + binaryName.replace('.', '/');
    File candidate = new File(folder, file + SourceTree.EXTENSION);
    List<Source> found = new ArrayList<>();
    if (locate(candidate).isFile() && !isGiven(locate(candidate))) {
      try {
        found.add(SourceFile.read(nameOf(candidate), locate(candidate).toPath()));
      } catch (Refusal unreadable) {
        skipped.add(nameOf(candidate));
      }
    }
    return found;
  }

  /** Not done while searching, since a search on the cache's behalf may have to be made again. */
  void warnOfSkipped() {
    for (String name : skipped) {
      terminal.warn(name + " is skipped, because it cannot be read as text");
    }
  }

  /** The root lies above the package's folders; without those, it is the file's own folder. */
  private String wayToRoot(@Nullable File folder, String ownPackage) {
    if (ownPackage.isEmpty()) {
      return "";
    }
    String packageFolder = ownPackage.replace('.', File.separatorChar);
    String path = locate(new File(folder, ".")).toPath().normalize().toString();
    return path.endsWith(File.separator + packageFolder)
        ? "../".repeat(ownPackage.split("\\.", -1).length)
        : "";
  }

  private boolean isGiven(File file) {
    if (givenFiles.isEmpty()) {
      for (Source source : given) {
        givenFiles.add(SourceTree.identity(terminal.folder().resolve(source.name())));
      }
    }
    return givenFiles.contains(SourceTree.identity(file.toPath()));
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
        SourceTree.identity(terminal.folder().resolve(plain))
            .equals(SourceTree.identity(locate(file).toPath()));
    return isSame ? plain.toString() : file.getPath();
  }
}

package marcel.cli.build;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.Project;
import marcel.compiler.program.SiblingPaths;
import marcel.lexer.Source;

/** Reads the siblings of a command's sources. */
public final class SiblingFiles implements Project.Siblings {
  private final List<Source> given;
  private final Terminal terminal;
  private final Set<Path> givenFiles = new HashSet<>();
  private final List<String> skipped = new ArrayList<>();

  public SiblingFiles(List<Source> given, Terminal terminal) {
    this.given = given;
    this.terminal = terminal;
  }

  @Override
  public List<Source> find(Source origin, String ownPackage, String binaryName) {
    File folder = new File(origin.name()).getParentFile();
    File candidate =
        SiblingPaths.of(folder, locate(new File(folder, ".")).toPath(), ownPackage, binaryName);
    List<Source> found = new ArrayList<>();
    if (locate(candidate).isFile() && !isGiven(locate(candidate))) {
      try {
        found.add(SourceFile.read(nameOf(candidate), locate(candidate).toPath()));
      } catch (CommandFailure unreadable) {
        skipped.add(nameOf(candidate));
      }
    }
    return found;
  }

  /** Not done while searching, since a search on the cache's behalf may have to be made again. */
  public void warnOfSkipped() {
    for (String name : skipped) {
      terminal.warn(name + " is skipped, because it cannot be read as text");
    }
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

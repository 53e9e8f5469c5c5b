package marcel.tooling.editor;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.compiler.project.SiblingPaths;
import marcel.lexer.Source;
import marcel.parser.Cst;

/** Finds the files whose programs may hold a given file, without checking any. */
final class Dependents {
  /** Enough for any project, and an end to the search for a script in a home folder. */
  private static final int MOST_FOLDERS = 50_000;

  private final Buffers buffers;
  private final Map<Path, List<Source>> filesByRoot = new HashMap<>();
  private boolean isComplete = true;

  Dependents(Buffers buffers) {
    this.buffers = buffers;
  }

  /** {@return whether every folder that could hold one has been searched} */
  boolean isComplete() {
    return isComplete;
  }

  /** A sibling is found by the name of its class, so a file that needs one holds that name. */
  List<Source> of(Cst.File file) {
    List<String> names = CheckedFile.classesOf(file);
    if (names.isEmpty()) {
      return List.of();
    }
    List<Source> found = new ArrayList<>();
    List<Source> others = new ArrayList<>(around(file));
    for (int i = 0; i < names.size(); i++) {
      for (Iterator<Source> rest = others.iterator(); rest.hasNext(); ) {
        Source other = rest.next();
        if (hasWord(other, names.get(i))) {
          rest.remove();
          found.add(other);
          names.add(Buffers.stemOf(other.name()));
        }
      }
    }
    return found;
  }

  /** {@return the sources under the root of a file's package} */
  List<Source> around(Cst.File file) {
    return Buffers.folderOf(file.source())
        .map(folder -> folder.resolve(SiblingPaths.wayToRoot(folder, SiblingPaths.packageOf(file))))
        .map(root -> filesByRoot.computeIfAbsent(root.normalize(), this::filesUnder))
        .orElse(List.of());
  }

  static boolean hasWord(Source source, String word) {
    String text = source.text();
    for (int at = text.indexOf(word);
        at >= 0 && at < text.length();
        at = text.indexOf(word, at + 1)) {
      if (!isLetterAt(text, at - 1) && !isLetterAt(text, at + word.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLetterAt(String text, int index) {
    return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
  }

  private List<Source> filesUnder(Path root) {
    List<Source> sources = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    for (int count = 0; count < MOST_FOLDERS && !folders.isEmpty(); count++) {
      Path folder = folders.remove();
      buffers.namesIn(folder).forEach(name -> buffers.read(name).ifPresent(sources::add));
      for (Source open : buffers.open()) {
        // A script that is run as a command has no extension.
        if (!open.name().endsWith(SiblingPaths.EXTENSION)
            && Buffers.folderOf(open).equals(Optional.of(folder))) {
          sources.add(open);
        }
      }
      try (DirectoryStream<Path> inside = Files.newDirectoryStream(folder, Dependents::isPackage)) {
        inside.forEach(folders::add);
      } catch (IOException | DirectoryIteratorException _) {
        // The compiler, run by the same user, could not read it either.
      }
    }
    isComplete &= folders.isEmpty();
    return sources;
  }

  private static boolean isPackage(Path path) {
    return String.valueOf(path.getFileName()).codePoints().allMatch(Character::isJavaIdentifierPart)
        && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }
}

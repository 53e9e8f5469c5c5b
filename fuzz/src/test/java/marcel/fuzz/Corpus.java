package marcel.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The compiler's own cases, which people wrote and which reach corners that no generator does. */
public final class Corpus {
  private static final Path CASES =
      Path.of(System.getProperty("marcel.corpus", "../modules/marcel.compiler/src/test/cases"));

  /** A long program takes longer to compile, and one slip in it tells no more. */
  private static final int LONGEST = 2_500;

  private Corpus() {}

  /** The text of every case, by its path. */
  public static SortedMap<Path, String> allCases() {
    return read(CASES, ".mcl");
  }

  /** The same for the cases that have a library, a script and a result in one file. */
  public static SortedMap<Path, String> libraryCases() {
    return read(CASES.resolveSibling("libraries"), ".txt");
  }

  public static boolean isShort(String program) {
    return program.length() <= LONGEST;
  }

  /** The cases that are worth mutating. */
  static List<String> cases() {
    return allCases().values().stream().filter(Corpus::isShort).toList();
  }

  private static SortedMap<Path, String> read(Path folder, String extension) {
    SortedMap<Path, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(extension)).toList()) {
        texts.put(folder.relativize(file), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }
}

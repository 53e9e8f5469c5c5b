package marcel.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The compiler's own cases, which people wrote and which reach corners that no generator does. */
final class Corpus {
  /** A long program takes longer to compile, and one slip in it tells no more. */
  private static final int LONGEST = 2_500;

  private Corpus() {}

  static List<String> cases() {
    Path folder =
        Path.of(System.getProperty("marcel.corpus", "../modules/marcel.compiler/src/test/cases"));
    List<String> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".mcl")).sorted().toList()) {
        if (Files.size(file) <= LONGEST) {
          programs.add(Files.readString(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return programs;
  }
}

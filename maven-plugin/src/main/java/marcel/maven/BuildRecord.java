package marcel.maven;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the last build of a source set did, kept as one value a line.
 *
 * @param sources which source folder that was, or nothing in a record of the first format
 * @param inputs the fingerprint of what it read
 * @param outputs the fingerprint of what it wrote, or nothing if it did not finish
 * @param classes the binary names of the classes that it wrote
 */
record BuildRecord(String sources, String inputs, String outputs, List<String> classes) {
  private static final String FIRST_FORMAT = "marcel-maven-plugin 1";
  private static final String FORMAT = "marcel-maven-plugin 2";
  private static final BuildRecord NONE = new BuildRecord("", "", "", List.of());

  static BuildRecord read(Path file) throws IOException {
    try {
      List<String> lines = Files.readAllLines(file);
      if (lines.size() >= 3 && lines.get(0).equals(FIRST_FORMAT)) {
        return new BuildRecord("", lines.get(1), lines.get(2), lines.subList(3, lines.size()));
      }
      return lines.size() < 4 || !lines.get(0).equals(FORMAT)
          ? NONE
          : new BuildRecord(
              lines.get(1), lines.get(2), lines.get(3), lines.subList(4, lines.size()));
    } catch (NoSuchFileException | CharacterCodingException e) {
      return NONE;
    }
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(FORMAT, sources, inputs, outputs));
    lines.addAll(classes);
    Files.createDirectories(file.resolveSibling(""));
    Path draft = Files.write(file.resolveSibling(file.getFileName() + ".new"), lines);
    Files.move(draft, file, ATOMIC_MOVE);
  }
}

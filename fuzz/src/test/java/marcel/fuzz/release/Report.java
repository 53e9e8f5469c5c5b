package marcel.fuzz.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import marcel.fuzz.Finding;

/** Counts differences by kind, prints the first few of each, and writes every one to a file. */
final class Report {
  /** Shrinking is slow, and further differences of one kind mostly have the same cause. */
  private static final int SHOWN_PER_KIND = 3;

  private static final int LONGEST_FILE_NAME = 120;

  private final PrintStream out;
  private final Path folder;
  private final List<Correction> corrections;
  private final Map<String, Integer> differences = new TreeMap<>();
  private final Map<String, Integer> corrected = new TreeMap<>();

  /** {@code folder} gets a folder for each kind. */
  Report(PrintStream out, Path folder, List<Correction> corrections) {
    this.out = out;
    this.folder = folder;
    this.corrections = corrections;
  }

  void add(Subject subject, Finding finding, Supplier<String> shrunk) {
    Optional<Correction> correction =
        corrections.stream().filter(known -> known.explains(finding, subject)).findFirst();
    if (correction.isPresent()) {
      corrected.merge(correction.get().name(), 1, Integer::sum);
      write("corrected " + correction.get().name(), subject, finding);
      return;
    }
    write(finding.kind(), subject, finding);
    if (differences.merge(finding.kind(), 1, Integer::sum) <= SHOWN_PER_KIND) {
      out.println("// " + subject.name() + "\n" + shrunk.get() + "\n");
    }
  }

  void progress(String line) {
    out.println(line);
  }

  /** Prints the counts, and tells whether every difference was a correction. */
  boolean conclude() {
    corrected.forEach((name, count) -> out.println(count + " times, corrected: " + name));
    differences.forEach((kind, count) -> out.println(count + " times: " + kind));
    if (differences.isEmpty()) {
      out.println(corrected.isEmpty() ? "no differences" : "no other differences");
    }
    if (Files.exists(folder)) {
      out.println("Each program is in " + folder);
    }
    return differences.isEmpty();
  }

  private void write(String kind, Subject subject, Finding finding) {
    Path file = folder.resolve(fileName(kind), fileName(subject.name()) + ".mcl");
    try {
      Files.createDirectories(file.getParent());
      // As bytes, since a mutant may hold half of a surrogate pair.
      String text = subject.text() + "\n" + finding.toString().replaceAll("(?m)^", "// ") + "\n";
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fileName(String words) {
    String name = words.replaceAll("\\W+", "_");
    return name.substring(0, Math.min(name.length(), LONGEST_FILE_NAME));
  }
}

package marcel.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marcel.lexer.Source;

/** One {@code .mcl} file and what it expects. The README beside the cases gives the format. */
record Case(Path file, String text) {
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^//@ (\\w+): ?(.*)$");
  private static final Pattern MARKER = Pattern.compile("//~ (ERROR|WARNING|NOTE)(.*)$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  static Case read(Path file) throws IOException {
    return new Case(file, Files.readString(file));
  }

  Source source() {
    return Source.of(file.getFileName().toString(), text);
  }

  Path folder() {
    return file.toAbsolutePath().getParent();
  }

  List<String> arguments() {
    return directive("args").stream().flatMap(line -> words(line).stream()).toList();
  }

  boolean isStrict() {
    return directive("options").stream().anyMatch(line -> words(line).contains("--strict"));
  }

  int exitStatus() {
    return directive("exit").stream().mapToInt(Integer::parseInt).findFirst().orElse(0);
  }

  List<String> standardErrorParts() {
    return directive("stderr");
  }

  String standardOutput() throws IOException {
    return Files.readString(sibling(".out"));
  }

  byte[] standardInput() throws IOException {
    return Files.exists(sibling(".in")) ? Files.readAllBytes(sibling(".in")) : new byte[0];
  }

  /** The words that the errors of each marked line must have. */
  Map<Integer, List<String>> errors() {
    return marked("ERROR");
  }

  /** The same for the lines whose marker is of this kind. */
  Map<Integer, List<String>> marked(String kind) {
    Map<Integer, List<String>> marked = new TreeMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      if (marker.find() && marker.group(1).equals(kind)) {
        marked.put(i + 1, Pattern.compile("\\s+").splitAsStream(marker.group(2).strip()).toList());
      }
    }
    return marked;
  }

  /** A JVM can neither change its working folder nor survive an exit. */
  boolean needsOwnProcess() throws IOException {
    try (Stream<Path> siblings = Files.list(folder())) {
      return text.contains("System.exit")
          || siblings
              .map(sibling -> sibling.getFileName().toString())
              .anyMatch(name -> !name.matches(".*\\.(mcl|out|in)") && text.contains(name));
    }
  }

  private List<String> directive(String name) {
    return DIRECTIVE
        .matcher(text)
        .results()
        .filter(match -> match.group(1).equals(name))
        .map(match -> match.group(2))
        .toList();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .toList();
  }

  private Path sibling(String extension) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.mcl$", extension));
  }
}

package marcel.tooling.fix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.tooling.editor.Buffers;
import marcel.tooling.editor.Workspace;

/** Fixes one text, and reads the samples under {@code src/test/fixes}. */
final class Fixes {
  static final Path SAMPLES = Path.of("src/test/fixes");

  private static final Workspace WORKSPACE =
      new Workspace(_ -> new Diagnosed<>(List.of(), List.of()), false, List.of(), false);

  private Fixes() {}

  static String fix(String text, boolean fixesWarnings) {
    return WORKSPACE.fixAll(Buffers.NONE, Source.of("sample.mcl", text), fixesWarnings).text();
  }

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".before"))
          .map(name -> name.replace(".before", ""))
          .sorted()
          .toList();
    }
  }

  static String read(String file) {
    try {
      return Files.readString(SAMPLES.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.cli.cache.ScriptCache;
import marcel.cli.run.ScriptFailure;
import marcel.cli.terminal.Terminal;

/** A user's folder, in which {@code marcl} runs inside the test's JVM. */
record Workspace(Path folder, ScriptCache cache) {
  Workspace(Path folder) {
    this(folder, ScriptCache.NONE);
  }

  record Outcome(int status, String out, String err) {}

  Outcome marcl(String... arguments) throws ScriptFailure {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      int status =
          Marcl.run(
              List.of(arguments),
              new Terminal(
                  System.out, new PrintStream(err, true, UTF_8), folder, () -> false, cache));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(original);
    }
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  byte[] read(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  List<String> files() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .toList();
    }
  }
}

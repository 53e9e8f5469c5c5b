package marcel.cli.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;

/** Reads {@code --class-path} as {@code java} does, but says so when an entry is missing. */
public final class ClassPathOption {
  private ClassPathOption() {}

  public static List<Path> resolve(List<String> values, Terminal terminal) throws CommandFailure {
    List<Path> paths = new ArrayList<>();
    for (String value : values) {
      for (String entry : value.split(File.pathSeparator, -1)) {
        boolean isWildcard =
            entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
        Path path =
            terminal
                .resolve(isWildcard ? entry.substring(0, entry.length() - 1) : entry)
                .toAbsolutePath();
        if (!Files.exists(path)) {
          terminal.warn("the class path entry " + entry + " does not exist");
        } else if (isWildcard) {
          paths.addAll(jarsIn(path, entry));
        } else {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  private static List<Path> jarsIn(Path folder, String entry) throws CommandFailure {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw CommandFailure.usage("cannot list " + entry + ": " + CommandFailure.reason(e));
    }
  }
}

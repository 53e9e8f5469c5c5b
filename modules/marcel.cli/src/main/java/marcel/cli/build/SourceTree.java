package marcel.cli.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.lexer.Source;

/** Reads the files and folders that a command names, each file once and in a fixed order. */
public final class SourceTree {
  static final String EXTENSION = ".mcl";

  private SourceTree() {}

  public static List<Source> read(List<String> arguments, Terminal terminal) throws CommandFailure {
    List<Source> sources = new ArrayList<>();
    for (String name : names(arguments, terminal)) {
      sources.add(SourceFile.read(name, terminal.resolve(name)));
    }
    return sources;
  }

  public static List<String> names(List<String> arguments, Terminal terminal)
      throws CommandFailure {
    List<String> names = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (String argument : arguments) {
      Path path = terminal.resolve(argument);
      boolean isFolder = !argument.isEmpty() && Files.isDirectory(path);
      for (String name : isFolder ? namesIn(argument, path) : List.of(argument)) {
        if (seen.add(identity(terminal.resolve(name)))) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /** The same path for every spelling of one file. A pipe has no real path, and keeps its own. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException _) {
      return path.toAbsolutePath().normalize();
    }
  }

  private static List<String> namesIn(String argument, Path folder) throws CommandFailure {
    Path root = identity(folder);
    try (Stream<Path> files = Files.walk(root)) {
      List<String> names =
          files
              .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
              .map(root::relativize)
              .filter(file -> !isHidden(file))
              .map(file -> Path.of(argument).resolve(file).toString())
              .sorted()
              .toList();
      if (names.isEmpty()) {
        throw CommandFailure.usage(argument + ": no " + EXTENSION + " file in this folder");
      }
      return names;
    } catch (IOException | UncheckedIOException e) {
      throw CommandFailure.usage("cannot list " + argument + ": " + e.getMessage());
    }
  }

  private static boolean isHidden(Path file) {
    for (Path part : file) {
      if (part.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}

package marcel.cli.build;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.SiblingPaths;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command's files and folders stand for.
 *
 * @param names each file once, in a fixed order
 * @param failures why there may be more
 */
public record SourceListing(List<String> names, List<CommandFailure> failures) {
  /** A folder with no source file is a failure. */
  public static SourceListing of(List<String> arguments, Terminal terminal) {
    return of(arguments, null, terminal);
  }

  /** A folder stands only for the files whose names are wanted, and may have none. */
  public static SourceListing matching(
      List<String> arguments, Predicate<String> wanted, Terminal terminal) {
    return of(arguments, wanted, terminal);
  }

  private static SourceListing of(
      List<String> arguments, @Nullable Predicate<String> wanted, Terminal terminal) {
    SourceListing listing = new SourceListing(new ArrayList<>(), new ArrayList<>());
    Set<Path> seen = new HashSet<>();
    for (String argument : arguments) {
      try {
        Path path = terminal.resolve(argument);
        boolean isFolder = !argument.isEmpty() && Files.isDirectory(path);
        for (String name : isFolder ? listing.namesIn(argument, path, wanted) : Set.of(argument)) {
          if (seen.add(SourceFile.identity(terminal.resolve(name)))) {
            listing.names.add(name);
          }
        }
      } catch (CommandFailure failed) {
        listing.failures.add(failed);
      }
    }
    return listing;
  }

  private Set<String> namesIn(String argument, Path folder, @Nullable Predicate<String> wanted)
      throws CommandFailure {
    int failedBefore = failures.size();
    Walk walk = new Walk(argument, SourceFile.identity(folder), failures);
    try {
      Files.walkFileTree(walk.root, walk);
    } catch (IOException e) {
      walk.note(walk.root, e);
    }
    if (wanted != null) {
      walk.found.removeIf(wanted.negate());
    } else if (walk.found.isEmpty() && failures.size() == failedBefore) {
      throw CommandFailure.usage(
          argument + ": no " + SiblingPaths.EXTENSION + " file in this folder");
    }
    return walk.found;
  }

  /** Passes over what is hidden, and goes on after what it may not read. */
  private static final class Walk extends SimpleFileVisitor<Path> {
    private final String argument;
    private final Path root;
    private final List<CommandFailure> failures;
    private final Set<String> found = new TreeSet<>();

    Walk(String argument, Path root, List<CommandFailure> failures) {
      this.argument = argument;
      this.root = root;
      this.failures = failures;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (file.toString().endsWith(SiblingPaths.EXTENSION)
          && !isHidden(file)
          && Files.isRegularFile(file)) {
        found.add(nameOf(file));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return note(file, failure);
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
      return failure == null ? FileVisitResult.CONTINUE : note(folder, failure);
    }

    FileVisitResult note(Path file, IOException failure) {
      if (!isHidden(file)) {
        failures.add(
            CommandFailure.usage(
                "cannot list " + nameOf(file) + ": " + CommandFailure.reason(failure)));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path file) {
      return !file.equals(root) && String.valueOf(file.getFileName()).startsWith(".");
    }

    private String nameOf(Path file) {
      return Path.of(argument).resolve(root.relativize(file)).toString();
    }
  }
}

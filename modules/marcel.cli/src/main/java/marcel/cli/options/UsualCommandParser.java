package marcel.cli.options;

import java.util.List;
import java.util.Optional;
import marcel.cli.terminal.CommandFailure;

/**
 * Reads the usual commands without picocli, whose reflection would outlast a small compilation. It
 * fills in the same {@link SubcommandSyntax} objects, and leaves to picocli whatever is unusual or
 * wrong.
 */
final class UsualCommandParser {
  private final List<String> words;
  private int next;

  private UsualCommandParser(List<String> words) {
    this.words = words;
  }

  static Optional<Command> parse(List<String> words) throws CommandFailure {
    return new UsualCommandParser(words).command();
  }

  private Optional<Command> command() throws CommandFailure {
    if (accept("compile")) {
      return compile();
    }
    if (accept("check")) {
      return check();
    }
    accept("execute");
    return execute();
  }

  private Optional<Command> execute() throws CommandFailure {
    ExecuteSyntax execute = new ExecuteSyntax();
    while (!isAtName() && !isAt("-")) {
      if (next + 1 < words.size() && accept("-e")) {
        execute.codeAndArguments = words.subList(next, words.size());
        return commandOf(execute);
      } else if (accept("--no-cache")) {
        execute.skipsCache = true;
      } else if (!acceptBuildOption(execute.options)) {
        return Optional.empty();
      }
    }
    execute.file = Optional.of(take());
    execute.arguments = words.subList(next, words.size());
    return commandOf(execute);
  }

  private Optional<Command> compile() throws CommandFailure {
    CompileSyntax compile = new CompileSyntax();
    while (next < words.size() || compile.project.files.isEmpty()) {
      if (isAtName()) {
        compile.project.files.add(take());
      } else if (accept("-j") || accept("--jar")) {
        compile.jar = true;
      } else if (acceptBeforeValue("-d") || acceptBeforeValue("--directory")) {
        compile.folder = take();
      } else if (acceptBeforeValue("-o") || acceptBeforeValue("--output")) {
        compile.jarFile = Optional.of(take());
      } else if (!acceptBuildOption(compile.options)) {
        return Optional.empty();
      }
    }
    return commandOf(compile);
  }

  private Optional<Command> check() throws CommandFailure {
    CheckSyntax check = new CheckSyntax();
    while (next < words.size() || check.project.files.isEmpty()) {
      if (isAtName()) {
        check.project.files.add(take());
      } else if (!acceptBuildOption(check.options)) {
        return Optional.empty();
      }
    }
    return commandOf(check);
  }

  private static Optional<Command> commandOf(SubcommandSyntax subcommand) throws CommandFailure {
    return Optional.of(subcommand.toCommand());
  }

  private boolean acceptBuildOption(BuildOptions options) {
    if (accept("--strict")) {
      options.isStrict = true;
      return true;
    }
    if (acceptBeforeValue("-cp") || acceptBeforeValue("--class-path")) {
      options.classPath.add(take());
      return true;
    }
    if (acceptBeforeValue("--transformations")) {
      options.transformations.add(take());
      return true;
    }
    return false;
  }

  private boolean acceptBeforeValue(String option) {
    return isName(next + 1) && accept(option);
  }

  private boolean accept(String word) {
    boolean isFound = isAt(word);
    if (isFound) {
      next++;
    }
    return isFound;
  }

  private boolean isAt(String word) {
    return next < words.size() && words.get(next).equals(word);
  }

  private String take() {
    return words.get(next++);
  }

  private boolean isAtName() {
    return isName(next);
  }

  private boolean isName(int index) {
    return index < words.size()
        && !words.get(index).isEmpty()
        && !words.get(index).startsWith("-")
        && !Command.SUBCOMMANDS.contains(words.get(index));
  }
}

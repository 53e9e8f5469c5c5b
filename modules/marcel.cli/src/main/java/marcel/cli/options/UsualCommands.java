package marcel.cli.options;

import java.util.List;
import java.util.Optional;
import marcel.cli.terminal.Refusal;

/**
 * Reads the usual commands without picocli, whose reflection would outlast a small compilation. It
 * fills in the same {@link Syntax} objects, and leaves to picocli whatever is unusual or wrong.
 */
final class UsualCommands {
  private final List<String> words;
  private int next;

  private UsualCommands(List<String> words) {
    this.words = words;
  }

  static Optional<Command> parse(List<String> words) throws Refusal {
    return new UsualCommands(words).command();
  }

  private Optional<Command> command() throws Refusal {
    if (accept("compile")) {
      return compile();
    }
    if (accept("check")) {
      return check();
    }
    accept("execute");
    return execute();
  }

  private Optional<Command> execute() throws Refusal {
    Syntax.Execute execute = new Syntax.Execute();
    while (!isAtName()) {
      if (accept("--no-cache")) {
        execute.skipsCache = true;
      } else if (!acceptClassPath(execute.options)) {
        return Optional.empty();
      }
    }
    execute.file = take();
    execute.arguments = words.subList(next, words.size());
    return commandOf(execute);
  }

  private Optional<Command> compile() throws Refusal {
    Syntax.Compile compile = new Syntax.Compile();
    while (next < words.size() || compile.project.files.isEmpty()) {
      if (isAtName()) {
        compile.project.files.add(take());
      } else if (accept("-j") || accept("--jar")) {
        compile.jar = true;
      } else if (acceptBeforeValue("-d") || acceptBeforeValue("--directory")) {
        compile.folder = take();
      } else if (acceptBeforeValue("-o") || acceptBeforeValue("--output")) {
        compile.jarFile = Optional.of(take());
      } else if (!acceptClassPath(compile.options)) {
        return Optional.empty();
      }
    }
    return commandOf(compile);
  }

  private Optional<Command> check() throws Refusal {
    Syntax.Check check = new Syntax.Check();
    while (next < words.size() || check.project.files.isEmpty()) {
      if (isAtName()) {
        check.project.files.add(take());
      } else if (!acceptClassPath(check.options)) {
        return Optional.empty();
      }
    }
    return commandOf(check);
  }

  private static Optional<Command> commandOf(Syntax.Subcommand subcommand) throws Refusal {
    return Optional.of(subcommand.toCommand());
  }

  private boolean acceptClassPath(Syntax.BuildOptions options) {
    boolean isFound = acceptBeforeValue("-cp") || acceptBeforeValue("--class-path");
    if (isFound) {
      options.classPath.add(take());
    }
    return isFound;
  }

  private boolean acceptBeforeValue(String option) {
    return isName(next + 1) && accept(option);
  }

  private boolean accept(String word) {
    boolean isFound = next < words.size() && words.get(next).equals(word);
    if (isFound) {
      next++;
    }
    return isFound;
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

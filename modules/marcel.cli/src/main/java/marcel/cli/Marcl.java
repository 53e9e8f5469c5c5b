package marcel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.cli.cache.ScriptCache;

/** The entry point of {@code marcl}. */
public final class Marcl {
  /** The first words that are not a script's name. Listed here so that picocli need not load. */
  static final Set<String> SUBCOMMANDS = Set.of("execute", "compile", "check", "dump");

  private Marcl() {}

  /**
   * Runs the command. A script ends as any Java program does: this method returns, or throws what
   * the script threw, and the JVM waits for the script's other threads.
   */
  public static void main(String[] arguments) throws Throwable {
    try {
      int status =
          run(
              List.of(arguments),
              new Terminal(
                  System.out,
                  System.err,
                  Path.of(""),
                  new ColorSupport(),
                  ScriptCache.ofThisProcess()));
      if (status != 0) {
        System.exit(status);
      }
    } catch (ScriptFailure failure) {
      throw failure.thrown();
    }
  }

  /** Runs the command and gives its exit status. */
  static int run(List<String> arguments, Terminal terminal) throws ScriptFailure {
    try {
      parse(arguments).run(terminal);
      return 0;
    } catch (Refusal refusal) {
      refusal.showOn(terminal);
      return refusal.status();
    }
  }

  /** Reads the usual ways to run a script itself: loading picocli would outlast the compilation. */
  static Command parse(List<String> arguments) throws Refusal {
    int next = !arguments.isEmpty() && arguments.getFirst().equals("execute") ? 1 : 0;
    List<String> classPath = new ArrayList<>();
    boolean usesCache = true;
    while (next + 1 < arguments.size()) {
      if (isClassPathOption(arguments.get(next)) && !arguments.get(next + 1).startsWith("-")) {
        classPath.add(arguments.get(next + 1));
        next += 2;
      } else if (arguments.get(next).equals("--no-cache")) {
        usesCache = false;
        next++;
      } else {
        break;
      }
    }
    if (next == arguments.size() || !isScriptName(arguments.get(next))) {
      return CommandParser.parse(arguments);
    }
    return new Command.Execute(
        new Build(List.of(arguments.get(next)), classPath, Build.RUNNING_RELEASE, false),
        Outputs.NONE,
        usesCache,
        arguments.subList(next + 1, arguments.size()));
  }

  private static boolean isClassPathOption(String word) {
    return word.equals("-cp") || word.equals("--class-path");
  }

  private static boolean isScriptName(String word) {
    return !word.startsWith("-") && !SUBCOMMANDS.contains(word);
  }
}

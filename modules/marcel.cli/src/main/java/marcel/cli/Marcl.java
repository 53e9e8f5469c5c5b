package marcel.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.cli.cache.ScriptCache;

/** The entry point of {@code marcl}. */
public final class Marcl {
  /** The first words that are not a script's name. Listed here so that picocli need not load. */
  static final Set<String> SUBCOMMANDS = Set.of("execute", "compile", "check", "format", "dump");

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

  static Command parse(List<String> arguments) throws Refusal {
    Optional<Command> usual = UsualCommands.parse(arguments);
    return usual.isPresent() ? usual.get() : CommandParser.parse(arguments);
  }
}

package marcel.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns a command's words into a {@link Command}, with picocli. */
final class CommandParser {
  private static final String DEFAULT_SUBCOMMAND = "execute";
  private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "--version");

  private CommandParser() {}

  static Command parse(List<String> arguments) throws CommandFailure {
    try {
      ParseResult result = commandLine().parseArgs(withSubcommand(arguments));
      for (CommandLine level : result.asCommandLineList()) {
        if (level.isUsageHelpRequested()) {
          return new Command.Show(level.getUsageMessage(Ansi.OFF));
        }
        if (level.isVersionHelpRequested()) {
          return new Command.Show(
              "Marcel " + version() + " on Java " + Runtime.version() + System.lineSeparator());
        }
      }
      CommandSpec chosen = result.subcommand().commandSpec();
      if (chosen.userObject() instanceof ExecuteSyntax execute && execute.lacksScript()) {
        throw new ParameterException(chosen.commandLine(), "Missing required parameter: 'FILE'");
      }
      return ((SubcommandSyntax) chosen.userObject()).toCommand();
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      throw CommandFailure.usage(
          String.join(
              System.lineSeparator(),
              e.getMessage(),
              e.getCommandLine().getHelp().fullSynopsis().strip(),
              "Try '" + command + " --help' for more."));
    }
  }

  static CommandLine commandLine() {
    CommandLine marcl = new CommandLine(new CommandSyntax());
    marcl
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
    // Everything after FILE belongs to the script.
    requireNonNull(marcl.getSubcommands().get(DEFAULT_SUBCOMMAND)).setStopAtPositional(true);
    return marcl;
  }

  private static String[] withSubcommand(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    String first = words.isEmpty() ? "" : words.getFirst();
    if (!Command.SUBCOMMANDS.contains(first)
        && !Command.LATER_SUBCOMMANDS.contains(first)
        && !OWN_OPTIONS.contains(first)) {
      words.addFirst(DEFAULT_SUBCOMMAND);
    }
    return words.toArray(new String[0]);
  }

  private static String version() {
    try (InputStream stream =
        requireNonNull(CommandParser.class.getResourceAsStream("version.txt"))) {
      return new String(stream.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

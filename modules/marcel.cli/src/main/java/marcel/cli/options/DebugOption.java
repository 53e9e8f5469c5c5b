package marcel.cli.options;

import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/**
 * {@code --debug[=PORT]}. A debugger's agent must be there when the JVM starts, so the launcher
 * acts on this option. Here it is only checked.
 */
final class DebugOption {
  private static final int HIGHEST_PORT = 65535;
  private static final String USUAL_PORT = "5005";

  /** The launcher sets it when it starts the agent. */
  private static final String PROPERTY = "marcel.debug";

  @Option(
      names = "--debug",
      arity = "0..1",
      paramLabel = "PORT",
      preprocessor = AttachedOnly.class,
      order = 9,
      description = "Wait for a debugger on 127.0.0.1, at port " + USUAL_PORT + " by default.")
  Optional<String> port = Optional.empty();

  void check() throws CommandFailure {
    if (port.isEmpty()) {
      return;
    }
    if (!port.get().matches("[0-9]{1,5}") || Integer.parseInt(port.get()) > HIGHEST_PORT) {
      throw CommandFailure.usage(
          "--debug takes a port from 0 to " + HIGHEST_PORT + ", not '" + port.get() + "'");
    }
    if (System.getProperty(PROPERTY) == null) {
      throw CommandFailure.usage(
          "--debug works only through the launcher, and on Windows only as the first option");
    }
  }

  /** In {@code --debug report.mcl} the next word is no port. */
  static final class AttachedOnly implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The interface is picocli's.
    public boolean preprocess(
        Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> state) {
      if (" ".equals(state.get("separator"))) {
        words.push(USUAL_PORT);
      }
      return false;
    }
  }
}

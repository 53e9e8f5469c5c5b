package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Takes every word after {@code -e}, since those after the code belong to the script. */
final class CodeAndArguments implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // The interface is picocli's.
  public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
    if (words.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "Missing required parameter for option '-e' (CODE)");
    }
    List<String> taken = new ArrayList<>(words.reversed());
    words.clear();
    option.setValue(taken);
  }
}

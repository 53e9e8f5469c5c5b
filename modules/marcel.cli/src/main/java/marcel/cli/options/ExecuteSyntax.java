package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.cli.build.Build;
import marcel.cli.build.Outputs;
import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code marcl execute}. */
@CommandLine.Command(
    name = "execute",
    customSynopsis = {
      "marcl [execute] [OPTIONS] FILE [ARGS...]",
      "       marcl [execute] [OPTIONS] -e CODE [ARGS...]"
    },
    description = "Compile a script in memory and run it (the default).",
    sortOptions = false)
final class ExecuteSyntax implements SubcommandSyntax {
  @Option(
      names = "-e",
      arity = "1",
      paramLabel = "CODE",
      parameterConsumer = CodeAndArguments.class,
      order = 0,
      description = "Run this text as the script. What follows it goes to the script.")
  List<String> codeAndArguments = new ArrayList<>();

  @Option(
      names = {"-c", "--keep-class"},
      order = 1,
      description = "Also write the class files to the current folder.")
  boolean classes;

  @Option(
      names = {"-j", "--keep-jar"},
      order = 2,
      description = "Also write a jar to the current folder.")
  boolean jar;

  @Option(
      names = "--no-cache",
      order = 3,
      description = "Neither read nor write the cache of compiled scripts.")
  boolean skipsCache;

  @Mixin BuildOptions options = new BuildOptions();

  @Mixin DebugOption debug = new DebugOption();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The script, or - to read it from standard input.")
  Optional<String> file = Optional.empty();

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "Everything after FILE goes to the script as it is.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Command toCommand() throws CommandFailure {
    debug.check();
    if (codeAndArguments.isEmpty()) {
      return executing(file.orElseThrow(), arguments);
    }
    List<String> rest = codeAndArguments.subList(1, codeAndArguments.size());
    return new Command.Evaluate(codeAndArguments.getFirst(), executing("-e", rest));
  }

  boolean lacksScript() {
    return file.isEmpty() && codeAndArguments.isEmpty();
  }

  private Command.Execute executing(String name, List<String> ofScript) {
    return new Command.Execute(
        options.toBuild(List.of(name), Build.RUNNING_RELEASE),
        Outputs.plain(classes, jar),
        !skipsCache,
        List.copyOf(ofScript));
  }
}

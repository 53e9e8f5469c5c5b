package marcel.cli.options;

import picocli.CommandLine.Option;

/** {@code -p}, which every subcommand takes. */
final class TraceOption {
  @Option(
      names = {"-p", "--print-stack-trace"},
      order = 23,
      description = "Show the stack trace of an internal compiler error.")
  boolean printsTraces;
}

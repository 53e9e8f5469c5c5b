package marcel.cli.options;

import marcel.cli.terminal.CommandFailure;

/** The options of one subcommand, as fields that a parser fills in. */
interface SubcommandSyntax {
  Command toCommand() throws CommandFailure;
}

package marcel.cli.options;

import java.util.List;
import marcel.cli.build.Build;
import marcel.cli.dump.StageDump;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code marcl dump}. */
@CommandLine.Command(
    name = "dump",
    customSynopsis = "marcl dump --stage STAGE [OPTIONS] FILE",
    description = "Show what one stage of the compiler makes of a file.",
    sortOptions = false)
final class DumpSyntax implements SubcommandSyntax {
  @Option(
      names = "--stage",
      required = true,
      paramLabel = "STAGE",
      order = 1,
      description =
          "tokens, cst, source (the CST as text), symbols, expanded (the text with all generated members), ast or bytecode.")
  StageDump.Stage stage = StageDump.Stage.TOKENS;

  @Option(
      names = "--no-transform",
      order = 2,
      description = "Leave out the transformations, such as @data.")
  boolean untransformed;

  @Mixin BuildOptions options = new BuildOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "The source file.")
  String file = "";

  @Override
  public Command toCommand() {
    return new Command.Dump(
        options.toBuild(List.of(file), Build.RUNNING_RELEASE), stage, !untransformed);
  }
}

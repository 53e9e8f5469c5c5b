package marcel.cli.options;

import java.util.Optional;
import marcel.cli.build.Outputs;
import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code marcl compile}. */
@CommandLine.Command(
    name = "compile",
    customSynopsis = "marcl compile [OPTIONS] FILE...",
    description = "Compile files and folders to class files, a jar or dex files.",
    sortOptions = false)
final class CompileSyntax implements SubcommandSyntax {
  @Option(
      names = {"-c", "--class"},
      order = 1,
      description = "Write class files (the default).")
  boolean classes;

  @Option(
      names = {"-j", "--jar"},
      order = 2,
      description = "Write a jar.")
  boolean jar;

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "DIR",
      order = 3,
      description = "The output folder; the current one by default.")
  String folder = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "JAR",
      order = 4,
      description = "Write a jar to this file.")
  Optional<String> jarFile = Optional.empty();

  @Option(
      names = "--main",
      paramLabel = "SCRIPT",
      order = 5,
      description = "The class or file of the script that the jar starts.")
  Optional<String> main = Optional.empty();

  @Option(
      names = "--standalone",
      order = 6,
      description = "Write a jar that runs with 'java -jar' alone.")
  boolean standalone;

  @Option(
      names = "--no-shrink",
      order = 7,
      description = "Keep unused library code in a standalone jar.")
  boolean unshrunk;

  @Option(names = "--android", order = 8, description = "Reject what Android 11 lacks.")
  boolean android;

  @Option(names = "--dex", order = 9, description = "Also write classes.dex; implies --android.")
  boolean dex;

  @Mixin ProjectOptions project = new ProjectOptions();
  @Mixin BuildOptions options = new BuildOptions();

  @Override
  public Command toCommand() throws CommandFailure {
    if (unshrunk && !standalone) {
      throw CommandFailure.usage("--no-shrink needs --standalone");
    }
    boolean writesJar = jar || standalone || jarFile.isPresent();
    if (main.isPresent() && !writesJar) {
      throw CommandFailure.usage("--main needs a jar; add -j");
    }
    Outputs.Contents withLibraries =
        unshrunk ? Outputs.Contents.UNSHRUNK : Outputs.Contents.STANDALONE;
    return new Command.Compile(
        project.toBuild(options),
        new Outputs(
            classes || !writesJar,
            writesJar,
            dex,
            android || dex,
            standalone ? withLibraries : Outputs.Contents.OWN,
            folder,
            jarFile,
            main));
  }
}

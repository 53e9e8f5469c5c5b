package marcel.cli.dump;

import java.nio.file.Path;
import java.util.List;
import marcel.cli.build.Build;
import marcel.cli.build.PreparedBuild;
import marcel.cli.build.ProjectLibraries;
import marcel.cli.build.SiblingFiles;
import marcel.cli.build.SourceFile;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.JsonReport;
import marcel.cli.terminal.Terminal;
import marcel.compiler.jvm.CompiledPlugins;
import marcel.compiler.jvm.Toolchain;
import marcel.compiler.platform.Destination;
import marcel.compiler.program.Output;
import marcel.compiler.program.StandardPipeline;
import marcel.compiler.project.Project;
import marcel.lexer.Diagnosed;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.Tokens;
import marcel.parser.Cst;
import marcel.parser.Printer;
import marcel.semantic.Environment;
import marcel.transform.Pipeline;
import marcel.transform.Transformations;

/** Runs the pipeline up to one stage, and gives that stage's artifact as text. */
public final class StageDump {
  /** The artifacts, in the order in which they are made. */
  public enum Stage {
    TOKENS,
    CST,
    SOURCE,
    SYMBOLS,
    EXPANDED,
    AST,
    BYTECODE
  }

  private StageDump() {}

  public static Diagnosed<String> of(
      Stage stage, boolean isTransformed, Build build, Terminal terminal) throws CommandFailure {
    String file = build.files().getFirst();
    List<Source> given = List.of(SourceFile.read(file, terminal.resolve(file)));
    PreparedBuild prepared = PreparedBuild.of(build, terminal);
    CompiledPlugins plugins = prepared.transformations().plugins();
    List<Path> classPath = prepared.classPath();
    SiblingFiles siblings = prepared.siblingsOf(given);
    Project project = new Project(given, siblings, build.isStrict());
    boolean isSyntax = stage == Stage.CST || stage == Stage.SOURCE;
    if (stage != Stage.TOKENS && (isTransformed || !isSyntax)) {
      ProjectLibraries libraries = prepared.librariesOf(project);
      if (!isSyntax) {
        // Only a compilation can tell which siblings take part.
        Diagnosed<?> compilation;
        do {
          compilation =
              Toolchain.with(
                  build.release(),
                  libraries.classPath(),
                  plugins,
                  toolchain -> project.compile(toolchain, Destination.ANY_JVM));
        } while (libraries.growAfter(compilation));
        siblings.warnOfSkipped();
      }
      classPath = libraries.classPath();
    }
    return Toolchain.with(
        build.release(),
        classPath,
        plugins,
        toolchain ->
            pipeline(
                    stage,
                    StandardPipeline.fromTrees(
                        project::treeOf,
                        Environment.of(toolchain.classes()).withStrict(build.isStrict())))
                .run(
                    project.sources(),
                    isTransformed ? toolchain.transformations() : Transformations.of(List.of())));
  }

  private static Pipeline<List<Source>, String> pipeline(Stage stage, StandardPipeline stages) {
    return switch (stage) {
      case TOKENS ->
          Pipeline.of(Pipeline.each(Lexer::lex)).then(all -> text(tokens(all.getFirst())));
      case CST -> stages.parsed().then(files -> text(TreeText.of(files)));
      case SOURCE -> stages.parsed().then(StageDump::firstAsMarcel);
      case EXPANDED -> stages.declared().then(all -> firstAsMarcel(all.files()));
      case SYMBOLS -> stages.declared().then(all -> text(SymbolText.of(all.symbols())));
      case AST -> stages.checked().then(analysis -> text(TreeText.of(analysis)));
      case BYTECODE ->
          stages
              .generated()
              .then(output -> text(output.map(Output::classes).map(Disassembly::of).orElse("")));
    };
  }

  private static Diagnosed<String> firstAsMarcel(List<Cst.File> files) {
    return text(Printer.print(files.getFirst()).stripTrailing() + "\n");
  }

  private static Diagnosed<String> text(String text) {
    return new Diagnosed<>(text, List.of());
  }

  private static String tokens(Tokens tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens.all()) {
      int start = token.span().start();
      String place = tokens.source().line(start) + ":" + tokens.source().column(start);
      text.append(
          String.format(
              "%-8s %-20s %s\n", place, token.kind().name(), JsonReport.quote(tokens.text(token))));
    }
    return text.toString();
  }
}

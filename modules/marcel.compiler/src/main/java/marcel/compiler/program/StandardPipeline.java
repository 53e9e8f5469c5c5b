package marcel.compiler.program;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;
import marcel.transform.Phase;
import marcel.transform.Pipeline;
import marcel.transform.Transformations;

/** The stages in their order. */
public final class StandardPipeline {
  private StandardPipeline() {}

  /** {@return the classes unless there are errors, with all findings in reading order} */
  public static Diagnosed<Optional<Output>> run(
      List<Source> sources,
      Pipeline.Stage<Source, Cst.File> parse,
      Environment environment,
      Transformations transformations) {
    Diagnosed<Optional<Output>> result =
        analysis(parse, environment)
            .thenIfValid(Output::generate)
            .run(List.copyOf(sources), transformations.within(environment));
    return new Diagnosed<>(
        result.hasErrors() ? Optional.empty() : result.artifact(),
        DiagnosticOrder.sort(result.diagnostics(), sources));
  }

  /** {@return what the sources mean, as far as they can be understood; no code is generated} */
  public static Diagnosed<Analysis> analyze(
      List<Source> sources,
      Pipeline.Stage<Source, Cst.File> parse,
      Environment environment,
      Transformations transformations) {
    Diagnosed<Analysis> result =
        analysis(parse, environment).run(List.copyOf(sources), transformations.within(environment));
    return new Diagnosed<>(result.artifact(), DiagnosticOrder.sort(result.diagnostics(), sources));
  }

  private static Pipeline<List<Source>, Analysis> analysis(
      Pipeline.Stage<Source, Cst.File> parse, Environment environment) {
    return Pipeline.of(Pipeline.each(parse))
        .transform(Phase.SYNTAX)
        .then(files -> Declarer.declare(files, environment))
        .transform(Phase.SYMBOLS)
        .then(Checker::check)
        .transform(Phase.TYPED);
  }
}

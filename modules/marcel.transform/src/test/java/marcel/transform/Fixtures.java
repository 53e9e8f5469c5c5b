package marcel.transform;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.ClassLookup;
import marcel.semantic.Declarations;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;

/** The pipelines that the tests run. */
final class Fixtures {
  static final Pipeline<List<Source>, List<Cst.File>> PARSING =
      Pipeline.of(Pipeline.each((Source source) -> Parser.parse(source))).transform(Phase.SYNTAX);

  private static final Environment ENVIRONMENT =
      Environment.of(ClassLookup.jdk().or(ClassLookup.of(Fixtures.class.getClassLoader())));

  /** A transformation that is triggered by {@code @Deprecated}. */
  abstract static class OnDeprecated implements SyntaxTreeTransformation {
    @Override
    public Optional<String> annotation() {
      return Optional.of("java.lang.Deprecated");
    }
  }

  /** A transformation of every file. */
  public abstract static class OnFile implements SyntaxTreeTransformation {
    @Override
    public Optional<String> annotation() {
      return Optional.empty();
    }
  }

  private Fixtures() {}

  static List<Source> source(String text) {
    return List.of(Source.of("test.mcl", text));
  }

  static Diagnosed<List<Cst.File>> parse(String text, SyntaxTreeTransformation... with) {
    return PARSING.run(source(text), Transformations.of(List.of(with)));
  }

  /** Runs the built-in transformations too. */
  static Diagnosed<Declarations> declare(String text, SyntaxTreeTransformation... with) {
    return PARSING
        .then(files -> Declarer.declare(files, ENVIRONMENT))
        .transform(Phase.SYMBOLS)
        .run(source(text), Transformations.builtInAnd(List.of(with)));
  }

  static Diagnosed<Analysis> check(String text, SyntaxTreeTransformation... with) {
    return PARSING
        .then(files -> Declarer.declare(files, ENVIRONMENT))
        .transform(Phase.SYMBOLS)
        .then(Checker::check)
        .transform(Phase.TYPED)
        .run(source(text), Transformations.of(List.of(with)));
  }
}

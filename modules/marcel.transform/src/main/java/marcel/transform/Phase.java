package marcel.transform;

import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Declarations;

/**
 * A point between two stages at which transformations run.
 *
 * @param <T> the artifact that they replace
 */
public final class Phase<T> {
  /** After parsing: see {@link SyntaxTreeTransformation#transformSyntax}. */
  public static final Phase<List<Cst.File>> SYNTAX = new Phase<>("SYNTAX", Phase::syntax);

  /** After declaring: see {@link SyntaxTreeTransformation#transformSymbols}. */
  public static final Phase<Declarations> SYMBOLS = new Phase<>("SYMBOLS", Phase::symbols);

  /** After checking: see {@link SyntaxTreeTransformation#transformTyped}. */
  public static final Phase<Analysis> TYPED = new Phase<>("TYPED", Phase::typed);

  private interface Pass<T> {
    Progress<T> run(Progress<T> progress, Expansion expansion);
  }

  private final String name;
  private final Pass<T> pass;

  private Phase(String name, Pass<T> pass) {
    this.name = name;
    this.pass = pass;
  }

  Progress<T> run(Progress<T> progress, Expansion expansion) {
    return pass.run(progress, expansion);
  }

  private static Progress<List<Cst.File>> syntax(
      Progress<List<Cst.File>> progress, Expansion expansion) {
    return expansion.concerns(progress.artifact())
        ? SyntaxPass.beforeDeclaring(progress, expansion)
        : progress;
  }

  private static Progress<Declarations> symbols(
      Progress<Declarations> progress, Expansion expansion) {
    return expansion.concerns(progress.artifact().files())
        ? SyntaxPass.afterDeclaring(progress, expansion)
        : progress;
  }

  private static Progress<Analysis> typed(Progress<Analysis> progress, Expansion expansion) {
    return expansion.concerns(progress.artifact().declarations().files())
        ? TypedPass.afterChecking(progress, expansion)
        : progress;
  }

  @Override
  public String toString() {
    return name;
  }
}

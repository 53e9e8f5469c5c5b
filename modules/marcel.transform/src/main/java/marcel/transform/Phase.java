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
  public static final Phase<List<Cst.File>> SYNTAX = new Phase<>("SYNTAX", Passes::syntax);

  /** After declaring: see {@link SyntaxTreeTransformation#transformSymbols}. */
  public static final Phase<Declarations> SYMBOLS = new Phase<>("SYMBOLS", Passes::symbols);

  /** After checking: see {@link SyntaxTreeTransformation#transformTyped}. */
  public static final Phase<Analysis> TYPED = new Phase<>("TYPED", Passes::typed);

  private interface Pass<T> {
    Progress<T> run(Progress<T> progress, Transformations transformations);
  }

  private final String name;
  private final Pass<T> pass;

  private Phase(String name, Pass<T> pass) {
    this.name = name;
    this.pass = pass;
  }

  Progress<T> run(Progress<T> progress, Transformations transformations) {
    return transformations.isEmpty() ? progress : pass.run(progress, transformations);
  }

  @Override
  public String toString() {
    return name;
  }
}

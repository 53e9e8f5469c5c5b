package marcel.tooling;

import marcel.lexer.Source;
import marcel.semantic.Index;
import marcel.semantic.symbol.KnownType;

/** What the index knows of an expression. */
public final class ExpressionTypes {
  private ExpressionTypes() {}

  /** {@return all that is known of one of the index's expressions} */
  public static KnownType of(Index.Typed expression, Index index, Source source) {
    for (Index.KnownExpression known : index.knownExpressions(source).reversed()) {
      if (known.span().equals(expression.span())) {
        return known.type();
      }
    }
    return KnownType.of(expression.type());
  }
}

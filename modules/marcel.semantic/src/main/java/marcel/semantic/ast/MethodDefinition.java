package marcel.semantic.ast;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * The code of one method.
 *
 * @param info its signature, flags and annotations
 * @param parameters the variables that receive the arguments
 * @param body null if abstract; its value is dropped, so it ends in a {@link Expression.Return}
 *     unless the method is void
 * @param span its name in the source
 */
public record MethodDefinition(
    MethodInfo info, List<LocalSymbol> parameters, @Nullable Expression body, Span span) {
  /** Copies the parameters. */
  public MethodDefinition {
    parameters = List.copyOf(parameters);
  }

  /** {@return this method with another body} */
  public MethodDefinition withBody(Expression body) {
    return new MethodDefinition(info, parameters, body, span);
  }
}

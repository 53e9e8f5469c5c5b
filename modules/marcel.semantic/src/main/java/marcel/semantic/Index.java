package marcel.semantic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What each place in the source means, for tools. It covers broken code too. */
public interface Index {
  /** A name that declares or uses a symbol. */
  record Reference(Span span, Symbol symbol) {}

  /** An expression and its type, before any conversion to what is expected of it. */
  record Typed(Span span, Type type) {}

  /** An expression of which more is known than its static type. */
  record KnownExpression(Span span, KnownType type) {}

  /** {@return every name in the source that has a symbol} */
  List<Reference> references(Source source);

  /** {@return every expression in the source, inner ones before those that hold them} */
  List<Typed> expressions(Source source);

  /** {@return the locals in scope at {@code offset}, innermost first} */
  List<LocalSymbol> localsAt(Source source, int offset);

  /** {@return the variables that the source's script declares in its binding, in order} */
  default Map<String, Type> scriptVariables(Source source) {
    return Map.of();
  }

  /** {@return the symbol of the name at {@code offset}} */
  default Optional<Symbol> symbolAt(Source source, int offset) {
    for (Reference reference : references(source)) {
      if (reference.span().touches(offset)) {
        return Optional.of(reference.symbol());
      }
    }
    return Optional.empty();
  }

  /** {@return the type of the smallest expression at {@code offset}} */
  default Optional<Type> typeAt(Source source, int offset) {
    Typed best = smallestAt(source, offset);
    return best == null ? Optional.empty() : Optional.of(best.type());
  }

  /** {@return the expressions of which more is known than their static types, inner ones first} */
  default List<KnownExpression> knownExpressions(Source source) {
    return List.of();
  }

  /** {@return all that is known of the smallest expression at {@code offset}} */
  default Optional<KnownType> knownTypeAt(Source source, int offset) {
    Typed best = smallestAt(source, offset);
    if (best == null) {
      return Optional.empty();
    }
    KnownType type = KnownType.of(best.type());
    for (KnownExpression expression : knownExpressions(source)) {
      type = expression.span().equals(best.span()) ? expression.type() : type;
    }
    return Optional.of(type);
  }

  /** {@return all that is known of the {@link #scriptVariables}} */
  default Map<String, KnownType> knownScriptVariables(Source source) {
    return Map.of();
  }

  private @Nullable Typed smallestAt(Source source, int offset) {
    Typed best = null;
    for (Typed typed : expressions(source)) {
      if (typed.span().touches(offset)
          && (best == null || typed.span().length() < best.span().length())) {
        best = typed;
      }
    }
    return best;
  }
}

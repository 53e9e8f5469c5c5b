package marcel.semantic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;

/** What each place in the source means, for tools. It covers broken code too. */
public interface Index {
  /** A name that declares or uses a symbol. */
  record Reference(Span span, Symbol symbol) {}

  /** An expression and its type, before any conversion to what is expected of it. */
  record Typed(Span span, Type type) {}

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
    Typed best = null;
    for (Typed typed : expressions(source)) {
      if (typed.span().touches(offset)
          && (best == null || typed.span().length() < best.span().length())) {
        best = typed;
      }
    }
    return best == null ? Optional.empty() : Optional.of(best.type());
  }
}

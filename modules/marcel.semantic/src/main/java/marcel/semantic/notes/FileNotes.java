package marcel.semantic.notes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.semantic.Index;
import marcel.semantic.ast.Expression;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Notes, while a file is checked, each expression's type, each statement's scope, and links. */
public final class FileNotes {
  private final List<Index.Typed> expressions = new ArrayList<>();
  private final List<Index.KnownExpression> known = new ArrayList<>();
  private final List<Scoped> scopes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private @Nullable IdentityHashMap<Expression, Span> watched;

  private record Scoped(Span span, Scope scope) {}

  public void typed(Span span, Type type) {
    expressions.add(new Index.Typed(span, type));
  }

  /** Notes an expression's type, and what else is known of it, if anything. */
  public void typed(Span span, Expression value, @Nullable KnownType beyond) {
    typed(span, value.type());
    if (watched != null) {
      watched.putIfAbsent(value, span);
    }
    if (beyond != null) {
      known.add(new Index.KnownExpression(span, beyond));
    }
  }

  public List<Index.KnownExpression> knownExpressions() {
    return Collections.unmodifiableList(known);
  }

  public void scope(Span span, Scope scope) {
    scopes.add(new Scoped(span, scope));
  }

  public void link(Link link) {
    links.add(link);
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  /** Adds the notes on another part of the file. */
  public void addAll(FileNotes part) {
    expressions.addAll(part.expressions);
    known.addAll(part.known);
    scopes.addAll(part.scopes);
    links.addAll(part.links);
  }

  public List<Index.Typed> expressions() {
    return Collections.unmodifiableList(expressions);
  }

  /** {@return the scope at an offset, or null outside all code} */
  public @Nullable Scope scopeAt(int offset) {
    Scoped best = null;
    for (Scoped scoped : scopes) {
      if (scoped.span().touches(offset)
          && (best == null || scoped.span().length() <= best.span().length())) {
        best = scoped;
      }
    }
    return best == null ? null : best.scope();
  }

  /**
   * {@return what {@code check} gives} Meanwhile each expression joins {@code places}, with where
   * it was written.
   */
  public <T> T watching(IdentityHashMap<Expression, Span> places, Supplier<T> check) {
    IdentityHashMap<Expression, Span> outer = watched;
    watched = places;
    T result = check.get();
    watched = outer;
    return result;
  }
}

package marcel.cli.dump;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.Index;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;

/**
 * What is known of the typed tree's nodes. The tree holds only static types; the index has the
 * rest.
 */
final class KnownNodes {
  private final Map<Span, Type> types = new HashMap<>();
  private final Map<Span, KnownType> known = new HashMap<>();

  /** The node of a call or a field has the span of its name, and not of the whole expression. */
  private final Map<Index.Reference, Span> wholes = new HashMap<>();

  KnownNodes(Index index, Source source) {
    NavigableMap<Integer, List<Index.Reference>> names = new TreeMap<>();
    for (Index.Reference name : index.references(source)) {
      names.computeIfAbsent(name.span().start(), _ -> new ArrayList<>()).add(name);
    }
    Set<Span> shared = new HashSet<>();
    for (Index.Typed typed : index.expressions(source)) {
      Span span = typed.span();
      Type earlier = types.put(span, typed.type());
      if (earlier != null && !earlier.equals(typed.type())) {
        shared.add(span);
      }
      // Inner expressions come first, so each name goes to the smallest that holds it.
      Map<Integer, List<Index.Reference>> inside = names.subMap(span.start(), span.end());
      inside.values().forEach(here -> here.forEach(name -> wholes.put(name, span)));
      inside.clear();
    }
    index.knownExpressions(source).forEach(it -> known.put(it.span(), it.type()));
    // Generated code has one span for all its expressions.
    known.keySet().removeAll(shared);
  }

  /** {@return what is known of a node, if that is more than its static type} */
  Optional<KnownType> of(Expression node) {
    Span span = node.span();
    if (node instanceof Expression.Call call) {
      span = wholes.get(new Index.Reference(span, call.method()));
    } else if (node instanceof Expression.ReadField read) {
      span = wholes.get(new Index.Reference(span, read.field()));
    } else if (node instanceof Expression.New creation) {
      span = wholes.getOrDefault(new Index.Reference(span, creation.constructor()), span);
    }
    KnownType type = node.type().equals(types.get(span)) ? known.get(span) : null;
    if (type == null && node instanceof Expression.ReadLocal read) {
      type = read.local().knownType();
    }
    return Optional.ofNullable(type).filter(it -> !it.equals(KnownType.of(node.type())));
  }
}

package marcel.tooling.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Source;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;

/** The declarations that have one name between them. */
final class SharedNames {
  private final boolean joinsAccessors;
  private final Map<Origin, Set<Origin>> neighbours = new HashMap<>();

  /** With {@code joinsAccessors}, a field and its getter and setters are one property. */
  SharedNames(boolean joinsAccessors) {
    this.joinsAccessors = joinsAccessors;
  }

  void addAll(CheckedFile program) {
    for (Source source : program.sources()) {
      FileMentions file = program.mentionsIn(source);
      file.overridings().forEach(pair -> join(pair.method(), pair.inherited()));
      // One word stands for two things in `this.x`, in `a.p += 1` and in a static import.
      for (List<Mention> shared : file.byName()) {
        joinAll(
            shared.stream()
                .filter(mention -> !mention.meaning().isConstructor())
                .map(Mention::origin)
                .toList());
      }
      if (joinsAccessors) {
        joinProperties(file);
      }
    }
  }

  private void joinProperties(FileMentions file) {
    record Property(ClassSymbol owner, String name) {}
    Map<Property, List<Origin>> parts = new HashMap<>();
    for (Mention mention : file.all()) {
      Property property =
          switch (mention.meaning()) {
            case Meaning.OfField(FieldInfo field) ->
                new Property(field.owner(), Accessor.stemOf(field.name()));
            case Meaning.OfMethod method ->
                Accessor.of(method)
                    .map(accessor -> new Property(method.info().owner(), accessor.stem()))
                    .orElse(null);
            case Meaning.OfClass _,
                Meaning.OfVariable _,
                Meaning.OfTypeParameter _,
                Meaning.OfLabel _ ->
                null;
          };
      if (property != null && mention.declares()) {
        parts.computeIfAbsent(property, _ -> new ArrayList<>()).add(mention.origin());
      }
    }
    parts.values().forEach(this::joinAll);
  }

  private void joinAll(List<Origin> origins) {
    for (int i = 1; i < origins.size(); i++) {
      join(origins.getFirst(), origins.get(i));
    }
  }

  private void join(Origin one, Origin other) {
    neighbours.computeIfAbsent(one, _ -> new LinkedHashSet<>()).add(other);
    neighbours.computeIfAbsent(other, _ -> new LinkedHashSet<>()).add(one);
  }

  /** Two methods are not tied just because both override a library's, as with {@code toString}. */
  Set<Origin> of(Origin start) {
    Set<Origin> found = new LinkedHashSet<>(List.of(start));
    Deque<Origin> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (Origin next : neighbours.getOrDefault(pending.remove(), Set.of())) {
        if (found.add(next) && !(next instanceof Origin.Library)) {
          pending.add(next);
        }
      }
    }
    return found;
  }
}

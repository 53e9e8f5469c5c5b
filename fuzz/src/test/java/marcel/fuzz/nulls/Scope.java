package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables at one point of a program, and what tests have shown of them. A fact that has ended
 * is kept as stale, since relying on one is the mistake that the checker is most likely to miss.
 *
 * <p>This only steers the generator. Where it is wrong, fewer programs are accepted.
 */
final class Scope {
  /** A variable, or a chain of fields from one. Tests narrow it only if it {@code isStable}. */
  record Place(String text, Type type, boolean isStable) {
    String root() {
      return text.split("\\.", -1)[0];
    }
  }

  /** {@code stale} is the mistake that it would be to rely on it, or null while it holds. */
  record Fact(Place place, Type type, Mistake stale) {
    Fact ended(Mistake cause) {
      return stale == null ? new Fact(place, type, cause) : this;
    }
  }

  private final List<Place> variables = new ArrayList<>();
  private final Set<String> assignable = new HashSet<>();
  private final Map<String, Fact> facts = new LinkedHashMap<>();

  Scope copy() {
    Scope copy = new Scope();
    copy.variables.addAll(variables);
    copy.assignable.addAll(assignable);
    copy.facts.putAll(facts);
    return copy;
  }

  Place declare(String name, Type type, boolean isStable, boolean isAssignable) {
    variables.add(new Place(name, type, isStable));
    if (isAssignable) {
      assignable.add(name);
    }
    return variables.getLast();
  }

  List<Place> variables() {
    return List.copyOf(variables);
  }

  List<Place> assignable() {
    return variables.stream().filter(each -> assignable.contains(each.text())).toList();
  }

  /** {@return the facts that are stale for this reason; for null, those that hold} */
  List<Fact> facts(Mistake stale) {
    return facts.values().stream().filter(fact -> fact.stale() == stale).toList();
  }

  boolean hasFactOn(Place variable) {
    return facts.values().stream().anyMatch(fact -> fact.place().root().equals(variable.text()));
  }

  Type typeOf(Place place) {
    Fact fact = facts.get(place.text());
    return fact == null || fact.stale() != null ? place.type() : fact.type();
  }

  /** {@return the variables, and the fields of whatever is sure to be a node} */
  List<Place> places() {
    List<Place> all = new ArrayList<>(variables);
    for (int i = 0; i < all.size(); i++) {
      Place node = all.get(i);
      if (typeOf(node).equals(Type.NODE)) {
        all.add(field(node, "name", "String?", true));
        all.add(field(node, "item", "Object?", true));
        all.add(field(node, "next", "Node?", true));
        all.add(field(node, "label", "String?", false));
        all.add(field(node, "spare", "Object?", false));
        all.add(field(node, "alias", "String?", false));
      }
    }
    return all;
  }

  private static Place field(Place node, String name, String type, boolean isFinal) {
    return new Place(node.text() + "." + name, new Type(type), isFinal && node.isStable());
  }

  /** {@return a copy in which a test has shown this} */
  Scope knowing(Place place, Type type) {
    Scope copy = copy();
    copy.learn(place, type);
    return copy;
  }

  void learn(Place place, Type type) {
    if (!typeOf(place).fits(type)) {
      facts.put(place.text(), new Fact(place, type, place.isStable() ? null : Mistake.UNSTABLE));
    }
  }

  void endFactsOf(Place variable, Mistake cause) {
    facts.replaceAll(
        (_, fact) -> fact.place().root().equals(variable.text()) ? fact.ended(cause) : fact);
  }

  void endFactsOfFields() {
    facts.replaceAll((text, fact) -> text.contains(".") ? fact.ended(Mistake.LAMBDA) : fact);
  }

  void forbidAssigning(Place variable) {
    assignable.remove(variable.text());
  }

  /** Goes on from the ends of these branches. A fact that only some of them have is stale. */
  void join(List<Scope> ends) {
    join(ends, Mistake.OTHER_PATH);
  }

  void join(List<Scope> ends, Mistake cause) {
    facts.clear();
    for (Scope end : ends) {
      for (Fact fact : end.facts.values()) {
        if (variables.stream().anyMatch(each -> each.text().equals(fact.place().root()))) {
          boolean isShared = ends.stream().allMatch(other -> other.facts.containsValue(fact));
          facts.put(fact.place().text(), isShared ? fact : fact.ended(cause));
        }
      }
    }
  }
}

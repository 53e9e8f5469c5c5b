package marcel.distribution.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Holds a module against the listing of its release. */
public final class Breaks {
  /** The traits that erasure removes. They alone may change, if the change is recorded. */
  private static final Set<String> GENERIC = Set.of("signature", "is");

  /** The traits that ask something of users, so that gaining one is a break. */
  private static final Set<String> DEMANDS = Set.of("signature", "throws", "needs");

  private final Listing released;
  private final Listing current;

  /** {@code current} must have {@link Exports.Detail#FULL} detail. */
  public Breaks(Listing released, Listing current) {
    this.released = released;
    this.current = current;
  }

  /** What is gone or has changed, generic signatures aside. */
  public List<String> ofErasedApi() {
    List<String> breaks = new ArrayList<>();
    for (String name : released.traits().keySet()) {
      if (current.traits().containsKey(name)) {
        changes(name).stream()
            .filter(change -> !change.isGeneric())
            .forEach(change -> breaks.add(name + " " + change));
      } else if (!Listing.isMember(name) || current.traits().containsKey(Listing.typeOf(name))) {
        breaks.add(name + " is gone");
      }
    }
    return breaks;
  }

  /** The generic traits, as they are now, of each declaration that had others in the release. */
  public Listing changedSignatures() {
    Map<String, Set<String>> changed = new LinkedHashMap<>();
    for (String name : released.traits().keySet()) {
      if (current.traits().containsKey(name)
          && changes(name).stream().anyMatch(Change::isGeneric)) {
        Set<String> generic = new LinkedHashSet<>(current.traits().get(name));
        generic.removeIf(trait -> !GENERIC.contains(Listing.wordOf(trait)));
        changed.put(name, generic);
      }
    }
    return new Listing(changed);
  }

  /** What javac says to Java code that uses the changed signatures as the release had them. */
  public List<String> ofJavaSource(Collection<Path> classPath) {
    Set<String> changed = changedSignatures().traits().keySet();
    // A type that gains a parameter is raw in older code, which erases each of its members.
    List<String> affected =
        released.traits().keySet().stream()
            .filter(name -> changed.contains(name) || changed.contains(Listing.typeOf(name)))
            .toList();
    return new JavaClients(released).errors(affected, classPath);
  }

  private record Change(boolean isGain, String trait) {
    boolean isGeneric() {
      return GENERIC.contains(Listing.wordOf(trait));
    }

    @Override
    public String toString() {
      return (isGain ? "gains '" : "loses '") + trait + "'";
    }
  }

  private List<Change> changes(String name) {
    Set<String> before = released.traits().get(name);
    Set<String> now = current.traits().get(name);
    List<Change> changes = new ArrayList<>();
    for (String trait : before) {
      if (!now.contains(trait) && !Listing.wordOf(trait).equals("needs")) {
        changes.add(new Change(false, trait));
      }
    }
    for (String trait : new TreeSet<>(now)) {
      String word = Listing.wordOf(trait);
      // Nobody has extended a type that could not be extended.
      boolean concernsNobody = word.equals("needs") && !before.contains("extensible");
      if (DEMANDS.contains(word) && !before.contains(trait) && !concernsNobody) {
        changes.add(new Change(true, trait));
      }
    }
    return changes;
  }
}

package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some types, each after its supertypes. */
record Hierarchy(List<Declaration> types) {
  static final Hierarchy EMPTY = new Hierarchy(List.of());

  Declaration get(String name) {
    return types.stream().filter(type -> type.name().equals(name)).findFirst().orElseThrow();
  }

  Hierarchy plus(Declaration type) {
    List<Declaration> more = new ArrayList<>(types);
    more.add(type);
    return new Hierarchy(more);
  }

  /** {@return the type and all its supertypes} */
  Stream<Declaration> ancestry(Declaration type) {
    return Stream.concat(
        Stream.of(type),
        type.supertypes().stream().flatMap(supertype -> ancestry(get(supertype.name()))));
  }

  boolean isSubtype(Declaration type, Declaration other) {
    return ancestry(type).anyMatch(ancestor -> ancestor.name().equals(other.name()));
  }

  boolean isProperSubtype(Declaration type, Declaration other) {
    return !type.name().equals(other.name()) && isSubtype(type, other);
  }

  boolean isJavaBelowMarcel(Declaration type) {
    return !type.isMarcel() && ancestry(type).anyMatch(Declaration::isMarcel);
  }

  Hierarchy withoutTrait(Method.Trait trait) {
    List<Declaration> plain = new ArrayList<>();
    for (Declaration type : types) {
      plain.add(type.withMethods(type.methods().stream().map(m -> m.without(trait)).toList()));
    }
    return new Hierarchy(plain);
  }

  /** Leaves out their subtypes too. */
  Hierarchy without(Predicate<Declaration> isLeftOut) {
    return new Hierarchy(
        types.stream().filter(type -> ancestry(type).noneMatch(isLeftOut)).toList());
  }
}

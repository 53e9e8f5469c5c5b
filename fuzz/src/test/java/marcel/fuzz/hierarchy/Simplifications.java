package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.fuzz.hierarchy.Declaration.Language;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;
import marcel.fuzz.hierarchy.Method.Visibility;

/** Makes a hierarchy smaller and plainer for as long as it still shows a fault. */
final class Simplifications {
  private Simplifications() {}

  static Hierarchy shrink(Hierarchy hierarchy, Predicate<Hierarchy> showsFault) {
    Hierarchy smallest = hierarchy;
    for (boolean hasShrunk = true; hasShrunk; ) {
      hasShrunk = false;
      List<Hierarchy> simpler = of(smallest);
      for (int next = 0; next < simpler.size(); next++) {
        if (showsFault.test(simpler.get(next))) {
          smallest = simpler.get(next--);
          simpler = of(smallest);
          hasShrunk = true;
        }
      }
    }
    return smallest;
  }

  private static List<Hierarchy> of(Hierarchy hierarchy) {
    List<Hierarchy> simpler = new ArrayList<>();
    for (Declaration type : hierarchy.types()) {
      simpler.add(hierarchy.without(type::equals));
      simpler.add(bypassing(type, hierarchy));
    }
    for (Declaration type : hierarchy.types()) {
      for (Method method : type.methods()) {
        simpler.add(withoutAllLike(method, hierarchy));
      }
      for (Declaration other : of(type)) {
        simpler.add(new Hierarchy(replaced(hierarchy.types(), type, List.of(other))));
      }
    }
    return simpler.stream().filter(other -> !other.equals(hierarchy)).distinct().toList();
  }

  /** Its subtypes get its supertypes. */
  private static Hierarchy bypassing(Declaration gone, Hierarchy hierarchy) {
    List<Declaration> types = new ArrayList<>(hierarchy.types());
    types.remove(gone);
    types.replaceAll(
        type ->
            type.withSupertypes(
                type.supertypes().stream()
                    .flatMap(supertype -> standIns(supertype, gone).stream())
                    .distinct()
                    .toList()));
    return new Hierarchy(types);
  }

  private static List<Supertype> standIns(Supertype supertype, Declaration gone) {
    if (!supertype.name().equals(gone.name())) {
      return List.of(supertype);
    }
    return gone.supertypes().stream()
        .map(s -> s.argument() == ValueType.T ? new Supertype(s.name(), supertype.argument()) : s)
        .toList();
  }

  private static Hierarchy withoutAllLike(Method method, Hierarchy hierarchy) {
    Predicate<Method> isOther =
        other ->
            !other.name().equals(method.name()) || !other.parameters().equals(method.parameters());
    return new Hierarchy(
        hierarchy.types().stream()
            .map(type -> type.withMethods(type.methods().stream().filter(isOther).toList()))
            .toList());
  }

  private static List<Declaration> of(Declaration type) {
    List<Declaration> simpler = new ArrayList<>();
    for (Supertype supertype : type.supertypes()) {
      simpler.add(type.withSupertypes(replaced(type.supertypes(), supertype, List.of())));
    }
    for (Method method : type.methods()) {
      simpler.add(type.withMethods(replaced(type.methods(), method, List.of())));
      List<Method> plainer = new ArrayList<>(List.of(method.with(Visibility.PUBLIC)));
      for (Trait trait : method.traits()) {
        plainer.add(method.without(trait));
      }
      for (Method other : plainer) {
        simpler.add(type.withMethods(replaced(type.methods(), method, List.of(other))));
      }
    }
    simpler.add(type.withHeader("p", type.language(), true));
    simpler.add(type.withHeader(type.packageName(), type.language(), true));
    boolean isGeneric =
        type.bound() != null
            || type.methods().stream().anyMatch(m -> m.parameters().contains(ValueType.U));
    if (!isGeneric) {
      simpler.add(type.withHeader(type.packageName(), Language.MARCEL, type.isPublic()));
    }
    return simpler;
  }

  private static <E> List<E> replaced(List<E> all, E one, List<E> others) {
    return all.stream().flatMap(e -> (e.equals(one) ? others : List.of(e)).stream()).toList();
  }
}

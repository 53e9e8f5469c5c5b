package marcel.fuzz.hierarchy;

import static marcel.fuzz.hierarchy.ValueType.CHAR_SEQUENCE;
import static marcel.fuzz.hierarchy.ValueType.INT;
import static marcel.fuzz.hierarchy.ValueType.INTEGER;
import static marcel.fuzz.hierarchy.ValueType.OBJECT;
import static marcel.fuzz.hierarchy.ValueType.STRING;
import static marcel.fuzz.hierarchy.ValueType.T;
import static marcel.fuzz.hierarchy.ValueType.U;
import static marcel.fuzz.hierarchy.ValueType.VOID;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import marcel.fuzz.hierarchy.Declaration.Kind;
import marcel.fuzz.hierarchy.Declaration.Language;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;
import marcel.fuzz.hierarchy.Method.Visibility;

/**
 * Makes the hierarchy of a seed. Names and types are few, so that methods often meet. Now and then
 * the last type is left as chance made it, valid or not.
 */
final class Generator {
  private static final int TRIES = 20;

  private final SplittableRandom random;
  private final int usualArity;
  private final List<ValueType> results;
  private final int percentPublic;
  private final int percentOverridden;
  private final List<Integer> newMethods;
  private Hierarchy source = Hierarchy.EMPTY;
  private Hierarchy twin = Hierarchy.EMPTY;

  private Generator(long seed) {
    random = new SplittableRandom(seed);
    usualArity = pick(List.of(0, 1, 1, 1, 1, 2));
    results =
        chance(65)
            ? List.of(OBJECT, OBJECT, CHAR_SEQUENCE, STRING, T)
            : List.of(pick(List.of(VOID, INT, STRING)));
    percentPublic = pick(List.of(100, 100, 60, 25));
    percentOverridden = pick(List.of(10, 30, 60));
    newMethods = pick(List.of(List.of(0), List.of(0, 0, 1), List.of(0, 1)));
  }

  static Hierarchy of(long seed) {
    return new Generator(seed).hierarchy();
  }

  private Hierarchy hierarchy() {
    int size = random.nextInt(5, 12);
    for (int i = 0; i < size; i++) {
      addValidType();
    }
    return chance(20) ? source.plus(carelessType()) : source;
  }

  private void addValidType() {
    for (int i = 0; i < TRIES; i++) {
      Language language =
          chance(source.types().size() < 3 ? 60 : 25) ? Language.JAVA : Language.MARCEL;
      Declaration type = completed(withSomeMethods(header(language)));
      Optional<Declaration> bridged = NarrowingRule.twinOf(twin, type).filter(this::seemsValid);
      if (bridged.isPresent()) {
        source = source.plus(type);
        twin = twin.plus(bridged.get());
        return;
      }
    }
  }

  private Declaration carelessType() {
    Declaration type = withSomeMethods(header(Language.MARCEL));
    return chance(50) ? completed(type) : type;
  }

  private boolean seemsValid(Declaration type) {
    List<Signature> signatures = Signature.in(twin, type);
    return signatures.stream()
        .noneMatch(
            signature ->
                JavaRules.lacks(type, signature) || JavaRules.isMisdeclared(type, signature));
  }

  private Declaration header(Language language) {
    int index = source.types().size();
    Declaration type =
        new Declaration(
            pick(List.of("p", "p", "q", "q", "r")),
            String.valueOf((char) ('A' + index)),
            language,
            chance(index < 3 ? 55 : 25)
                ? Kind.INTERFACE
                : chance(30) ? Kind.ABSTRACT_CLASS : Kind.CLASS,
            chance(90),
            chance(50) ? pick(List.of(OBJECT, OBJECT, CHAR_SEQUENCE)) : null,
            List.of(),
            List.of());
    if (index < 2 || chance(12)) {
      return type;
    }
    if (!type.isInterface() && chance(90)) {
      type = withOneMoreSupertype(type, false);
    }
    for (int i = pick(List.of(0, 1, 1, 2, 2)); i > 0; i--) {
      type = withOneMoreSupertype(type, true);
    }
    return type;
  }

  private Declaration withOneMoreSupertype(Declaration type, boolean isInterface) {
    List<Declaration> parents =
        source.types().stream()
            .filter(parent -> parent.isInterface() == isInterface)
            .filter(parent -> parent.isPublic() || parent.packageName().equals(type.packageName()))
            .filter(
                parent -> type.supertypes().stream().noneMatch(s -> s.name().equals(parent.name())))
            .toList();
    if (parents.isEmpty()) {
      return type;
    }
    Declaration parent = chance(30) ? parents.getLast() : pick(parents);
    ValueType bound = parent.bound();
    ValueType argument = null;
    if (bound != null && chance(88)) {
      argument =
          pick(
              usable(type, List.of(STRING, STRING, STRING, CHAR_SEQUENCE, OBJECT, T, T, T)).stream()
                  .filter(given -> type.erase(given).isSubtypeOf(bound))
                  .toList());
    }
    List<Supertype> more = new ArrayList<>(type.supertypes());
    more.add(new Supertype(parent.name(), argument));
    Declaration extended = type.withSupertypes(more);
    return JavaRules.inheritsTwice(source, extended) ? type : extended;
  }

  private Declaration withSomeMethods(Declaration header) {
    Declaration type = header;
    for (Signature inherited : Signature.in(twin, header)) {
      if (chance(percentOverridden)) {
        type = withOverride(type, inherited);
      }
    }
    int count = header.supertypes().isEmpty() ? pick(List.of(1, 1, 2)) : pick(newMethods);
    for (int i = 0; i < count; i++) {
      type = withNewMethod(type);
    }
    return type;
  }

  /** Adds what the type owes its supertypes. */
  private Declaration completed(Declaration draft) {
    Declaration type = draft;
    for (Signature inherited : Signature.in(twin, draft)) {
      Declaration bridged = NarrowingRule.twinOf(twin, type).orElse(type);
      for (Signature now : Signature.in(twin, bridged)) {
        if (now.is(inherited.name(), inherited.parameters()) && JavaRules.lacks(bridged, now)) {
          type = withOverride(type, now);
        }
      }
    }
    return type;
  }

  private Declaration withOverride(Declaration type, Signature inherited) {
    List<ValueType> fitting =
        usable(type, List.of(ValueType.values())).stream()
            .filter(result -> result != U && result != INTEGER && inherited.admits(result, type))
            .toList();
    if (fitting.isEmpty()) {
      return type;
    }
    boolean narrows =
        type.isMarcel()
            && inherited.members().stream().anyMatch(member -> member.owner().isInterface())
            && chance(25);
    List<ValueType> parameters =
        inherited.parameters().stream().map(wide -> narrows ? narrowed(wide) : wide).toList();
    Visibility least =
        inherited.members().stream()
            .map(member -> member.method().visibility())
            .max(Visibility::compareTo)
            .orElseThrow();
    Set<Trait> traits = traits(type);
    if (inherited.selected().method().is(Trait.STATIC)) {
      traits = EnumSet.of(Trait.STATIC);
    } else if (chance(50)) {
      traits.add(Trait.SAYS_OVERRIDE);
    }
    ValueType result = chance(50) ? fitting.getFirst() : pick(fitting);
    Visibility visibility = chance(70) ? least : Visibility.PUBLIC;
    return plus(
        type, new Method(inherited.name(), parameters, result, visibility, traits, List.of()));
  }

  private ValueType narrowed(ValueType wide) {
    return pick(
        Stream.of(wide, STRING, STRING, STRING, CHAR_SEQUENCE, INTEGER)
            .filter(type -> type.isSubtypeOf(wide))
            .toList());
  }

  private Declaration withNewMethod(Declaration type) {
    List<ValueType> kinds =
        usable(
            type, List.of(OBJECT, OBJECT, CHAR_SEQUENCE, STRING, STRING, STRING, T, T, T, T, T, T));
    List<ValueType> parameters = new ArrayList<>();
    for (int i = chance(90) ? usualArity : random.nextInt(3); i > 0; i--) {
      parameters.add(pick(chance(88) ? kinds : usable(type, List.of(INTEGER, INT, U))));
    }
    ValueType result = pick(usable(type, results));
    Set<Trait> traits = traits(type);
    Visibility visibility =
        type.isInterface() || chance(percentPublic)
            ? Visibility.PUBLIC
            : pick(List.of(Visibility.PROTECTED, Visibility.INTERNAL, Visibility.INTERNAL));
    if (result != T && !parameters.contains(T) && chance(5)) {
      traits = EnumSet.of(Trait.STATIC);
    } else if (!traits.contains(Trait.ABSTRACT) && !type.isInterface() && chance(6)) {
      visibility = Visibility.PRIVATE;
    }
    String name = chance(90) ? "f" : "g";
    return plus(type, new Method(name, parameters, result, visibility, traits, List.of()));
  }

  private Set<Trait> traits(Declaration type) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (type.kind() != Kind.CLASS && chance(50)) {
      traits.add(Trait.ABSTRACT);
      return traits;
    }
    if (!type.isInterface() && chance(4)) {
      traits.add(Trait.FINAL);
    }
    if (chance(25)) {
      traits.add(Trait.INFERS_RESULT);
    }
    if (chance(50)) {
      traits.add(Trait.CALLS_SUPER);
    }
    return traits;
  }

  /**
   * Whether a function narrows a generic default depends on its result. If that is inferred and
   * does not fit, a subclass in the same compilation still takes the method as narrowed.
   */
  private boolean misfitsAGenericDefault(Declaration type, Method method) {
    return Signature.in(twin, type).stream()
        .flatMap(signature -> signature.members().stream())
        .filter(member -> member.owner().isInterface())
        .filter(member -> member.method().parameters().stream().anyMatch(ValueType::isVariable))
        .anyMatch(
            member ->
                ValueType.areNarrower(type.erase(method.parameters()), member.erased())
                    && !type.erase(method.result()).isSubtypeOf(member.erasedResult()));
  }

  private Declaration plus(Declaration type, Method method) {
    boolean isTaken =
        type.methods().stream()
            .anyMatch(
                other ->
                    other.name().equals(method.name())
                        && type.erase(other.parameters()).equals(type.erase(method.parameters())));
    if (isTaken) {
      return type;
    }
    return type.plus(
        misfitsAGenericDefault(type, method) ? method.without(Trait.INFERS_RESULT) : method);
  }

  /** Leaves out the type variables that the type cannot name. */
  private static List<ValueType> usable(Declaration type, List<ValueType> types) {
    return types.stream().filter(value -> value != T || type.bound() != null).toList();
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <E> E pick(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

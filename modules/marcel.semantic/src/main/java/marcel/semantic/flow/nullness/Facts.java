package marcel.semantic.flow.nullness;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.symbol.KnownType;

/**
 * What is known at one point of a body, beyond declared types. Immutable.
 *
 * @param values what some paths hold here
 * @param blank the variables and fields that may have no value yet
 * @param isReachable whether any path through the body leads here
 */
record Facts(Map<Path, Value> values, Set<Path> blank, boolean isReachable) {
  static final Facts NONE = new Facts(Map.of(), Set.of(), true);
  static final Facts UNREACHABLE = new Facts(Map.of(), Set.of(), false);

  Facts with(Path path, Value value) {
    Map<Path, Value> more = new HashMap<>(values);
    more.put(path, value);
    return new Facts(more, blank, isReachable);
  }

  Facts withBlank(Path path, boolean isBlank) {
    if (blank.contains(path) == isBlank) {
      return this;
    }
    Set<Path> changed = new HashSet<>(blank);
    if (isBlank) {
      changed.add(path);
    } else {
      changed.remove(path);
    }
    return new Facts(values, changed, isReachable);
  }

  /** {@return the facts that still hold once some of these have been assigned} */
  Facts afterAssigning(Collection<Path> assigned) {
    return assigned.isEmpty()
        ? this
        : without(path -> assigned.stream().anyMatch(path::startsWith));
  }

  Facts without(Predicate<Path> isLost) {
    Map<Path, Value> kept = null;
    for (Map.Entry<Path, Value> fact : values.entrySet()) {
      boolean isGone = isLost.test(fact.getKey());
      if (isGone || fact.getValue().isTiedTo(isLost)) {
        kept = kept != null ? kept : new HashMap<>(values);
        kept.compute(fact.getKey(), (_, value) -> isGone ? null : fact.getValue().without(isLost));
      }
    }
    return kept == null ? this : new Facts(kept, blank, isReachable);
  }

  /** {@return the facts once a test has shown more of a value, which is then not null} */
  Facts assuming(Value tested, UnaryOperator<KnownType> narrow) {
    if (tested.type().equals(Nulls.NULL) && tested.paths().isEmpty()) {
      return UNREACHABLE;
    }
    if (tested.paths().isEmpty() && tested.implied().isEmpty()) {
      return this;
    }
    Map<Path, Value> more = new HashMap<>(values);
    tested
        .implied()
        .forEach(
            (path, type) ->
                more.merge(
                    path, Value.of(type), (known, _) -> known.as(Nulls.present(known.type()))));
    for (Path path : tested.paths()) {
      Value known = more.getOrDefault(path, Value.of(tested.type()));
      KnownType narrowed = narrow.apply(Nulls.present(known.type()));
      if (known.mayBeNull() || !narrowed.equals(known.type())) {
        more.put(path, known.as(narrowed));
      }
    }
    return new Facts(more, blank, isReachable);
  }

  Facts assumingPresent(Value tested) {
    return assuming(tested, UnaryOperator.identity());
  }

  /** {@return the paths that are not null here, but may be by the other facts} */
  Map<Path, KnownType> presentBeyond(Facts other) {
    Map<Path, KnownType> present = new HashMap<>();
    values.forEach(
        (path, value) -> {
          Value known = other.values.get(path);
          if (!value.mayBeNull() && (known == null || known.mayBeNull())) {
            present.put(path, value.type());
          }
        });
    return present;
  }

  /** {@return what holds where two ways meet} */
  @SuppressWarnings("ReferenceEquality") // Equal types may differ in nullness.
  Facts join(Facts other, Typing typing) {
    if (!isReachable || !other.isReachable) {
      return isReachable ? this : other;
    }
    if (values == other.values && blank == other.blank) {
      return this;
    }
    Map<Path, Value> both = new HashMap<>();
    values.forEach(
        (path, one) -> {
          Value two = other.values.get(path);
          if (two != null) {
            both.put(path, one == two ? one : joined(one, two, typing));
          }
        });
    Set<Path> either = new HashSet<>(blank);
    either.addAll(other.blank);
    return new Facts(both, either, true);
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private static Value joined(Value one, Value other, Typing typing) {
    return new Value(
        typing.join(one.type(), other.type()),
        one.paths().stream().filter(other.paths()::contains).toList(),
        one.implied() == other.implied() ? one.implied() : Map.of(),
        null);
  }
}

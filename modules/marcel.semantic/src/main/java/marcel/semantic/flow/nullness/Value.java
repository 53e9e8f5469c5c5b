package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import marcel.semantic.ast.Expression;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * What the pass knows of one value.
 *
 * @param paths the variables and fields that hold it, so that a test of it narrows them
 * @param implied what holds if it is not null: {@code a?.b} is not null only if {@code a} is not
 * @param origin the branch that gave it null, if it is one of several
 */
record Value(
    KnownType type, List<Path> paths, Map<Path, KnownType> implied, @Nullable Expression origin) {
  static final Value NEVER = of(Nulls.NEVER);

  static Value of(KnownType type) {
    return new Value(type, List.of(), Map.of(), null);
  }

  static Value of(Type type) {
    return of(KnownType.of(type));
  }

  Value as(KnownType other) {
    return new Value(other, paths, implied, origin);
  }

  /** {@return the value as it is read from one more place} */
  Value at(Path path) {
    List<Path> all = new ArrayList<>(paths);
    all.add(path);
    return new Value(type, all, implied, null);
  }

  /** {@return the value, without its ties to the paths that are no longer what they were} */
  Value without(Predicate<Path> isLost) {
    if (!isTiedTo(isLost)) {
      return this;
    }
    Map<Path, KnownType> kept = new HashMap<>(implied);
    kept.keySet().removeIf(isLost);
    return new Value(type, paths.stream().filter(isLost.negate()).toList(), kept, origin);
  }

  boolean isTiedTo(Predicate<Path> matters) {
    for (Path path : paths) {
      if (matters.test(path)) {
        return true;
      }
    }
    return !implied.isEmpty() && implied.keySet().stream().anyMatch(matters);
  }

  boolean mayBeNull() {
    return Nulls.mayBeNull(type);
  }
}

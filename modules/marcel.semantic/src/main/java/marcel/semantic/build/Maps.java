package marcel.semantic.build;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Builds the maps of literals, and of a dynamic call's named arguments. */
public final class Maps {
  private static final LibraryMethod NEW_MAP = LibraryMethod.constructor(CoreTypes.LINKED_HASH_MAP);

  public static final LibraryMethod PUT =
      LibraryMethod.of(CoreTypes.MAP, "put", CoreTypes.OBJECT, CoreTypes.OBJECT, CoreTypes.OBJECT);

  /** Past this many entries, one call of put for each would use up a method's 64 KB. */
  private static final int MOST_ENTRIES_IN_LINE = 64;

  private Maps() {}

  /** {@return a new map of keys and values that alternate} */
  public static Expression of(List<Expression> keysAndValues, Span span) {
    Expression empty = Code.upcast(NEW_MAP.create(span), CoreTypes.MAP);
    if (keysAndValues.isEmpty()) {
      return empty;
    }
    Temporaries setup = new Temporaries();
    Expression map = setup.hold(empty);
    if (keysAndValues.size() <= 2 * MOST_ENTRIES_IN_LINE) {
      for (int i = 0; i < keysAndValues.size(); i += 2) {
        Expression key = keysAndValues.get(i);
        setup.add(PUT.callOn(map, key.span(), key, keysAndValues.get(i + 1)));
      }
      return setup.then(map);
    }
    Iteration iteration =
        Iteration.ofArray(new ArrayOf(CoreTypes.OBJECTS, keysAndValues, span), CoreTypes.OBJECTS);
    Temporaries pass = new Temporaries();
    Expression key = pass.hold(iteration.element());
    iteration.after().forEach(pass::add);
    setup.add(iteration.loop(pass.then(PUT.callOn(map, span, key, iteration.element()))));
    return setup.then(map);
  }

  /** {@return the keys and values of a map that {@link #of} has built; null for any other block} */
  public static @Nullable List<Expression> keysAndValues(Block block) {
    if (!(block.statements().getFirst() instanceof Declare map
        && map.value().equals(Code.upcast(NEW_MAP.create(map.span()), CoreTypes.MAP)))) {
      return null;
    }
    List<Expression> found = new ArrayList<>();
    for (Expression statement : block.statements()) {
      if (statement instanceof Call put) {
        found.addAll(put.arguments());
      } else if (statement instanceof Block loop
          && loop.statements().getFirst() instanceof Declare array
          && array.value() instanceof ArrayOf all) {
        found.addAll(all.elements());
      }
    }
    return found;
  }
}

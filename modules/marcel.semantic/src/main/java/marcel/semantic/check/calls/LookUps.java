package marcel.semantic.check.calls;

import java.util.Set;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Look-ups take any Object. A number is still widened for them, or {@code ids.contains(1)} could
 * never hold of a {@code List<Long>}.
 */
final class LookUps {
  private static final Set<String> BY_ELEMENT =
      Set.of("contains", "indexOf", "lastIndexOf", "remove");
  private static final Set<String> BY_KEY =
      Set.of("get", "getAt", "getAtSafe", "getOrDefault", "containsKey", "remove");

  private LookUps() {}

  /**
   * {@return the box that an argument is looked for among, if it is a narrower number; else null}
   */
  static @Nullable KnownType numberSought(
      String method, int index, Type given, KnownType receiver, Generics generics) {
    KnownType sought = sought(method, index, receiver, generics);
    return sought != null && Numbers.isNarrowerBox(Numbers.boxed(given), sought.erasure())
        ? Known.read(sought)
        : null;
  }

  private static @Nullable KnownType sought(
      String name, int index, KnownType receiver, Generics generics) {
    if (index == 0
        && BY_ELEMENT.contains(name)
        && (generics.isA(receiver, CoreTypes.COLLECTION)
            || receiver instanceof KnownType.OfArray)) {
      return generics.element(receiver);
    }
    boolean isKey = index == 0 && BY_KEY.contains(name);
    boolean isValue = name.equals(index == 0 ? "containsValue" : "remove");
    return (isKey || isValue) && generics.isA(receiver, CoreTypes.MAP)
        ? generics.argument(receiver, CoreTypes.MAP, isKey ? 0 : 1)
        : null;
  }
}

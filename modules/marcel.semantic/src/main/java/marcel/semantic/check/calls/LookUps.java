package marcel.semantic.check.calls;

import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Inference;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Look-ups take any Object. What is sought still takes the written type, or {@code ids.contains(1)}
 * could never hold of a {@code List<Long>}, nor {@code seen.contains([0, 0])} of a {@code
 * Set<List<Integer>>}.
 */
final class LookUps {
  private static final Set<String> BY_ELEMENT =
      Set.of("contains", "indexOf", "lastIndexOf", "remove");
  private static final Set<String> BY_KEY =
      Set.of("get", "getAt", "getAtSafe", "getOrDefault", "containsKey", "remove");

  private LookUps() {}

  /** {@return what a number or a {@code […]} is looked for as; null for any other argument} */
  static @Nullable KnownType target(
      String method,
      int index,
      Operand given,
      KnownType parameter,
      @Nullable Expression receiver,
      Rules rules) {
    KnownType sought =
        receiver != null && Known.read(parameter).equals(Known.OBJECT)
            ? sought(method, index, rules.known.of(receiver), rules.generics)
            : null;
    if (sought == null) {
      return null;
    }
    boolean takesType =
        given instanceof Operand.ListLiteral
            ? rules.generics.isA(sought, CoreTypes.COLLECTION)
            : Numbers.boxedNumber(Numbers.boxed(rules.knownOperands.knownClass(given))) != null
                && Numbers.boxedNumber(sought.erasure()) != null;
    return takesType ? Known.read(sought) : null;
  }

  /**
   * {@return whether a plain number stands in for a big one that is not found} The 0 of {@code
   * prices.getOrDefault(key, 0)} is not stored, and converts when it is read.
   */
  static boolean isFallbackNumber(
      String method, Operand given, KnownType parameter, Inference inference, Rules rules) {
    return (method.equals("getOrDefault") || method.equals("orElse"))
        && Numbers.fitsBig(
            Numbers.boxed(rules.knownOperands.knownClass(given)),
            inference.requirement(parameter).erasure());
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

package marcel.semantic.types;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Adds what a cast or a test says of a value to what was known of it before. */
public final class Refinement {
  private final Generics generics;
  private final CommonKnownType common;

  public Refinement(Generics generics, CommonKnownType common) {
    this.generics = generics;
    this.common = common;
  }

  /** {@return what is known of a value whose static type is {@code certain}} */
  public KnownType of(KnownType earlier, Type certain) {
    if (!certain.isReference()
        || certain == PseudoType.NULL
        || earlier instanceof KnownType.Plain) {
      return KnownType.of(certain);
    }
    return generics.isA(earlier, certain)
        ? Known.read(earlier)
        : of(earlier, KnownType.of(certain));
  }

  /** {@return what is known of a value that has proved to be a {@code certain}} */
  public KnownType of(KnownType earlier, KnownType certain) {
    Hierarchy hierarchy = generics.hierarchy();
    Type type = certain.erasure();
    if (Known.read(earlier) instanceof KnownType.OfArray array
        && certain instanceof KnownType.OfArray other) {
      return ofArray(array, other);
    }
    if (generics.isA(earlier, type) && Known.isJust(certain, type)) {
      return Known.read(earlier);
    }
    List<KnownType> parts = new ArrayList<>(List.of(certain));
    for (KnownType part : Known.parts(earlier)) {
      if (hierarchy.isSubtype(type, part.erasure())) {
        parts.replaceAll(
            each -> each.erasure().equals(type) ? withArgumentsFrom(part, each) : each);
      } else if (hierarchy.isCastable(part.erasure(), type)) {
        // Any other part is dropped: the test disproved it, whatever a type argument claimed.
        parts.add(hierarchy.isInterface(part.erasure()) ? parts.size() : 0, part);
      }
    }
    if (Known.read(earlier) instanceof KnownType.Variable variable) {
      parts.add(variable);
    }
    return KnownType.allOf(parts);
  }

  private KnownType ofArray(KnownType.OfArray earlier, KnownType.OfArray certain) {
    if (earlier.element() instanceof KnownType.Plain
        || certain.element() instanceof KnownType.Plain) {
      return certain;
    }
    KnownType element = of(earlier.element(), Known.read(certain.element()));
    return KnownType.arrayOf(
        element.erasure().equals(certain.element().erasure())
            ? element
            : KnownType.unknown(element, null));
  }

  /** A {@code Collection<String>} that proves to be a List is a {@code List<String>}. */
  private KnownType withArgumentsFrom(KnownType wider, KnownType raw) {
    if (!(raw instanceof KnownType.OfClass narrow && narrow.arguments().isEmpty())
        || !(wider instanceof KnownType.OfClass wide && !wide.arguments().isEmpty())) {
      return raw;
    }
    KnownType.OfClass own = generics.ownType(narrow.symbol());
    KnownType.OfClass pattern = generics.asSupertype(own, wide.symbol());
    if (pattern == null || own.arguments().isEmpty()) {
      return raw;
    }
    Inference inference = new Inference(generics, common, generics.typeParameters(narrow.symbol()));
    inference.fromValue(pattern, wide);
    return Known.stored(inference.solve(own));
  }
}

package marcel.semantic.types;

import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import org.jspecify.annotations.Nullable;

/**
 * Whether a value can be what a known type says. There is no variance to write, so only what is
 * plainly impossible counts: a {@code List<Dog>} passes for a {@code List<Animal>} and back, but
 * not for a {@code List<String>}.
 */
public final class Compatibility {
  private static final int DEEPEST = 8;

  private final Generics generics;
  private final Hierarchy hierarchy;

  /** The two parts that cannot be one another, at whatever depth. */
  public record Clash(KnownType given, KnownType wanted) {}

  public Compatibility(Generics generics) {
    this.generics = generics;
    this.hierarchy = generics.hierarchy();
  }

  /** {@return why a value cannot be one of the wanted type, or null if it may be} */
  public @Nullable Clash clash(KnownType given, KnownType wanted) {
    KnownType value = Known.boxed(Known.read(given));
    // A value known as a box may hold a narrower one.
    return Numbers.isNarrowerBox(value.erasure(), Known.wanted(wanted).erasure())
        ? null
        : clash(value, Known.boxed(Known.wanted(wanted)), 0);
  }

  private @Nullable Clash clash(KnownType given, KnownType wanted, int depth) {
    if (depth > DEEPEST
        || given.equals(wanted)
        || given.erasure() instanceof PseudoType
        || wanted.erasure() instanceof PseudoType) {
      return null;
    }
    // Values that happen to share an interface say nothing of the next one.
    if (wanted instanceof KnownType.Intersection
        || (wanted.isInferred() && wanted.erasure().equals(CoreTypes.COMPARABLE))) {
      return null;
    }
    if (given instanceof KnownType.OfArray one && wanted instanceof KnownType.OfArray other) {
      return one.element() instanceof KnownType.Plain || other.element() instanceof KnownType.Plain
          ? new Clash(given, wanted)
          : clash(Known.read(one.element()), Known.read(other.element()), depth + 1);
    }
    for (KnownType part : Known.parts(given)) {
      if (!hierarchy.isCastable(part.erasure(), wanted.erasure())) {
        return new Clash(given, wanted);
      }
    }
    return wanted instanceof KnownType.OfClass named ? ofArguments(given, named, depth) : null;
  }

  private @Nullable Clash ofArguments(KnownType given, KnownType.OfClass wanted, int depth) {
    KnownType.OfClass one = generics.asSupertype(given, wanted.symbol());
    KnownType.OfClass other = wanted;
    if (one == null && given instanceof KnownType.OfClass wider) {
      one = wider;
      other = generics.asSupertype(wanted, wider.symbol());
    }
    if (one == null || other == null || one.arguments().size() != other.arguments().size()) {
      return null;
    }
    for (int i = 0; i < one.arguments().size(); i++) {
      KnownType has = Known.wanted(one.arguments().get(i));
      KnownType needs = Known.wanted(other.arguments().get(i));
      boolean isTolerated =
          has.isInferred() && Numbers.isNarrowerBox(has.erasure(), needs.erasure());
      Clash clash = isTolerated ? null : clash(has, needs, depth + 1);
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }
}

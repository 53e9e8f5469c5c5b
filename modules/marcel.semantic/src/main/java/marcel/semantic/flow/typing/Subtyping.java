package marcel.semantic.flow.typing;

import java.util.List;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Whether a value of one type is surely a value of another, null included. */
public final class Subtyping {
  /** Classes can inherit from ever larger types, so the question may never end. */
  private static final int DEEPEST = 12;

  private static final ClassType VOID = ClassType.of("java.lang.Void");

  private final Typing typing;

  /** Why a value is not what is wanted. */
  public enum Objection {
    /** The value itself may be null. */
    NULL,
    /** A type argument or an element may be null, and is wanted not to be. */
    NULL_INSIDE,
    /** Null could be written into it, through the wanted type. */
    NULL_WRITTEN,
    /** A class or a type argument is another. */
    TYPE
  }

  Subtyping(Typing typing) {
    this.typing = typing;
  }

  /** {@return why a value cannot be given as the wanted type, or null if it can} */
  public @Nullable Objection objection(KnownType given, KnownType wanted) {
    if (Nulls.isAbsent(given) || Nulls.isAbsent(wanted)) {
      return null;
    }
    if (bringsNull(given, wanted)) {
      return Objection.NULL;
    }
    // A value known as a box may hold a narrower one, which unboxing widens.
    return wanted instanceof KnownType.Plain
            || (wanted instanceof KnownType.OfClass
                && Numbers.isNarrowerBox(Known.boxed(given).erasure(), wanted.erasure()))
        ? null
        : ofClasses(Known.boxed(given), wanted, 0);
  }

  /**
   * {@return the same, for a variable or a function of the source} That could write to an array, so
   * its elements must be the same.
   */
  public @Nullable Objection objectionToKeeping(KnownType given, KnownType wanted) {
    Objection objection = objection(given, wanted);
    KnownType has = Known.read(typing.wildcards().released(given));
    KnownType needs = Known.read(wanted);
    while (objection == null
        && typing.isStrict()
        && has instanceof KnownType.OfArray one
        && needs instanceof KnownType.OfArray other) {
      has = Known.read(one.element());
      needs = Known.read(other.element());
      if (bringsNull(needs, has)) {
        objection = Objection.NULL_WRITTEN;
      } else if (!isGuardedByItsClass(one.element()) && !fits(needs, has)) {
        objection = Objection.TYPE;
      }
    }
    return objection;
  }

  /** The JVM refuses to store an Integer in a {@code String[]}, but knows no type argument. */
  private static boolean isGuardedByItsClass(KnownType element) {
    return Known.isOpen(element)
        || element instanceof KnownType.OfArray
        || (!(element instanceof KnownType.Unknown) && Known.isJust(element, element.erasure()));
  }

  /** {@return whether the classes and type arguments agree, whatever may be null} */
  public boolean fits(KnownType given, KnownType wanted) {
    return objection(Nulls.present(given), wanted) != Objection.TYPE;
  }

  boolean isSame(KnownType one, KnownType other) {
    return contains(one, other, 0) == null && contains(other, one, 0) == null;
  }

  /** {@return whether null is known not to be a value of the type} */
  public boolean refusesNull(KnownType wanted) {
    KnownType.Unknown wildcard = typing.wildcards().origin(wanted);
    if (wanted.nullness() != Nullness.UNKNOWN) {
      return wanted.nullness() == Nullness.NON_NULL && !wanted.erasure().equals(VOID);
    }
    if (wildcard != null && wildcard.lower() != null) {
      return refusesNull(wildcard.lower());
    }
    return wanted instanceof KnownType.Variable && typing.isStrict();
  }

  private boolean bringsNull(KnownType given, KnownType wanted) {
    return Nulls.mayBeNull(given) && refusesNull(wanted) && !isVariableBelow(given, wanted);
  }

  /** A T is a T, whether or not T stands for a nullable type. */
  private boolean isVariableBelow(KnownType given, KnownType wanted) {
    KnownType.Unknown wildcard = typing.wildcards().origin(wanted);
    if (!(Known.read(given) instanceof KnownType.Variable variable)
        || variable.nullness() == Nullness.NULLABLE
        || wanted.nullness() != Nullness.UNKNOWN) {
      return false;
    }
    return variable.equals(wanted)
        || (wildcard != null
            && wildcard.lower() != null
            && isVariableBelow(given, wildcard.lower()))
        || variable.bounds().stream().anyMatch(bound -> isVariableBelow(bound, wanted));
  }

  private @Nullable Objection ofClasses(KnownType given, KnownType wanted, int depth) {
    if (depth > DEEPEST
        || Known.isOpen(given)
        || Known.isOpen(wanted)
        || given.equals(Nulls.NULL)) {
      return null;
    }
    return switch (wanted) {
      case KnownType.OfClass named -> ofClass(given, named, depth);
      case KnownType.OfArray array -> ofArray(given, array, depth);
      case KnownType.Variable variable -> ofVariable(given, variable, depth);
      case KnownType.Unknown _ -> ofClasses(given, Known.wanted(wanted), depth);
      case KnownType.Plain _ -> given.equals(wanted) ? null : Objection.TYPE;
      case KnownType.Intersection all -> {
        Objection found = null;
        for (KnownType part : all.parts()) {
          found = worse(found, ofClasses(given, part, depth));
        }
        yield found;
      }
    };
  }

  private @Nullable Objection ofVariable(KnownType given, KnownType.Variable wanted, int depth) {
    if (isBoundedBy(Known.read(given), wanted)) {
      return null;
    }
    KnownType.Unknown wildcard = typing.wildcards().origin(wanted);
    return wildcard != null && wildcard.lower() != null
        ? ofClasses(given, wildcard.lower(), depth + 1)
        : Objection.TYPE;
  }

  private static boolean isBoundedBy(KnownType given, KnownType.Variable wanted) {
    List<KnownType> above =
        given instanceof KnownType.Variable variable
            ? variable.bounds()
            : given instanceof KnownType.Intersection all ? all.parts() : List.of();
    return given.equals(wanted) || above.stream().anyMatch(part -> isBoundedBy(part, wanted));
  }

  private @Nullable Objection ofArray(KnownType given, KnownType.OfArray wanted, int depth) {
    for (KnownType part : Known.parts(given)) {
      if (part instanceof KnownType.OfArray array) {
        return typing.isStrict() && lacksClass(array, wanted)
            ? Objection.TYPE
            : below(Known.read(array.element()), wanted.element(), depth + 1);
      }
    }
    return Objection.TYPE;
  }

  /** {@code [circle, square]} is an {@code Object[]}, so a cast to {@code Shape[]} would fail. */
  private static boolean lacksClass(KnownType.OfArray given, KnownType.OfArray wanted) {
    return given.element() instanceof KnownType.Unknown
        && !Known.isOpen(given.element())
        && !(wanted.element() instanceof KnownType.Variable)
        && !wanted.erasure().equals(given.erasure());
  }

  private @Nullable Objection ofClass(KnownType given, KnownType.OfClass wanted, int depth) {
    if (!typing.generics().isA(given, wanted.erasure())) {
      return Objection.TYPE;
    }
    KnownType.OfClass seen =
        wanted.arguments().isEmpty() && wanted.outer() == null
            ? null
            : typing.seenAs(given, wanted.symbol());
    if (seen == null || seen.arguments().size() != wanted.arguments().size()) {
      return null;
    }
    Objection found =
        seen.outer() == null || wanted.outer() == null
            ? null
            : ofClass(seen.outer(), wanted.outer(), depth + 1);
    for (int i = 0; i < seen.arguments().size(); i++) {
      found = worse(found, contains(wanted.arguments().get(i), seen.arguments().get(i), depth + 1));
    }
    return found;
  }

  /** {@return why one type argument cannot stand for another} */
  private @Nullable Objection contains(KnownType wanted, KnownType given, int depth) {
    if (!(wanted instanceof KnownType.Unknown wildcard) || Known.isOpen(wanted)) {
      return worse(below(given, wanted, depth), above(given, wanted, depth));
    }
    if (wildcard.lower() != null) {
      return above(given, wildcard.lower(), depth);
    }
    return wildcard.upper() == null ? null : below(given, wildcard.upper(), depth);
  }

  private @Nullable Objection below(KnownType given, KnownType wanted, int depth) {
    return worse(
        ofClasses(given, wanted, depth), bringsNull(given, wanted) ? Objection.NULL_INSIDE : null);
  }

  private @Nullable Objection above(KnownType given, KnownType wanted, int depth) {
    Objection objection = below(/* given= */ wanted, /* wanted= */ given, depth);
    return objection == Objection.NULL_INSIDE ? Objection.NULL_WRITTEN : objection;
  }

  private static @Nullable Objection worse(@Nullable Objection one, @Nullable Objection other) {
    return one == null || other == Objection.TYPE ? other : one;
  }
}

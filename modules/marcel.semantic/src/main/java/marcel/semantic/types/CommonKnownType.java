package marcel.semantic.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** What is known of a value that may be any of several. */
public final class CommonKnownType {
  /** The arguments of a class that inherits from ever larger types would never end. */
  private static final int DEEPEST = 6;

  private final Generics generics;
  private final Hierarchy hierarchy;

  public CommonKnownType(Generics generics) {
    this.generics = generics;
    this.hierarchy = generics.hierarchy();
  }

  /** {@return the common type of values, boxed; open if each is null or never comes} */
  public KnownType of(List<KnownType> types) {
    KnownType common = Known.OPEN;
    for (KnownType type : types) {
      if (!(type.erasure() instanceof PseudoType) && type.erasure() != Primitive.VOID) {
        common = of(common, Known.boxed(type));
      }
    }
    return common;
  }

  public KnownType of(KnownType first, KnownType second) {
    return of(first, second, 0);
  }

  private KnownType of(KnownType first, KnownType second, int depth) {
    if (Known.isOpen(first) || Known.isOpen(second)) {
      return Known.isOpen(first) ? second : first;
    }
    if (first.equals(second)) {
      return first;
    }
    KnownType one = Known.read(first);
    KnownType other = Known.read(second);
    // A value known as a box may hold a narrower one, so `totals[key] ?: 0` is still a Long.
    if (holdsExactly(one, other) || hasBound(other, one)) {
      return one;
    }
    if (holdsExactly(other, one) || hasBound(one, other)) {
      return other;
    }
    if (one instanceof KnownType.OfArray a && other instanceof KnownType.OfArray b) {
      return ofArrays(a, b, depth);
    }
    List<KnownType> parts = new ArrayList<>();
    for (ClassType shared : nearestShared(one, other)) {
      parts.add(withCommonArguments(shared, one, other, depth).asInferred());
    }
    return parts.isEmpty() ? Known.OBJECT.asInferred() : KnownType.allOf(parts);
  }

  private static boolean holdsExactly(KnownType wide, KnownType narrow) {
    Primitive to = Numbers.boxedNumber(wide.erasure());
    Primitive from = Numbers.boxedNumber(narrow.erasure());
    return (from != null && to != null && Numbers.widensExactly(from, to))
        || Numbers.fitsBig(narrow.erasure(), wide.erasure());
  }

  private static boolean hasBound(KnownType type, KnownType bound) {
    return type.equals(bound)
        || (type instanceof KnownType.Variable variable
            && variable.bounds().size() == 1
            && hasBound(variable.bounds().getFirst(), bound));
  }

  private KnownType ofArrays(KnownType.OfArray one, KnownType.OfArray other, int depth) {
    if (one.element() instanceof KnownType.Plain || other.element() instanceof KnownType.Plain) {
      return Known.OBJECT.asInferred();
    }
    KnownType element = of(one.element(), other.element(), depth);
    return KnownType.arrayOf(KnownType.unknown(Known.read(element), null));
  }

  /** {@return the most specific classes and interfaces of both, a class first} */
  private List<ClassType> nearestShared(KnownType one, KnownType other) {
    List<ClassType> nearest = new ArrayList<>();
    for (KnownType part : Known.parts(one)) {
      for (Type supertype : hierarchy.supertypes(part.erasure())) {
        if (supertype instanceof ClassType shared
            && isWorthKnowing(shared)
            && generics.isA(other, shared)
            && !isAboveAny(shared, nearest)) {
          nearest.removeIf(earlier -> hierarchy.isSubtype(shared, earlier));
          nearest.add(hierarchy.isInterface(shared) ? nearest.size() : 0, shared);
        }
      }
    }
    return nearest;
  }

  private boolean isAboveAny(Type upper, List<ClassType> others) {
    for (ClassType lower : others) {
      if (hierarchy.isSubtype(lower, upper)) {
        return true;
      }
    }
    return false;
  }

  /** The JDK's marks offer no member that a program wants, and would fill every message. */
  private boolean isWorthKnowing(ClassType type) {
    ClassInfo info = hierarchy.info(type);
    if (info == null || !type.symbol().binaryName().startsWith("java.")) {
      return info != null;
    }
    return info.flags().has(Flag.PUBLIC)
        && !type.equals(CoreTypes.OBJECT)
        && !type.equals(CoreTypes.SERIALIZABLE)
        && !type.equals(CoreTypes.CLONEABLE)
        && !type.equals(CoreTypes.RANDOM_ACCESS)
        && !type.symbol().packageName().equals("java.lang.constant");
  }

  private KnownType withCommonArguments(
      ClassType shared, KnownType one, KnownType other, int depth) {
    KnownType.OfClass first = generics.asSupertype(one, shared.symbol());
    KnownType.OfClass second = generics.asSupertype(other, shared.symbol());
    if (first == null || second == null || first.arguments().size() != second.arguments().size()) {
      return KnownType.of(shared);
    }
    List<KnownType> arguments = new ArrayList<>();
    for (int i = 0; i < first.arguments().size(); i++) {
      KnownType mine = first.arguments().get(i);
      KnownType theirs = second.arguments().get(i);
      // Two enums are each an Enum of itself, which asks the same question again.
      boolean isSelf = mine.equals(one) && theirs.equals(other);
      arguments.add(isSelf ? Known.ANY : argument(mine, theirs, shared, depth));
    }
    return KnownType.ofClass(
        shared.symbol(),
        arguments,
        Objects.equals(first.outer(), second.outer()) ? first.outer() : null);
  }

  private KnownType argument(KnownType first, KnownType second, ClassType shared, int depth) {
    if (first.equals(second) || Known.isOpen(first) || Known.isOpen(second)) {
      return Known.isOpen(first) ? second : first;
    }
    if (depth >= DEEPEST || shared.equals(CoreTypes.COMPARABLE)) {
      return Known.ANY;
    }
    // Neither list was written with the common element, so nothing is corrected to it.
    return KnownType.unknown(Known.hint(of(first, second, depth + 1)), null);
  }
}

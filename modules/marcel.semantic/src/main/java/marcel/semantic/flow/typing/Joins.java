package marcel.semantic.flow.typing;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.types.CommonKnownType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;

/** The type of a value that may be either of two, with the nullness of each of its parts. */
final class Joins {
  private static final int DEEPEST = 6;

  private final Typing typing;
  private final CommonKnownType common;

  Joins(Typing typing, CommonKnownType common) {
    this.typing = typing;
    this.common = common;
  }

  /**
   * {@return the join of two type arguments} One Integer may pass for a Long, but no list of them.
   */
  KnownType joinInside(KnownType one, KnownType other, int depth) {
    KnownType both = join(one, other, depth);
    boolean areUnlike =
        Numbers.isNarrower(one.erasure(), other.erasure())
            || Numbers.isNarrower(other.erasure(), one.erasure());
    return areUnlike ? Nulls.following(both, KnownType.of(CoreTypes.NUMBER)) : both;
  }

  KnownType join(KnownType one, KnownType other, int depth) {
    if (Nulls.isAbsent(one) || Nulls.isAbsent(other)) {
      return Nulls.isAbsent(one) ? other : one;
    }
    if (one.equals(Nulls.NULL) || other.equals(Nulls.NULL)) {
      return Nulls.nullable(Known.boxed(one.equals(Nulls.NULL) ? other : one));
    }
    if (one.equals(other)
        && (one instanceof KnownType.Variable || one instanceof KnownType.Plain)) {
      return one.withNullness(one.nullness().or(other.nullness()));
    }
    KnownType first = typing.wildcards().released(Known.boxed(one));
    KnownType second = typing.wildcards().released(Known.boxed(other));
    KnownType shape = common.of(first, second);
    KnownType whole =
        shape instanceof KnownType.Intersection
            ? Known.map(shape, part -> joinedInside(part, first, second, depth))
            : joinedInside(shape, first, second, depth);
    boolean followsFirst = first.nullness() == Nullness.NULLABLE || !Nulls.mayBeNull(second);
    return Nulls.following(followsFirst ? first : second, whole);
  }

  private KnownType joinedInside(KnownType shape, KnownType one, KnownType other, int depth) {
    if (Known.read(one) instanceof KnownType.OfArray first
        && Known.read(other) instanceof KnownType.OfArray second
        && shape instanceof KnownType.OfArray) {
      return KnownType.arrayOf(joinedArgument(first.element(), second.element(), depth));
    }
    if (!(shape instanceof KnownType.OfClass named) || named.arguments().isEmpty()) {
      return shape;
    }
    KnownType.OfClass first = typing.generics().asSupertype(one, named.symbol());
    KnownType.OfClass second = typing.generics().asSupertype(other, named.symbol());
    if (first == null || second == null || first.arguments().size() != second.arguments().size()) {
      return shape;
    }
    List<KnownType> arguments = new ArrayList<>(named.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      // The checker's common type has a bare wildcard where the search would not end.
      if (!arguments.get(i).equals(Known.ANY) && depth < DEEPEST) {
        arguments.set(
            i, joinedArgument(first.arguments().get(i), second.arguments().get(i), depth));
      }
    }
    return Nulls.withArguments(named, arguments);
  }

  private KnownType joinedArgument(KnownType one, KnownType other, int depth) {
    return typing.subtyping().isSame(one, other) || (Known.isOpen(one) && Known.isOpen(other))
        ? Nulls.merged(one, other)
        : KnownType.unknown(typing.inferredFrom(joinInside(one, other, depth + 1)), null);
  }
}

package marcel.fuzz.hierarchy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A method as it is declared.
 *
 * @param forwardsTo empty, but for a bridge that a twin spells out: the parameters of its target
 */
record Method(
    String name,
    List<ValueType> parameters,
    ValueType result,
    Visibility visibility,
    Set<Trait> traits,
    List<ValueType> forwardsTo) {
  /** From the narrowest to the widest. */
  enum Visibility {
    PRIVATE,
    INTERNAL,
    PROTECTED,
    PUBLIC
  }

  enum Trait {
    ABSTRACT,
    STATIC,
    FINAL,
    SAYS_OVERRIDE,
    /** Marcel source leaves the result type out. */
    INFERS_RESULT,
    /** The body calls each body that it overrides and may call. */
    CALLS_SUPER
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  boolean isBridge() {
    return !forwardsTo.isEmpty();
  }

  boolean leadsTo(Method target) {
    return isBridge() && name.equals(target.name) && forwardsTo.equals(target.parameters);
  }

  boolean isPublic() {
    return visibility == Visibility.PUBLIC;
  }

  boolean isVirtual() {
    return !is(Trait.STATIC) && visibility != Visibility.PRIVATE;
  }

  Method without(Trait trait) {
    Set<Trait> fewer = EnumSet.noneOf(Trait.class);
    fewer.addAll(traits);
    fewer.remove(trait);
    return new Method(name, parameters, result, visibility, fewer, forwardsTo);
  }

  Method with(Visibility other) {
    return new Method(name, parameters, result, other, traits, forwardsTo);
  }
}

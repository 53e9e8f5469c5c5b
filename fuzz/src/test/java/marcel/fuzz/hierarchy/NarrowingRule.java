package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;

/**
 * Says in Java what docs/language/inheritance.md says of narrowing. Where a Marcel function narrows
 * a method that Java would only overload, the twin gets a bridge:
 *
 * <pre>
 * class B implements A { fun void f(String s) {} }
 * class B implements A { void f(String s) {}  void f(Object o) { f((String) o); } }
 * </pre>
 */
final class NarrowingRule {
  private sealed interface Ruling {}

  private record Bridge(Signature target) implements Ruling {}

  private enum Plain implements Ruling {
    AS_IN_JAVA,
    /** The manual does not say, or Java cannot. */
    OPEN
  }

  private final Hierarchy above;
  private final Declaration type;
  private final List<Signature> signatures;

  private NarrowingRule(Hierarchy above, Declaration type) {
    this.above = above;
    this.type = type;
    this.signatures = Signature.in(above, type);
  }

  /** {@return the hierarchy with its bridges, or nothing if its meaning is open} */
  static Optional<Hierarchy> twinOf(Hierarchy hierarchy) {
    Optional<Hierarchy> twin = Optional.of(Hierarchy.EMPTY);
    for (Declaration type : hierarchy.types()) {
      twin = twin.flatMap(above -> twinOf(above, type).map(above::plus));
    }
    return twin;
  }

  /** The same for one more type below a twin. */
  static Optional<Declaration> twinOf(Hierarchy above, Declaration type) {
    NarrowingRule rule = new NarrowingRule(above, type);
    if (JavaRules.hasNameClash(rule.signatures)
        || rule.joinsOverloads()
        || rule.hasArgumentsAboveARawType()) {
      return Optional.empty();
    }
    if (type.isMarcel()) {
      return rule.bridged();
    }
    // javac would link to the twin's bridge, whose descriptor Marcel's class may lack.
    return rule.signatures.stream().anyMatch(s -> s.isNarrowed() && !hasOneDescriptor(s))
        ? Optional.empty()
        : Optional.of(type);
  }

  /** {@return whether a type argument makes one method of a supertype's f(T) and f(String)} */
  private boolean joinsOverloads() {
    for (Supertype given : type.supertypes()) {
      Supertype open = new Supertype(given.name(), ValueType.T);
      if (given.argument() != null
          && Signature.inheritedFrom(given, above, type).size()
              < Signature.inheritedFrom(open, above, type).size()) {
        return true;
      }
    }
    return false;
  }

  /** javac erases all that is above a raw type, even what a plain class there has given. */
  private boolean hasArgumentsAboveARawType() {
    return type.supertypes().stream()
        .filter(given -> given.argument() == null && above.get(given.name()).bound() != null)
        .flatMap(given -> above.ancestry(above.get(given.name())))
        .filter(ancestor -> ancestor.bound() == null)
        .anyMatch(plain -> plain.supertypes().stream().anyMatch(s -> s.argument() != null));
  }

  private Optional<Declaration> bridged() {
    Declaration twin = type;
    for (Signature wide : signatures) {
      Ruling ruling = rule(wide);
      if (ruling == Plain.OPEN) {
        return Optional.empty();
      } else if (ruling instanceof Bridge(Signature target)) {
        twin = twin.plus(bridge(wide, target));
      }
    }
    return Optional.of(twin);
  }

  private static Method bridge(Signature wide, Signature target) {
    Member function = target.selected();
    return new Method(
        wide.name(),
        wide.parameters(),
        function.result(),
        function.method().visibility(),
        Set.of(),
        target.parameters());
  }

  private Ruling rule(Signature wide) {
    Optional<Member> own = wide.declaredIn(type);
    if (own.isPresent()
        && (!overridesItsSuperclass(own.get(), wide) || lacksJavacsBridge(own.get(), wide))) {
      return Plain.OPEN;
    }
    if (own.isPresent() && erasesAnother(wide)) {
      return Plain.OPEN;
    }
    List<Signature> rivals = signatures.stream().filter(other -> mayNarrow(other, wide)).toList();
    List<Signature> asking = rivals.stream().filter(this::asksToNarrow).toList();
    if (own.isPresent()) {
      return besideOwnFunction(own.get(), wide, rivals, asking);
    }
    if (rivals.stream().anyMatch(rival -> isOverloadInAnInterface(rival, wide))) {
      return Plain.OPEN;
    }
    if (!asking.isEmpty()) {
      return asking.size() == 1 ? narrow(wide, asking.getFirst()) : Plain.OPEN;
    }
    if (wide.isNarrowed()) {
      return belowBridges(wide);
    }
    if (isInferredAsAVariable(wide) || isGenericOnlyInTheClass(wide)) {
      return Plain.OPEN;
    }
    if (!rivals.isEmpty()
        && wide.members().size() > 1
        && wide.selected().method().result() == ValueType.T) {
      return Plain.OPEN;
    }
    if (!hasOneErasure(wide)) {
      return ofSubstitutedTypes(wide, rivals);
    }
    if (rivals.stream().allMatch(rival -> isOverloadAbove(rival, wide))) {
      return Plain.AS_IN_JAVA;
    }
    return wide.selected().isAbstract() ? besideAbstract(wide, rivals) : besideBody(wide, rivals);
  }

  /**
   * In Java {@code f(Number)} overrides {@code f(T)} too, if that is the bound of the class's T.
   */
  private boolean erasesAnother(Signature own) {
    return signatures.stream()
        .anyMatch(
            other -> !other.equals(own) && own.is(other.name(), type.erase(other.parameters())));
  }

  /** Overriding sees the erasure of an inferred result. */
  private static boolean isInferredAsAVariable(Signature signature) {
    Method selected = signature.selected().method();
    return signature.nearest().size() > 1
        && selected.is(Trait.INFERS_RESULT)
        && selected.result() == ValueType.T;
  }

  /** To javac a class's {@code <U> f(U)} and a default {@code f(Object)} are two methods. */
  private static boolean isGenericOnlyInTheClass(Signature signature) {
    Member selected = signature.selected();
    return selected.method().parameters().contains(ValueType.U)
        && signature.nearest().stream()
            .anyMatch(other -> !other.method().parameters().equals(selected.method().parameters()));
  }

  /** Inherited methods with different erasures, which only their type arguments make one. */
  private Ruling ofSubstitutedTypes(Signature wide, List<Signature> rivals) {
    Member selected = wide.selected();
    if (selected.isAbstract() && !rivals.isEmpty()) {
      return Plain.OPEN;
    }
    Predicate<Member> isJoined =
        other ->
            other.erased().equals(selected.erased())
                || (other.owner().isInterface()
                    && (ValueType.areNarrower(selected.erased(), other.erased())
                        || (other.isAbstract() && type.kind() == Declaration.Kind.CLASS)));
    return wide.members().stream()
            .allMatch(
                other -> meetAbove(selected, other) || (rivals.isEmpty() && isJoined.test(other)))
        ? Plain.AS_IN_JAVA
        : Plain.OPEN;
  }

  /** An abstract method is narrowed without asking, by the one function that fits. */
  private Ruling besideAbstract(Signature wide, List<Signature> rivals) {
    if (!wide.selected().owner().isInterface()
        || !wide.nearest().stream().allMatch(Member::isAbstract)) {
      return Plain.OPEN;
    }
    List<Signature> own = rivals.stream().filter(r -> r.declaredIn(type).isPresent()).toList();
    Member function = rivals.getFirst().selected();
    boolean isDefault =
        function.owner().isInterface() && !function.isAbstract() && !function.isOf(type);
    boolean fits = function.method().isPublic() && wide.admits(function.result(), type);
    if (rivals.size() == 1 && fits && !isDefault) {
      boolean fitsErased = wide.admits(function.erasedResult(), type);
      return fitsErased ? narrow(wide, rivals.getFirst()) : Plain.OPEN;
    }
    boolean stayOverloads =
        (rivals.size() == 1 ? !function.method().is(Trait.INFERS_RESULT) : own.size() > 1)
            && wide.members().stream().allMatch(member -> member.method().result() != ValueType.T)
            && rivals.stream().noneMatch(rival -> narrowsOnlyVariables(rival, wide));
    return stayOverloads ? Plain.AS_IN_JAVA : Plain.OPEN;
  }

  /**
   * A function overrides an internal method of its package even if a class of another package lies
   * between. So says Java's specification, but javac writes no bridge there.
   */
  private boolean lacksJavacsBridge(Member own, Signature signature) {
    return signature.above(type).stream()
        .anyMatch(member -> !member.isInherited() && !member.hasDescriptorOf(own));
  }

  /** Against a generic superclass, the substituted types need {@code override} or no body. */
  private boolean overridesItsSuperclass(Member own, Signature signature) {
    Optional<Member> inSuperclass =
        signature.above(type).stream().filter(member -> !member.owner().isInterface()).findFirst();
    return inSuperclass.isEmpty()
        || inSuperclass.get().erased().equals(own.erased())
        || asksToNarrow(signature)
        || inSuperclass.get().isAbstract();
  }

  private Ruling besideOwnFunction(
      Member own, Signature wide, List<Signature> rivals, List<Signature> asking) {
    List<List<ValueType>> wider =
        ofInterfaces(wide).stream()
            .map(Member::erased)
            .filter(erased -> !erased.equals(own.erased()))
            .distinct()
            .toList();
    if (wider.isEmpty() || (wider.size() == 1 && rivals.isEmpty())) {
      return Plain.AS_IN_JAVA;
    }
    // Beside an overload, only an abstract method is overridden unasked.
    boolean overrides =
        asksToNarrow(wide) || ofInterfaces(wide).stream().allMatch(Member::isAbstract);
    return asking.isEmpty() && overrides ? Plain.AS_IN_JAVA : Plain.OPEN;
  }

  /** A method with a body is narrowed unasked only in its type variables. */
  private Ruling besideBody(Signature wide, List<Signature> rivals) {
    List<Signature> inVariables =
        rivals.stream().filter(rival -> narrowsOnlyVariables(rival, wide)).toList();
    if (inVariables.isEmpty()) {
      return Plain.AS_IN_JAVA;
    }
    boolean isPlain =
        rivals.size() == 1
            && wide.members().size() == 1
            && wide.selected().method().result() != ValueType.T
            && rivals.getFirst().declaredIn(type).isPresent();
    Member function = rivals.getFirst().selected();
    if (!isPlain) {
      return Plain.OPEN;
    }
    return function.method().isPublic() && wide.admits(function.result(), type)
        ? narrow(wide, rivals.getFirst())
        : Plain.AS_IN_JAVA;
  }

  private Ruling narrow(Signature wide, Signature target) {
    boolean javaCanSayIt =
        ValueType.areNarrower(target.parameters(), wide.parameters())
            && !target.isNarrowed()
            && (wide.selected().owner().isInterface()
                || (!JavaRules.lacks(type, wide)
                    && wide.members().stream().allMatch(wide.selected()::hasDescriptorOf)))
            && target.selected().erased().equals(target.parameters());
    return javaCanSayIt ? new Bridge(target) : Plain.OPEN;
  }

  /** Two interfaces that narrow alike agree, although their twins' bridges are two defaults. */
  private Ruling belowBridges(Signature wide) {
    List<List<ValueType>> targets =
        wide.nearest().stream().map(member -> member.method().forwardsTo()).distinct().toList();
    if (wide.nearest().size() > 1 && targets.size() == 1) {
      for (Signature target : signatures) {
        if (!targets.getFirst().isEmpty() && target.is(wide.name(), targets.getFirst())) {
          return narrow(wide, target);
        }
      }
    }
    boolean isSettled =
        wide.nearest().size() == 1
            || wide.members().stream().allMatch(member -> meetAbove(wide.selected(), member));
    return isSettled ? Plain.AS_IN_JAVA : Plain.OPEN;
  }

  /** A function never narrows a method whose interface has an overload with its parameters. */
  private boolean mayNarrow(Signature narrow, Signature wide) {
    Member function = narrow.selected();
    return !narrow.equals(wide)
        && narrow.name().equals(wide.name())
        && function.method().isVirtual()
        && (function.isOf(type) || function.method().isPublic())
        && ofInterfaces(wide).stream()
            .anyMatch(
                method ->
                    ValueType.areNarrower(function.erased(), method.erased())
                        && !hasOverload(method.owner(), function));
  }

  private boolean isOverloadInAnInterface(Signature rival, Signature wide) {
    return ofInterfaces(wide).stream().anyMatch(m -> hasOverload(m.owner(), rival.selected()));
  }

  private boolean hasOverload(Declaration owner, Member function) {
    return Signature.in(above, owner).stream()
        .filter(signature -> signature.name().equals(function.method().name()))
        .flatMap(signature -> signature.members().stream())
        .anyMatch(other -> other.method().isVirtual() && other.erased().equals(function.erased()));
  }

  /** Where a function overrides a method of its own parameters, {@code override} says only that. */
  private boolean asksToNarrow(Signature signature) {
    return signature
        .declaredIn(type)
        .filter(own -> own.method().is(Trait.SAYS_OVERRIDE))
        .filter(
            own -> signature.above(type).stream().noneMatch(m -> m.erased().equals(own.erased())))
        .isPresent();
  }

  /** {@return whether a supertype has both already, and left them as overloads} */
  private boolean isOverloadAbove(Signature rival, Signature wide) {
    return rival.declaredIn(type).isEmpty()
        && ofInterfaces(wide).stream().allMatch(method -> meetAbove(rival.selected(), method));
  }

  private boolean meetAbove(Member first, Member second) {
    return type.supertypes().stream()
        .map(supertype -> above.get(supertype.name()))
        .anyMatch(
            parent ->
                above.isSubtype(parent, first.owner()) && above.isSubtype(parent, second.owner()));
  }

  private boolean narrowsOnlyVariables(Signature narrow, Signature wide) {
    List<ValueType> own = narrow.selected().erased();
    return ofInterfaces(wide).stream()
        .anyMatch(
            member ->
                IntStream.range(0, own.size())
                    .allMatch(
                        i ->
                            own.get(i) == member.erased().get(i)
                                || member.method().parameters().get(i).isVariable()));
  }

  private static boolean hasOneDescriptor(Signature signature) {
    return signature.members().stream().allMatch(signature.selected()::hasDescriptorOf);
  }

  private static boolean hasOneErasure(Signature signature) {
    return signature.members().stream().map(Member::erased).distinct().count() == 1;
  }

  private List<Member> ofInterfaces(Signature signature) {
    List<Member> members = new ArrayList<>(signature.above(type));
    members.removeIf(member -> !member.owner().isInterface());
    return members;
  }
}

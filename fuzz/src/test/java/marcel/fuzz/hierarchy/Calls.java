package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;
import marcel.fuzz.hierarchy.Method.Visibility;

/**
 * Finds the calls and lambdas that both languages can write for a twin. Marcel chooses an overload
 * by erased types, so a call is left out if type arguments would choose another.
 */
final class Calls {
  /** Where the calls stand that need no particular package. */
  private static final String OUTSIDE = "outside";

  /** A call on a value of the receiver's type, with arguments of just the parameters' types. */
  record Call(String packageName, Declaration receiver, Signature signature) {
    /** Such a result has the same static type in both languages. */
    boolean hasPlainResult() {
      return signature.members().stream().noneMatch(m -> m.method().result().isVariable())
          && signature.members().stream().map(Member::erased).distinct().count() == 1
          && signature.nearest().stream().map(m -> m.method().isPublic()).distinct().count() == 1
          && !(signature.selected().isAbstract()
              && signature.nearest().stream().anyMatch(m -> m.method().is(Trait.INFERS_RESULT)));
    }
  }

  record Lambda(String packageName, Declaration type, Signature signature) {}

  private final Hierarchy twin;

  Calls(Hierarchy twin) {
    this.twin = twin;
  }

  List<Call> all() {
    List<Call> calls = new ArrayList<>();
    for (Declaration type : twin.types()) {
      List<Signature> signatures = Signature.in(twin, type);
      for (Signature signature : signatures) {
        Member selected = signature.selected();
        String home = type.isPublic() ? OUTSIDE : type.packageName();
        String from = selected.method().isPublic() ? home : selected.owner().packageName();
        if (selected.method().isVirtual()
            && selected.isInherited()
            && (type.isPublic() || from.equals(home))
            && (selected.owner().isPublic() || !isBehindPrivate(selected, type))
            && !hasUninheritedOverload(signature.name(), type, from)
            && isChosen(signature, signatures, type.erase(signature.parameters()), type)) {
          calls.add(new Call(from, type, signature));
        }
      }
    }
    return calls;
  }

  List<Lambda> lambdas() {
    List<Lambda> lambdas = new ArrayList<>();
    for (Declaration type : twin.types()) {
      List<Signature> all = Signature.in(twin, type);
      List<Signature> missing = all.stream().filter(s -> s.selected().isAbstract()).toList();
      if (type.isInterface()
          && all.stream().map(s -> s.name() + type.erase(s.parameters())).distinct().count()
              == all.size()
          && missing.size() == 1
          && missing.getFirst().nearest().stream()
              .noneMatch(member -> member.method().parameters().contains(ValueType.U))) {
        String home = type.isPublic() ? OUTSIDE : type.packageName();
        lambdas.add(new Lambda(home, type, missing.getFirst()));
      }
    }
    return lambdas;
  }

  /** {@return the direct supertypes whose body the method calls} */
  List<Declaration> supersOf(Declaration type, Method method) {
    if (!method.is(Trait.CALLS_SUPER) || method.parameters().contains(ValueType.U)) {
      return List.of();
    }
    List<Declaration> parents = new ArrayList<>();
    for (Supertype supertype : type.supertypes()) {
      Declaration parent = twin.get(supertype.name());
      Optional<Member> body = bodyIn(supertype, type, method);
      if (body.isPresent() && (!parent.isInterface() || mayName(parent, body.get(), type))) {
        parents.add(parent);
      }
    }
    return parents;
  }

  private Optional<Member> bodyIn(Supertype supertype, Declaration type, Method method) {
    List<Signature> signatures = Signature.inheritedFrom(supertype, twin, type);
    return signatures.stream()
        .filter(signature -> isOverriddenBy(method, signature, type))
        .filter(signature -> isChosen(signature, signatures, type.erase(method.parameters()), type))
        .map(Signature::selected)
        .filter(body -> !body.isAbstract() && body.method().isVirtual() && body.isInherited())
        .filter(body -> !isBehindPrivate(body, twin.get(supertype.name())))
        .filter(body -> !hasUninheritedOverload(method.name(), type, type.packageName()))
        .findFirst();
  }

  private static boolean isOverriddenBy(Method method, Signature signature, Declaration type) {
    return signature.is(method.name(), method.parameters())
        || type.methods().stream()
            .anyMatch(
                bridge ->
                    bridge.leadsTo(method) && signature.is(bridge.name(), bridge.parameters()));
  }

  /** Java refuses {@code A.super.f()} if another supertype is below A, or overrides that f. */
  private boolean mayName(Declaration parent, Member body, Declaration type) {
    return twin.ancestry(type).skip(1).noneMatch(other -> twin.isProperSubtype(other, parent))
        && Signature.in(twin, type.withMethods(List.of())).stream()
            .anyMatch(signature -> signature.nearest().contains(body));
  }

  /** A narrowed method is left out too: Marcel hides it behind the function that narrows it. */
  private boolean isChosen(
      Signature wanted, List<Signature> all, List<ValueType> arguments, Declaration type) {
    List<Member> rivals =
        all.stream()
            .filter(signature -> signature.name().equals(wanted.name()))
            .flatMap(signature -> signature.members().stream())
            .filter(member -> ValueType.areSubtypes(arguments, member.erased()))
            .toList();
    return !wanted.isNarrowed()
        && wanted.nearest().stream()
            .filter(member -> !isNarrowedInJava(member, type))
            .filter(
                member -> member.method().visibility() == wanted.selected().method().visibility())
            .anyMatch(best -> rivals.stream().allMatch(rival -> beats(best, rival, type)));
  }

  /** A raw type shows such a method to Java again. */
  private boolean isNarrowedInJava(Member member, Declaration type) {
    return twin.ancestry(type)
        .flatMap(ancestor -> Signature.in(twin, ancestor).stream())
        .filter(signature -> signature.members().stream().anyMatch(member::isSameMethod))
        .anyMatch(
            signature -> ValueType.areNarrower(signature.selected().erased(), member.erased()));
  }

  /** Marcel refuses a super call that meets a private method on its way to a default. */
  private boolean isBehindPrivate(Member body, Declaration parent) {
    return body.owner().isInterface()
        && twin.ancestry(parent)
            .flatMap(ancestor -> ancestor.methods().stream())
            .anyMatch(
                m -> m.visibility() == Visibility.PRIVATE && m.name().equals(body.method().name()));
  }

  /** Marcel lets a package call its internal method on any subclass, Java only on an heir. */
  private boolean hasUninheritedOverload(String name, Declaration type, String packageName) {
    Declaration caller = type.withHeader(packageName, type.language(), true);
    return Signature.in(twin, caller).stream()
        .filter(signature -> signature.name().equals(name))
        .flatMap(signature -> signature.members().stream())
        .anyMatch(
            member ->
                member.method().visibility() == Visibility.INTERNAL
                    && !(member.isInherited() && packageName.equals(type.packageName())));
  }

  private static boolean beats(Member best, Member rival, Declaration type) {
    return best.parameters().equals(rival.parameters())
        ? ValueType.areSubtypes(best.erased(), rival.erased())
        : ValueType.areNarrower(best.erased(), rival.erased())
            && ValueType.areNarrower(type.erase(best.parameters()), type.erase(rival.parameters()));
  }
}

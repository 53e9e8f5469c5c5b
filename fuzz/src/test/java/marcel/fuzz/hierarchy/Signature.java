package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;
import marcel.fuzz.hierarchy.Method.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * The methods of a type and its supertypes that have one name and, by Java's rules, the same
 * parameters. So they override one another.
 *
 * @param nearest the members that no subtype of their owner overrides
 */
record Signature(
    String name, List<ValueType> parameters, List<Member> members, List<Member> nearest) {
  /** {@return the signatures of a type, as its own code sees them} */
  static List<Signature> in(Hierarchy hierarchy, Declaration type) {
    List<Member> members = new ArrayList<>();
    collect(hierarchy, type, type, ValueType.T, true, members);
    Map<List<Object>, List<Member>> groups = new LinkedHashMap<>();
    for (Member member : members) {
      groups
          .computeIfAbsent(
              List.of(member.method().name(), member.parameters()), _ -> new ArrayList<>())
          .add(member);
    }
    return groups.values().stream().map(group -> of(hierarchy, group)).toList();
  }

  /** {@return those that it gets from one of its supertypes} */
  static List<Signature> inheritedFrom(Supertype supertype, Hierarchy hierarchy, Declaration type) {
    return in(hierarchy, type.withSupertypes(List.of(supertype)).withMethods(List.of()));
  }

  /** The argument is null in a raw type, whose supertypes are raw too. */
  private static void collect(
      Hierarchy hierarchy,
      Declaration heir,
      Declaration owner,
      @Nullable ValueType argument,
      boolean isInOnePackage,
      List<Member> members) {
    UnaryOperator<ValueType> seen =
        type -> type == ValueType.T && argument != null ? argument : owner.erase(type);
    for (Method method : owner.methods()) {
      Member member =
          new Member(
              owner,
              method,
              method.parameters().stream().map(seen).toList(),
              seen.apply(method.result()),
              isInOnePackage || method.visibility() != Visibility.INTERNAL);
      if ((member.isOf(heir) || canBeOverriddenIn(heir, member)) && !members.contains(member)) {
        members.add(member);
      }
    }
    boolean isRaw = argument == null && owner.bound() != null;
    for (Supertype supertype : owner.supertypes()) {
      Declaration parent = hierarchy.get(supertype.name());
      ValueType given = supertype.argument();
      collect(
          hierarchy,
          heir,
          parent,
          isRaw || given == null ? null : seen.apply(given),
          isInOnePackage && parent.packageName().equals(heir.packageName()),
          members);
    }
  }

  private static boolean canBeOverriddenIn(Declaration heir, Member member) {
    return switch (member.method().visibility()) {
      case PRIVATE -> false;
      case INTERNAL -> member.owner().packageName().equals(heir.packageName());
      case PROTECTED, PUBLIC -> !member.owner().isInterface() || !member.method().is(Trait.STATIC);
    };
  }

  private static Signature of(Hierarchy hierarchy, List<Member> members) {
    List<Member> nearest = new ArrayList<>(members);
    for (Member other : members) {
      nearest.removeIf(member -> hierarchy.isProperSubtype(other.owner(), member.owner()));
    }
    Member first = members.getFirst();
    return new Signature(first.method().name(), first.parameters(), members, nearest);
  }

  /** {@return the member that counts: a class's wins over an interface's} */
  Member selected() {
    return nearest.stream()
        .filter(member -> !member.owner().isInterface())
        .findFirst()
        .orElse(nearest.getFirst());
  }

  Optional<Member> declaredIn(Declaration type) {
    return members.stream().filter(member -> member.isOf(type)).findFirst();
  }

  List<Member> above(Declaration type) {
    return members.stream().filter(member -> !member.isOf(type)).toList();
  }

  boolean isNarrowed() {
    return members.stream().anyMatch(member -> member.method().isBridge());
  }

  boolean is(String otherName, List<ValueType> otherParameters) {
    return name.equals(otherName) && parameters.equals(otherParameters);
  }

  /** {@return whether a method with this result may override all the members} */
  boolean admits(ValueType result, Declaration in) {
    return members.stream()
        .allMatch(
            member -> result == member.result() || in.erase(result).isSubtypeOf(member.result()));
  }
}

package marcel.fuzz.hierarchy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.fuzz.hierarchy.Declaration.Kind;
import marcel.fuzz.hierarchy.Declaration.Supertype;
import marcel.fuzz.hierarchy.Method.Trait;

/** Enough of Java's rules to make most hierarchies valid. javac has the last word. */
final class JavaRules {
  private JavaRules() {}

  /** {@return whether the type must declare this signature, and does not} */
  static boolean lacks(Declaration type, Signature signature) {
    if (signature.declaredIn(type).isPresent()) {
      return false;
    }
    Member selected = signature.selected();
    List<Member> nearest = signature.nearest();
    if (selected.isAbstract() && type.kind() == Kind.CLASS) {
      return true;
    } else if (nearest.size() == 1) {
      return false;
    } else if (selected.owner().isInterface() && !nearest.stream().allMatch(Member::isAbstract)) {
      return true;
    } else if (selected.isAbstract()) {
      return nearest.stream().noneMatch(member -> signature.admits(member.result(), type));
    }
    return !selected.method().isPublic()
        || selected.method().is(Trait.STATIC)
        || !signature.admits(selected.result(), type);
  }

  /** {@return whether the type's own method of this signature fails to override the others} */
  static boolean isMisdeclared(Declaration type, Signature signature) {
    Member own = signature.declaredIn(type).orElse(null);
    if (own == null) {
      return false;
    }
    Method method = own.method();
    for (Member inherited : signature.above(type)) {
      if (inherited.method().is(Trait.FINAL)
          || inherited.method().is(Trait.STATIC) != method.is(Trait.STATIC)
          || inherited.method().visibility().compareTo(method.visibility()) > 0
          || method.parameters().contains(ValueType.U)) {
        return true;
      }
    }
    return !signature.admits(own.result(), type)
        || (method.is(Trait.SAYS_OVERRIDE)
            && signature.members().size() == 1
            && !type.bridgesTo(method));
  }

  /** {@return whether two methods that do not override each other have one erasure} */
  static boolean hasNameClash(List<Signature> signatures) {
    Map<List<Object>, Signature> byErasure = new HashMap<>();
    for (Signature signature : signatures) {
      for (Member member : signature.members()) {
        Signature other = byErasure.put(List.of(signature.name(), member.erased()), signature);
        if (other != null && !other.equals(signature)) {
          return true;
        }
      }
      if (signature.members().stream().map(Member::owner).distinct().count()
          < signature.members().size()) {
        return true;
      }
    }
    return false;
  }

  /** {@return whether a generic type is inherited with two different arguments} */
  static boolean inheritsTwice(Hierarchy hierarchy, Declaration type) {
    return !agree(hierarchy, type, "T", new HashMap<>());
  }

  private static boolean agree(
      Hierarchy hierarchy, Declaration type, String argument, Map<String, String> arguments) {
    for (Supertype supertype : type.supertypes()) {
      Declaration parent = hierarchy.get(supertype.name());
      String given;
      if (argument.equals("raw") || supertype.argument() == null) {
        given = parent.bound() == null && !argument.equals("raw") ? "none" : "raw";
      } else {
        given = supertype.argument() == ValueType.T ? argument : supertype.argument().toString();
      }
      boolean differs =
          parent.bound() != null
              && !arguments.computeIfAbsent(parent.name(), _ -> given).equals(given);
      if (differs || !agree(hierarchy, parent, given, arguments)) {
        return false;
      }
    }
    return true;
  }
}

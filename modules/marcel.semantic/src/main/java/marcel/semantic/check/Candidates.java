package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.semantic.lookup.ImportedExtensions;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Gathers the members and extensions of a name that may be used on a receiver. */
final class Candidates {
  private final Rules rules;

  Candidates(Rules rules) {
    this.rules = rules;
  }

  List<Candidate> all(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = members(owner, name, scope);
    candidates.addAll(extensions(owner, name, scope));
    return candidates;
  }

  List<Candidate> members(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = new ArrayList<>();
    for (MethodInfo method : rules.members.methods(Code.boxed(owner.type()), name)) {
      if (suits(method, owner) && isAccessible(method.owner(), method.flags(), owner, scope)) {
        candidates.add(Candidate.member(method));
      }
    }
    return candidates;
  }

  private boolean suits(MethodInfo method, Qualifier owner) {
    if (owner instanceof Qualifier.Static) {
      return method.isStatic();
    }
    // `5.toString(2)` must not quietly be Integer.toString(2).
    return !method.isStatic() || !(owner.type() instanceof Primitive);
  }

  boolean isAccessible(ClassSymbol declaring, Flags flags, Qualifier owner, Scope scope) {
    Type receiver = owner instanceof Qualifier.Super ? scope.user().type() : owner.type();
    return rules.access.allows(scope.user(), declaring, flags, receiver);
  }

  List<Candidate> extensions(Qualifier owner, String name, Scope scope) {
    return extensions(
        owner, rules.extensions.named(name), type -> rules.library.named(type, name), scope);
  }

  private List<Candidate> extensions(
      Qualifier owner,
      List<ImportedExtensions.Method> imported,
      Function<Type, List<MethodInfo>> inLibrary,
      Scope scope) {
    List<Candidate> candidates = new ArrayList<>(0);
    if (owner instanceof Qualifier.Super) {
      return candidates;
    }
    boolean onType = owner instanceof Qualifier.Static;
    List<Type> fitting = fittingTypes(owner.type());
    for (ImportedExtensions.Method method : imported) {
      if (method.takesReceiver() != onType
          && fitting.contains(method.receiver())
          && isUsable(method.info(), scope)) {
        candidates.add(
            new Candidate(
                method.info(),
                Candidate.Origin.EXTENSION,
                method.receiver(),
                method.takesReceiver()));
      }
    }
    for (Type receiver : onType ? List.<Type>of() : fitting) {
      for (MethodInfo method : inLibrary.apply(receiver)) {
        if (isUsable(method, scope)) {
          candidates.add(new Candidate(method, Candidate.Origin.LIBRARY, receiver, true));
        }
      }
    }
    return candidates;
  }

  private boolean isUsable(MethodInfo extension, Scope scope) {
    return extension.isStatic()
        && !extension.flags().has(Flag.SYNTHETIC)
        && rules.access.allows(scope.user(), extension.owner(), extension.flags(), Known.OBJECT);
  }

  /** {@return the receiver types whose methods apply to a value of this type, nearest first} */
  List<Type> fittingTypes(Type type) {
    Primitive primitive = Primitive.unboxed(type);
    if (primitive == null) {
      return rules.hierarchy.supertypes(type);
    }
    List<Type> types = new ArrayList<>(rules.hierarchy.supertypes(primitive.box()));
    types.add(type == primitive ? 0 : 1, primitive);
    return types;
  }

  /** {@return the names of all methods that could be called on the receiver, for suggestions} */
  List<String> names(Qualifier owner, Scope scope) {
    List<String> names = new ArrayList<>();
    for (MethodInfo method : rules.members.allMethods(Code.boxed(owner.type()))) {
      if (!method.flags().has(Flag.SYNTHETIC)
          && isAccessible(method.owner(), method.flags(), owner, scope)) {
        names.add(method.name());
      }
    }
    for (Candidate extension :
        extensions(owner, rules.extensions.all(), rules.library::all, scope)) {
      names.add(extension.method().name());
    }
    return names;
  }
}

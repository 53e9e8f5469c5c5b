package marcel.semantic.overload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.ImportedExtensions;
import marcel.semantic.lookup.LibraryExtensions;
import marcel.semantic.lookup.Releases;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Access;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;

/** Gathers the members and extensions of a name that may be used on a receiver. */
public final class Candidates {
  private final Hierarchy hierarchy;
  private final Access access;
  private final InheritedMembers members;
  private final LibraryExtensions library;
  private final ImportedExtensions extensions;

  public Candidates(
      Hierarchy hierarchy,
      Access access,
      InheritedMembers members,
      LibraryExtensions library,
      ImportedExtensions extensions) {
    this.hierarchy = hierarchy;
    this.access = access;
    this.members = members;
    this.library = library;
    this.extensions = extensions;
  }

  public List<Candidate> all(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = members(owner, name, scope);
    candidates.addAll(extensions(owner, name, scope));
    return candidates;
  }

  public List<Candidate> members(Qualifier owner, String name, Scope scope) {
    List<Candidate> candidates = new ArrayList<>();
    for (MethodInfo method : members.methods(Numbers.boxed(owner.type()), name)) {
      if (suits(method, owner)
          && isSeen(method, scope)
          && isAccessible(method.owner(), method.flags(), owner, scope)) {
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

  public boolean isAccessible(ClassSymbol declaring, Flags flags, Qualifier owner, Scope scope) {
    Type receiver = owner instanceof Qualifier.Super ? scope.user().type() : owner.type();
    return access.allows(scope.user(), declaring, flags, receiver);
  }

  public List<Candidate> extensions(Qualifier owner, String name, Scope scope) {
    return extensions(owner, extensions.named(name), type -> library.named(type, name), scope);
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
    List<Type> fitting = hierarchy.receiverTypes(owner.type());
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
        if (isUsable(method, scope)
            && isSeen(method, scope)
            && !isForSequencesOnly(method, owner.type())) {
          candidates.add(new Candidate(method, Candidate.Origin.LIBRARY, receiver, true));
        }
      }
    }
    return candidates;
  }

  private boolean isSeen(MethodInfo method, Scope scope) {
    return Releases.of(method, hierarchy.table()) <= scope.release();
  }

  /**
   * A Path and a dynobj are Iterable, but {@code path.size} should not count the parts of a name.
   */
  private boolean isForSequencesOnly(MethodInfo extension, Type receiver) {
    return extension.parameterTypes().getFirst().equals(CoreTypes.ITERABLE)
        && Releases.of(extension, hierarchy.table()) > Releases.FIRST
        && (hierarchy.isSubtype(receiver, CoreTypes.PATH)
            || hierarchy.isSubtype(receiver, CoreTypes.DYNOBJ));
  }

  private boolean isUsable(MethodInfo extension, Scope scope) {
    return extension.isStatic()
        && !extension.flags().has(Flag.SYNTHETIC)
        && access.allows(scope.user(), extension.owner(), extension.flags(), CoreTypes.OBJECT);
  }

  /** {@return the names of all methods that could be called on the receiver, for suggestions} */
  public List<String> names(Qualifier owner, Scope scope) {
    List<String> names = new ArrayList<>();
    for (MethodInfo method : members.allMethods(Numbers.boxed(owner.type()))) {
      if (!method.flags().has(Flag.SYNTHETIC)
          && isAccessible(method.owner(), method.flags(), owner, scope)) {
        names.add(method.name());
      }
    }
    for (Candidate extension :
        extensions(owner, extensions.all(), library::all, scope.seeing(Releases.LATEST))) {
      names.add(extension.method().name());
    }
    return names;
  }
}

package marcel.packaging.android;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.codegen.linkage.ClassLinkage;
import marcel.codegen.linkage.Reference;
import marcel.codegen.linkage.Use;
import marcel.packaging.failure.PackagingException;
import marcel.semantic.ClassLookup;

/** Resolves references as a device would, with the {@link AndroidApi} in place of the JDK. */
public final class Linker {
  /** Their {@code invoke} methods take any descriptor. */
  private static final String METHOD_HANDLE = "java/lang/invoke/MethodHandle";

  private final AndroidApi api;
  private final ClassLookup libraries;
  private final ClassLookup onJdk;
  private final Map<String, Optional<ClassLinkage>> classes = new HashMap<>();

  /** Takes the libraries as a device sees them, and as a JDK does, which may be more. */
  public Linker(
      AndroidApi api, List<ClassLinkage> program, ClassLookup libraries, ClassLookup onJdk) {
    this.onJdk = onJdk;
    this.api = api;
    this.libraries = libraries;
    program.forEach(type -> classes.put(type.name(), Optional.of(type)));
  }

  public List<MissingReference> missingReferencesIn(ClassLinkage type)
      throws IOException, PackagingException {
    List<MissingReference> missingReferences = new ArrayList<>();
    for (Use use : type.uses()) {
      Reference reference = use.reference();
      boolean lacksType = lacks(reference.type());
      boolean links =
          switch (reference) {
            case Reference.ToType _ -> !lacksType;
            case Reference.ToMember member -> (!lacksType && resolves(member)) || api.adds(member);
          };
      if (!links) {
        missingReferences.add(
            new MissingReference(
                use, lacksType ? new Reference.ToType(reference.type()) : reference));
      }
    }
    return missingReferences;
  }

  private boolean lacks(String type) throws IOException, PackagingException {
    return api.isJdkType(type)
        ? !api.has(type)
        : linkage(type).isEmpty()
            && onJdk.find(type.replace('/', '.')).flatMap(ClassLinkage::of).isPresent();
  }

  /**
   * The search climbs, since a class of the user's may inherit a member that the JDK has gained.
   */
  private boolean resolves(Reference.ToMember member) throws IOException {
    if (member.type().equals(METHOD_HANDLE)
        && Set.of("invoke", "invokeExact").contains(member.name())) {
      return true;
    }
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(member.type()));
    while (!pending.isEmpty()) {
      String name = pending.pop();
      Optional<ClassLinkage> type = linkage(name);
      if (type.isEmpty() && !api.isJdkType(name)) {
        // The class path is incomplete, which says nothing about Android.
        return true;
      }
      if (type.isPresent() && declares(type.get(), member)) {
        return true;
      }
      if (type.isPresent() && !member.name().equals("<init>")) {
        type.get().supertypes().stream().filter(seen::add).forEach(pending::add);
      }
    }
    return false;
  }

  private boolean declares(ClassLinkage type, Reference.ToMember member) {
    return type.descriptorsOf(member.name()).contains(member.descriptor())
        && !api.omits(new Reference.ToMember(type.name(), member.name(), member.descriptor()));
  }

  private Optional<ClassLinkage> linkage(String type) throws IOException {
    Optional<ClassLinkage> found = classes.get(type);
    if (found == null) {
      found =
          api.isJdkType(type)
              ? api.inJava8(type)
              : libraries.find(type.replace('/', '.')).flatMap(ClassLinkage::of);
      classes.put(type, found);
    }
    return found;
  }
}

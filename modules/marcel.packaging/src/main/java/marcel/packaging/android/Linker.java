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
import marcel.codegen.outline.Outline;
import marcel.codegen.outline.Reference;
import marcel.codegen.outline.Use;
import marcel.packaging.PackagingException;
import marcel.semantic.ClassLookup;

/** Resolves references as a device would, with the {@link Floor} in place of the JDK. */
public final class Linker {
  /** Their {@code invoke} methods take any descriptor. */
  private static final String METHOD_HANDLE = "java/lang/invoke/MethodHandle";

  private final Floor floor;
  private final ClassLookup libraries;
  private final Map<String, Optional<Outline>> outlines = new HashMap<>();

  public Linker(Floor floor, List<Outline> program, ClassLookup libraries) {
    this.floor = floor;
    this.libraries = libraries;
    program.forEach(type -> outlines.put(type.name(), Optional.of(type)));
  }

  public List<Gap> gapsIn(Outline type) throws IOException, PackagingException {
    List<Gap> gaps = new ArrayList<>();
    for (Use use : type.uses()) {
      Reference reference = use.reference();
      boolean lacksType = floor.governs(reference.type()) && !floor.has(reference.type());
      boolean links =
          switch (reference) {
            case Reference.ToType _ -> !lacksType;
            case Reference.ToMember member ->
                (!lacksType && resolves(member)) || floor.adds(member);
          };
      if (!links) {
        gaps.add(new Gap(use, lacksType ? new Reference.ToType(reference.type()) : reference));
      }
    }
    return gaps;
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
      Optional<Outline> type = outline(name);
      if (type.isEmpty() && !floor.governs(name)) {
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

  private boolean declares(Outline type, Reference.ToMember member) {
    return type.descriptorsOf(member.name()).contains(member.descriptor())
        && !floor.omits(new Reference.ToMember(type.name(), member.name(), member.descriptor()));
  }

  private Optional<Outline> outline(String type) throws IOException {
    Optional<Outline> found = outlines.get(type);
    if (found == null) {
      found =
          floor.governs(type)
              ? floor.inJava8(type)
              : libraries.find(type.replace('/', '.')).flatMap(Outline::of);
      outlines.put(type, found);
    }
    return found;
  }
}

package marcel.packaging.contents;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.codegen.linkage.ClassLinkage;

/**
 * Which classes some code can come to load. A name counts wherever a class file has it, so in an
 * annotation, and in a string for {@code Class.forName} too.
 */
public final class Reachability {
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([\\w$/]+)[;<]");
  private static final Set<String> OBJECT_READERS =
      Set.of("java/io/ObjectInput.class", "java/io/ObjectInputStream.class");

  private Reachability() {}

  /** The classes of {@code library} that {@code code} names, and those that they name in turn. */
  public static Archive within(Archive library, Archive code) {
    return from(namedBy(code), library);
  }

  /**
   * The same as {@link #within}. But if the code reads serialized objects, a stream may name any
   * class that has a fixed serial form, so those count as named.
   */
  public static Archive withSerialForms(Archive library, Archive code) {
    Set<String> named = namedBy(code);
    if (!Collections.disjoint(named, OBJECT_READERS)) {
      library
          .classes()
          .files()
          .forEach(
              (path, bytes) -> {
                if (textsOf(bytes).contains("serialVersionUID")) {
                  named.add(path);
                }
              });
    }
    return from(named, library);
  }

  private static Archive from(Set<String> paths, Archive library) {
    Set<String> reached = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(paths);
    while (!pending.isEmpty()) {
      String path = pending.pop();
      byte[] bytes = library.files().get(path);
      if (bytes != null && reached.add(path)) {
        addNames(bytes, pending);
      }
    }
    return library.filter(reached::contains);
  }

  /** The paths that the classes which {@code code} names would have; most are of no class. */
  public static Set<String> namedBy(Archive code) {
    Set<String> paths = new HashSet<>();
    code.classes().files().values().forEach(bytes -> addNames(bytes, paths));
    return paths;
  }

  private static List<String> textsOf(byte[] classFile) {
    return ClassLinkage.of(classFile).map(ClassLinkage::texts).orElse(List.of());
  }

  private static void addNames(byte[] classFile, Collection<String> paths) {
    for (String text : textsOf(classFile)) {
      paths.add(text.replace('.', '/') + ".class");
      for (Matcher name = IN_DESCRIPTOR.matcher(text); name.find(); ) {
        paths.add(name.group(1) + ".class");
      }
    }
  }
}

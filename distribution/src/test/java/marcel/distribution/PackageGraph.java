package marcel.distribution;

import java.io.IOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packages of one jar: the source files of each, and which of them use which. */
final class PackageGraph {
  /** A class in a descriptor or a generic signature. */
  private static final Pattern NAMED_CLASS = Pattern.compile("L([\\w/$]+)[;<]");

  /** The code of a source file, named as its class is, refers to a class of another package. */
  record Use(String user, String usedPackage) {
    String usingPackage() {
      return packageOf(user);
    }

    /** Here the user may be a package, and {@code a.*} is any package inside {@code a}. */
    boolean covers(Use use) {
      return (user.equals(use.user) || user.equals(use.usingPackage()))
          && (usedPackage.endsWith(".*")
              ? use.usedPackage.startsWith(usedPackage.replace("*", ""))
              : usedPackage.equals(use.usedPackage));
    }

    @Override
    public String toString() {
      return user + " -> " + usedPackage;
    }
  }

  private final Map<String, Set<String>> files = new TreeMap<>();
  private final Set<Use> uses = new HashSet<>();

  static PackageGraph ofJar(Path jar) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      return ofFolder(contents.getPath("/"));
    }
  }

  static PackageGraph ofFolder(Path classes) throws IOException {
    PackageGraph graph = new PackageGraph();
    try (Stream<Path> paths = Files.walk(classes)) {
      for (Path file : paths.toList()) {
        if (file.toString().endsWith(".class") && !file.toString().endsWith("-info.class")) {
          graph.add(ClassFile.of().parse(file));
        }
      }
    }
    graph.uses.removeIf(
        use ->
            !graph.files.containsKey(use.usedPackage())
                || use.usedPackage().equals(use.usingPackage()));
    return graph;
  }

  private void add(ClassModel type) {
    String home = packageOf(type.thisClass().asInternalName());
    String file =
        type.findAttribute(Attributes.sourceFile()).orElseThrow().sourceFile().stringValue();
    files.computeIfAbsent(home, _ -> new HashSet<>()).add(file);
    String user = home + "." + file.replace(".java", "");
    for (PoolEntry entry : type.constantPool()) {
      if (entry instanceof ClassEntry used) {
        uses.add(new Use(user, packageOf(used.asInternalName())));
      } else if (entry instanceof Utf8Entry text) {
        NAMED_CLASS
            .matcher(text.stringValue())
            .results()
            .forEach(used -> uses.add(new Use(user, packageOf(used.group(1)))));
      }
    }
  }

  private static String packageOf(String className) {
    String dotted = className.replace('/', '.');
    return dotted.substring(0, Math.max(0, dotted.lastIndexOf('.')));
  }

  /** {@return the packages with more source files than this, and how many each has} */
  Map<String, Integer> largerThan(int mostFiles) {
    Map<String, Integer> large = new TreeMap<>();
    files.forEach((name, own) -> large.put(name, own.size()));
    large.values().removeIf(count -> count <= mostFiles);
    return large;
  }

  /**
   * {@return each use that is part of a cycle}
   *
   * @param isIgnored the uses that do not count
   * @param groupOf gives one name to the packages that count as one
   */
  Set<String> usesInCycles(Predicate<Use> isIgnored, UnaryOperator<String> groupOf) {
    List<Use> counted = uses.stream().filter(isIgnored.negate()).toList();
    Map<String, Set<String>> arrows = new HashMap<>();
    for (Use use : counted) {
      arrows
          .computeIfAbsent(groupOf.apply(use.usingPackage()), _ -> new HashSet<>())
          .add(groupOf.apply(use.usedPackage()));
    }
    Set<String> inCycles = new TreeSet<>();
    for (Use use : counted) {
      String from = groupOf.apply(use.usingPackage());
      String to = groupOf.apply(use.usedPackage());
      if (!from.equals(to) && reachable(to, arrows).contains(from)) {
        inCycles.add(use.toString());
      }
    }
    return inCycles;
  }

  private static Set<String> reachable(String start, Map<String, Set<String>> arrows) {
    Set<String> reached = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      String next = pending.pop();
      if (reached.add(next)) {
        pending.addAll(arrows.getOrDefault(next, Set.of()));
      }
    }
    return reached;
  }
}

package marcel.distribution.api;

import static java.lang.reflect.AccessFlag.ANNOTATION;
import static java.lang.reflect.AccessFlag.ENUM;
import static java.lang.reflect.AccessFlag.INTERFACE;
import static java.lang.reflect.AccessFlag.PROTECTED;
import static java.lang.reflect.AccessFlag.PUBLIC;
import static java.lang.reflect.AccessFlag.STATIC;
import static java.lang.reflect.AccessFlag.SYNTHETIC;

import java.io.IOException;
import java.lang.classfile.AccessFlags;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what Marcel's modules export to everyone. */
public final class Exports {
  /** How much is said of what a declaration owes to others. */
  public enum Detail {
    /** Each fact once, where it is declared: what is kept of a release. */
    BRIEF,
    /** All that is inherited too, so that a member which has moved up is still found. */
    FULL
  }

  private final Classes classes;
  private final Detail detail;

  private Exports(Classes classes, Detail detail) {
    this.classes = classes;
    this.detail = detail;
  }

  /** The jars of a distribution, those of other projects included. */
  public static List<Path> jarsOf(Path distribution) throws IOException {
    try (Stream<Path> files = Files.walk(distribution.resolve("lib"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** A listing for each module among the jars and folders that exports something, by its name. */
  public static SortedMap<String, Listing> of(List<Path> entries, Detail detail)
      throws IOException {
    List<URL> urls = new ArrayList<>();
    List<ModuleReference> modules = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
      if (entry.getFileName().toString().startsWith("marcel.")) {
        modules.addAll(ModuleFinder.of(entry).findAll());
      }
    }
    Set<String> hidden = new HashSet<>();
    modules.forEach(module -> hidden.addAll(module.descriptor().packages()));
    modules.forEach(module -> hidden.removeAll(exported(module.descriptor())));

    SortedMap<String, Listing> listings = new TreeMap<>();
    try (URLClassLoader files =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Exports exports = new Exports(new Classes(files, hidden), detail);
      for (ModuleReference module : modules) {
        if (!exported(module.descriptor()).isEmpty()) {
          listings.put(module.descriptor().name(), exports.list(module));
        }
      }
    }
    return listings;
  }

  private static Set<String> exported(ModuleDescriptor module) {
    Set<String> packages = new TreeSet<>();
    module.exports().stream().filter(e -> !e.isQualified()).forEach(e -> packages.add(e.source()));
    return packages;
  }

  private Listing list(ModuleReference module) throws IOException {
    List<ClassModel> types;
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      types =
          files
              .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
              .map(file -> file.substring(0, file.length() - ".class".length()))
              .sorted()
              .map(classes::find)
              .toList();
    }
    Map<String, Set<String>> listing = new LinkedHashMap<>();
    listing.put("module " + module.descriptor().name(), traitsOf(module.descriptor(), types));
    for (ClassModel type : types.stream().filter(classes::isVisible).toList()) {
      listing.put(Classes.nameOf(type), traitsOf(type));
      members(type)
          .forEach((name, traits) -> listing.put(Classes.nameOf(type) + "#" + name, traits));
    }
    return new Listing(listing);
  }

  private Set<String> traitsOf(ModuleDescriptor module, List<ClassModel> types) {
    Set<String> traits = new TreeSet<>();
    exported(module).forEach(name -> traits.add("exports " + name));
    module.requires().stream()
        .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
        .forEach(other -> traits.add("brings " + other.name()));
    module.uses().forEach(service -> traits.add("uses " + service));
    module.provides().forEach(provided -> traits.add("provides " + provided.service()));
    int newest = types.stream().mapToInt(ClassModel::majorVersion).max().orElseThrow();
    int oldestJava = newest - ClassFile.JAVA_17_VERSION + 17;
    IntStream.rangeClosed(
            oldestJava, detail == Detail.FULL ? Runtime.version().feature() : oldestJava)
        .forEach(java -> traits.add("runs-on " + java));
    return traits;
  }

  private Set<String> traitsOf(ClassModel type) {
    Set<String> traits = Traits.ofType(type);
    classes.supertypes(type, this::isLookedInto).stream()
        .filter(parent -> classes.isVisible(parent) && parent.superclass().isPresent())
        .forEach(parent -> traits.add("extends " + Classes.nameOf(parent)));
    if (type.flags().has(ANNOTATION)) {
      type.methods().stream()
          .filter(element -> element.findAttribute(Attributes.annotationDefault()).isEmpty())
          .forEach(element -> traits.add("needs " + Classes.nameOf(element)));
    } else if (Traits.isExtensible(type)) {
      classes.abstractMethods(type).forEach(method -> traits.add("needs " + method));
    }
    return traits;
  }

  /** A hidden supertype is always looked into, since its members show as the subtype's own. */
  private boolean isLookedInto(ClassModel supertype) {
    return detail == Detail.FULL || !classes.isVisible(supertype);
  }

  private SortedMap<String, Set<String>> members(ClassModel type) {
    SortedMap<String, Set<String>> members = new TreeMap<>();
    Predicate<AccessFlags> isOffered =
        flags ->
            !flags.has(SYNTHETIC)
                && (flags.has(PUBLIC) || (flags.has(PROTECTED) && Traits.isExtensible(type)));
    List<ClassModel> owners = new ArrayList<>(List.of(type));
    classes.supertypes(type, this::isLookedInto).stream()
        .filter(this::isLookedInto)
        .forEach(owners::add);
    for (ClassModel owner : owners) {
      for (FieldModel field : owner.fields()) {
        if (isOffered.test(field.flags())) {
          Set<String> traits = Traits.ofField(field);
          earlierConstants(field, owner).forEach(earlier -> traits.add("after " + earlier));
          members.putIfAbsent(field.fieldName() + ":" + field.fieldType(), traits);
        }
      }
      for (MethodModel method : owner.methods()) {
        if (isOffered.test(method.flags()) && (owner.equals(type) || isInherited(method, owner))) {
          members.putIfAbsent(Classes.nameOf(method), Traits.ofMethod(method, type));
        }
      }
    }
    return members;
  }

  private static boolean isInherited(MethodModel method, ClassModel owner) {
    return !Traits.isConstructor(method)
        && !(owner.flags().has(INTERFACE) && method.flags().has(STATIC));
  }

  /** An enum's constants compare by their order. A new one may come between two. */
  private List<String> earlierConstants(FieldModel field, ClassModel owner) {
    List<String> earlier =
        owner.fields().stream()
            .takeWhile(other -> !other.fieldName().equals(field.fieldName()))
            .filter(other -> other.flags().has(ENUM) && field.flags().has(ENUM))
            .map(other -> other.fieldName().stringValue())
            .toList();
    return detail == Detail.FULL || earlier.isEmpty() ? earlier : List.of(earlier.getLast());
  }
}

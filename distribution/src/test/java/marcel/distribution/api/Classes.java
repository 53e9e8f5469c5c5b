package marcel.distribution.api;

import static java.lang.reflect.AccessFlag.ABSTRACT;
import static java.lang.reflect.AccessFlag.INTERFACE;
import static java.lang.reflect.AccessFlag.PRIVATE;
import static java.lang.reflect.AccessFlag.PUBLIC;
import static java.lang.reflect.AccessFlag.STATIC;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.constantpool.ClassEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads class files, and answers what takes more than one of them to know. */
final class Classes {
  private final ClassLoader files;
  private final Set<String> hiddenPackages;
  private final Map<String, ClassModel> models = new HashMap<>();

  Classes(ClassLoader files, Set<String> hiddenPackages) {
    this.files = files;
    this.hiddenPackages = hiddenPackages;
  }

  static String nameOf(ClassModel type) {
    return type.thisClass().asInternalName().replace('/', '.');
  }

  static String nameOf(MethodModel method) {
    return method.methodName().stringValue() + method.methodType().stringValue();
  }

  ClassModel find(String internalName) {
    return models.computeIfAbsent(internalName, this::read);
  }

  /** Whether code in another module can name the type. */
  boolean isVisible(ClassModel type) {
    Optional<InnerClassInfo> nesting =
        type.findAttribute(Attributes.innerClasses()).stream()
            .flatMap(attribute -> attribute.classes().stream())
            .filter(entry -> entry.innerClass().equals(type.thisClass()))
            .findFirst();
    // In its own flags, a protected nested class is public.
    return type.flags().has(PUBLIC)
        && !hiddenPackages.contains(type.thisClass().asSymbol().packageName())
        && (nesting.isEmpty()
            || nesting.get().outerClass().map(this::find).filter(this::isVisible).isPresent());
  }

  /** The supertypes, superclasses first. Only those that {@code isPassed} lead on to their own. */
  Set<ClassModel> supertypes(ClassModel type, Predicate<ClassModel> isPassed) {
    Set<ClassModel> found = new LinkedHashSet<>();
    for (ClassEntry entry :
        Stream.concat(type.superclass().stream(), type.interfaces().stream()).toList()) {
      ClassModel parent = find(entry);
      found.add(parent);
      if (isPassed.test(parent)) {
        found.addAll(supertypes(parent, isPassed));
      }
    }
    return found;
  }

  /** The methods that a class must write to implement or extend this type. */
  SortedSet<String> abstractMethods(ClassModel type) {
    Map<String, List<MethodModel>> declarations = new TreeMap<>();
    Stream.concat(Stream.of(type), supertypes(type, _ -> true).stream())
        .flatMap(each -> each.methods().stream())
        .filter(method -> !method.flags().has(STATIC) && !method.flags().has(PRIVATE))
        .forEach(
            method ->
                declarations.computeIfAbsent(nameOf(method), _ -> new ArrayList<>()).add(method));
    SortedSet<String> names = new TreeSet<>();
    declarations.forEach(
        (name, rivals) -> {
          if (isLeftAbstract(rivals)) {
            names.add(name);
          }
        });
    return names;
  }

  /** As in the JVM, the nearest class decides, and else the interfaces that no other extends. */
  private boolean isLeftAbstract(List<MethodModel> rivals) {
    for (MethodModel method : rivals) {
      if (!ownerOf(method).flags().has(INTERFACE)) {
        return method.flags().has(ABSTRACT);
      }
    }
    List<MethodModel> nearest =
        rivals.stream()
            .filter(method -> rivals.stream().noneMatch(other -> isBelow(other, method)))
            .toList();
    // Two defaults leave the choice to the class too.
    return nearest.size() > 1 || nearest.getFirst().flags().has(ABSTRACT);
  }

  private boolean isBelow(MethodModel lower, MethodModel upper) {
    return supertypes(ownerOf(lower), _ -> true).contains(ownerOf(upper));
  }

  private static ClassModel ownerOf(MethodModel method) {
    return method.parent().orElseThrow();
  }

  private ClassModel find(ClassEntry entry) {
    return find(entry.asInternalName());
  }

  private ClassModel read(String internalName) {
    try (InputStream in = files.getResourceAsStream(internalName + ".class")) {
      if (in == null) {
        throw new IllegalStateException("no jar has the class " + internalName);
      }
      return ClassFile.of().parse(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

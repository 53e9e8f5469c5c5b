package marcel.semantic.classfile;

import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.ClassLookup;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Type;

/**
 * The standard library's list of its extension classes, an annotation with an entry for each
 * receiver type. An entry is decoded when it is asked for: to decode them all would be half the
 * work of compiling a short script.
 */
public final class ExtensionIndex {
  private static final String ANNOTATED_CLASS = "marcel.lang.methods.LibraryExtensions";

  private final Map<Type, Annotation> entries = new HashMap<>();
  private final Map<Type, List<Holder>> decoded = new ConcurrentHashMap<>();

  /**
   * An extension class.
   *
   * @param symbol the class
   * @param names its methods' names between spaces, or empty if the index lacks them
   */
  public record Holder(ClassSymbol symbol, String names) {
    /** {@return false only if the class has no method of this name} */
    public boolean mayHave(String name) {
      return names.isEmpty() || names.contains(" " + name + " ");
    }
  }

  /** Without the standard library, the index is empty. */
  ExtensionIndex(ClassLookup classes) {
    Optional<byte[]> file = classes.find(ANNOTATED_CLASS);
    Optional<RuntimeVisibleAnnotationsAttribute> found =
        file.isEmpty()
            ? Optional.empty()
            : ClassFile.of()
                .parse(file.get())
                .findAttribute(Attributes.runtimeVisibleAnnotations());
    for (Annotation index : found.isEmpty() ? List.<Annotation>of() : found.get().annotations()) {
      for (AnnotationValue value : values(index, "value")) {
        if (value instanceof AnnotationValue.OfAnnotation entry) {
          entries.put(type(values(entry.annotation(), "receiver").getFirst()), entry.annotation());
        }
      }
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** {@return the classes that extend exactly this type} */
  public List<Holder> holdersFor(Type receiver) {
    Annotation entry = entries.get(receiver);
    if (entry == null) {
      return List.of();
    }
    List<Holder> holders = decoded.get(receiver);
    if (holders == null) {
      holders = decode(entry);
      decoded.put(receiver, holders);
    }
    return holders;
  }

  // A model fills in its constants as they are read.
  private synchronized List<Holder> decode(Annotation entry) {
    List<AnnotationValue> classes = values(entry, "classes");
    List<AnnotationValue> names = values(entry, "methods");
    List<Holder> holders = new ArrayList<>(classes.size());
    for (int i = 0; i < classes.size(); i++) {
      holders.add(
          new Holder(
              ((ClassType) type(classes.get(i))).symbol(),
              i < names.size() ? ((AnnotationValue.OfString) names.get(i)).stringValue() : ""));
    }
    return List.copyOf(holders);
  }

  private static Type type(AnnotationValue value) {
    return Descriptors.type(((AnnotationValue.OfClass) value).className().stringValue());
  }

  private static List<AnnotationValue> values(Annotation annotation, String name) {
    for (AnnotationElement element : annotation.elements()) {
      if (element.name().equalsString(name)) {
        return element.value() instanceof AnnotationValue.OfArray array
            ? array.values()
            : List.of(element.value());
      }
    }
    return List.of();
  }
}

package marcel.semantic.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The standard library's own index of its extension classes, by receiver type. With it a script
 * that calls a method of a string opens none of the classes for lists.
 */
public final class LibraryExtensions {
  private final Map<Type, List<ClassSymbol>> classesByReceiver = new HashMap<>();

  public LibraryExtensions(Table table) {
    ClassInfo holder = table.find(Known.LIBRARY_EXTENSIONS.symbol());
    Annotation index =
        holder == null
            ? null
            : Annotation.find(holder.annotations(), Known.EXTENSION_INDEX.symbol());
    for (Annotation.Value value : values(index, "value")) {
      if (value instanceof Annotation.AnnotationValue entry) {
        add(entry.annotation());
      }
    }
  }

  private void add(Annotation entry) {
    if (entry.value("receiver") instanceof Annotation.ClassValue receiver) {
      List<ClassSymbol> classes = new ArrayList<>(classesFor(receiver.type()));
      for (Annotation.Value value : values(entry, "classes")) {
        if (value instanceof Annotation.ClassValue named
            && named.type() instanceof ClassType type) {
          classes.add(type.symbol());
        }
      }
      classesByReceiver.put(receiver.type(), classes);
    }
  }

  private static List<Annotation.Value> values(@Nullable Annotation annotation, String element) {
    return annotation != null && annotation.value(element) instanceof Annotation.ArrayValue array
        ? array.values()
        : List.of();
  }

  /** {@return the classes with methods for exactly this receiver type} */
  public List<ClassSymbol> classesFor(Type receiver) {
    return classesByReceiver.getOrDefault(receiver, List.of());
  }
}

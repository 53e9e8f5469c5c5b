package marcel.semantic.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The standard library's extension methods, through its own index by receiver type and name. With
 * it a script opens only the classes whose methods it calls.
 */
public final class LibraryExtensions {
  private final Table table;
  private final Map<Type, List<Holder>> holdersByReceiver = new HashMap<>();

  /** An extension class and, if the index has them, its methods' names between spaces. */
  private record Holder(ClassSymbol symbol, @Nullable String names) {}

  public LibraryExtensions(Table table) {
    this.table = table;
    ClassInfo holder = table.find(Known.LIBRARY_EXTENSIONS.symbol());
    Annotation index =
        holder == null
            ? null
            : Annotation.find(holder.annotations(), Known.EXTENSION_INDEX.symbol());
    for (Annotation.Value value : values(index, "value")) {
      if (value instanceof Annotation.AnnotationValue entry
          && entry.annotation().value("receiver") instanceof Annotation.ClassValue receiver) {
        holdersByReceiver.put(receiver.type(), holdersIn(entry.annotation()));
      }
    }
  }

  private static List<Holder> holdersIn(Annotation entry) {
    List<Annotation.Value> classes = values(entry, "classes");
    List<Annotation.Value> names = values(entry, "methods");
    List<Holder> holders = new ArrayList<>(classes.size());
    for (int i = 0; i < classes.size(); i++) {
      if (classes.get(i) instanceof Annotation.ClassValue named
          && named.type() instanceof ClassType type) {
        holders.add(
            new Holder(
                type.symbol(),
                i < names.size() && names.get(i) instanceof Annotation.ConstantValue text
                    ? text.constant().toString()
                    : null));
      }
    }
    return holders;
  }

  private static List<Annotation.Value> values(@Nullable Annotation annotation, String element) {
    return annotation != null && annotation.value(element) instanceof Annotation.ArrayValue array
        ? array.values()
        : List.of();
  }

  /** {@return the methods of this name for exactly this receiver type} */
  public List<MethodInfo> named(Type receiver, String name) {
    List<Holder> holders = holdersByReceiver.get(receiver);
    if (holders == null) {
      return List.of();
    }
    List<MethodInfo> found = new ArrayList<>(0);
    String word = " " + name + " ";
    for (Holder holder : holders) {
      boolean mayHaveIt = holder.names() == null || holder.names().contains(word);
      ClassInfo info = mayHaveIt ? table.find(holder.symbol()) : null;
      if (info != null) {
        addFor(receiver, info.members().methods(name), found);
      }
    }
    return found;
  }

  /** {@return every method for exactly this receiver type} */
  public List<MethodInfo> all(Type receiver) {
    List<MethodInfo> found = new ArrayList<>();
    for (Holder holder : holdersByReceiver.getOrDefault(receiver, List.of())) {
      ClassInfo info = table.find(holder.symbol());
      if (info != null) {
        addFor(receiver, info.members().methods(), found);
      }
    }
    return found;
  }

  private static void addFor(Type receiver, List<MethodInfo> methods, List<MethodInfo> found) {
    for (MethodInfo method : methods) {
      if (method.parameterTypes().indexOf(receiver) == 0) {
        found.add(method);
      }
    }
  }
}

package marcel.semantic.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Subtyping. It remembers its answers, so each pass has its own, which its threads share. */
public final class Hierarchy {
  private final SymbolTable table;
  private final Map<Type, Ancestry> supertypes = new ConcurrentHashMap<>();

  private record Ancestry(List<Type> inOrder, Set<Type> all) {}

  public Hierarchy(SymbolTable table) {
    this.table = table;
  }

  public SymbolTable table() {
    return table;
  }

  /** {@return the class of a class type, or null for any other type or a missing class} */
  public @Nullable ClassInfo info(Type type) {
    return type instanceof ClassType named ? table.find(named.symbol()) : null;
  }

  public boolean isInterface(Type type) {
    ClassInfo info = info(type);
    return info != null && info.isInterface();
  }

  /**
   * {@return whether a type is a concrete class, and a supertype of it an interface} It then has a
   * body for each of that interface's methods, if only a bridge that no call sees.
   *
   * <pre>
   * class Name extends Box&lt;String&gt; implements Text {}  // bridges Text's get() to Box's
   * </pre>
   */
  public boolean mustImplement(Type type, ClassSymbol supertype) {
    ClassInfo info = info(type);
    return info != null
        && !info.isInterface()
        && !info.flags().has(Flag.ABSTRACT)
        && isInterface(supertype.type());
  }

  public boolean isEnum(Type type) {
    ClassInfo info = info(type);
    return info != null && info.kind() == ClassInfo.Kind.ENUM;
  }

  public boolean isAnnotation(Type type) {
    ClassInfo info = info(type);
    return info != null && info.kind() == ClassInfo.Kind.ANNOTATION;
  }

  /** {@return the type and its supertypes, breadth first, but with {@code Object} last} */
  public List<Type> supertypes(Type type) {
    return of(type).inOrder();
  }

  private Ancestry of(Type type) {
    Ancestry known = supertypes.get(type);
    if (known == null) {
      Set<Type> all = type instanceof ArrayType array ? ofArray(array) : walk(type);
      known = new Ancestry(List.copyOf(all), all);
      supertypes.put(type, known);
    }
    return known;
  }

  private Set<Type> walk(Type type) {
    Set<Type> found = new LinkedHashSet<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Type next = pending.remove();
      ClassInfo info = found.add(next) ? info(next) : null;
      if (info == null) {
        continue;
      }
      if (info.superclass() != null) {
        pending.add(info.superclass().type());
      }
      for (ClassSymbol parent : info.interfaces()) {
        pending.add(parent.type());
      }
    }
    if (type instanceof ClassType) {
      found.remove(CoreTypes.OBJECT);
      found.add(CoreTypes.OBJECT);
    }
    return found;
  }

  private Set<Type> ofArray(ArrayType array) {
    Set<Type> found = new LinkedHashSet<>();
    for (Type element : supertypes(array.element())) {
      found.add(new ArrayType(element));
    }
    found.addAll(List.of(CoreTypes.CLONEABLE, CoreTypes.SERIALIZABLE, CoreTypes.OBJECT));
    return found;
  }

  /** {@return whether a value of one type is, unchanged, a value of the other} */
  public boolean isSubtype(Type type, Type other) {
    if (type.equals(other)) {
      return true;
    }
    if (!type.isReference() || !other.isReference()) {
      return false;
    }
    return type == PseudoType.NULL
        || other.equals(CoreTypes.OBJECT)
        || of(type).all().contains(other);
  }

  /** {@return whether Java allows a cast from one reference type to the other} */
  public boolean isCastable(Type from, Type to) {
    if (isSubtype(from, to) || isSubtype(to, from)) {
      return true;
    }
    if (from instanceof ArrayType source && to instanceof ArrayType target) {
      return isCastable(source.element(), target.element());
    }
    ClassInfo source = info(from);
    ClassInfo target = info(to);
    return source != null
        && target != null
        && ((source.isInterface() && !target.flags().has(Flag.FINAL))
            || (target.isInterface() && !source.flags().has(Flag.FINAL)));
  }

  /**
   * {@return the direct supertype of {@code heir} through which it inherits from {@code wanted}}
   */
  public ClassSymbol parentToward(ClassSymbol heir, ClassSymbol wanted) {
    ClassInfo info = table.find(heir);
    if (info == null) {
      return wanted;
    }
    for (ClassSymbol parent : info.interfaces()) {
      if (isSubtype(parent.type(), wanted.type())) {
        return parent;
      }
    }
    return info.superclass() == null ? wanted : info.superclass();
  }

  /** {@return a supertype whose class file is missing, which explains a missing member; or null} */
  public @Nullable ClassSymbol missingSupertype(Type type) {
    for (Type supertype : supertypes(type)) {
      if (supertype instanceof ClassType named && info(named) == null) {
        return named.symbol();
      }
    }
    return null;
  }

  /** {@return the receiver types whose methods apply to a value of this type, nearest first} */
  public List<Type> receiverTypes(Type type) {
    Primitive primitive = Primitive.unboxed(type);
    if (primitive == null) {
      return supertypes(type);
    }
    List<Type> types = new ArrayList<>(supertypes(primitive.box()));
    types.add(type == primitive ? 0 : 1, primitive);
    return types;
  }
}

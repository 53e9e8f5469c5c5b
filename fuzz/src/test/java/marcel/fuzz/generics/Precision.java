package marcel.fuzz.generics;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;

/** Compares a known type with javac's. It finds supertypes by reflection, not by the checker. */
final class Precision {
  /** Bounds may be recursive, so javac's types are read only this far. */
  private static final int DEEPEST = 6;

  private static final KnownType OBJECT = named("java.lang.Object", List.of());

  /** These have no member that a program wants, so Marcel leaves them out of a common type. */
  private static final Set<String> MARKS =
      Set.of(
          "java.lang.Object",
          "java.io.Serializable",
          "java.lang.Cloneable",
          "java.util.RandomAccess",
          "java.lang.constant.Constable",
          "java.lang.constant.ConstantDesc");

  private final ClassLoader classes;

  Precision(ClassLoader classes) {
    this.classes = classes;
  }

  /** javac's type, boxed, with wildcards, captures and variables read as their upper bounds. */
  static KnownType read(TypeMirror type) {
    return read(type, 0);
  }

  private static KnownType read(TypeMirror type, int depth) {
    if (type == null || depth > DEEPEST) {
      return OBJECT;
    }
    return switch (type.getKind()) {
      case DECLARED -> readClass((DeclaredType) type, depth);
      case INTERSECTION -> KnownType.allOf(readAll(((IntersectionType) type).getBounds(), depth));
      case WILDCARD -> read(((WildcardType) type).getExtendsBound(), depth);
      case TYPEVAR -> read(((javax.lang.model.type.TypeVariable) type).getUpperBound(), depth);
      case BOOLEAN -> KnownType.of(Primitive.BOOL.box());
      default -> KnownType.of(Primitive.valueOf(type.getKind().name()).box());
    };
  }

  /** What unlike values share is a {@code Comparable<? extends X>}, which compares to nothing. */
  private static KnownType readClass(DeclaredType type, int depth) {
    String name = binaryName((TypeElement) type.asElement());
    boolean isUseless =
        name.equals("java.lang.Comparable")
            && type.getTypeArguments().stream().anyMatch(WildcardType.class::isInstance);
    return named(name, isUseless ? List.of() : readAll(type.getTypeArguments(), depth + 1));
  }

  private static List<KnownType> readAll(List<? extends TypeMirror> types, int depth) {
    return types.stream().map(type -> read(type, depth)).toList();
  }

  private static String binaryName(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? binaryName(outer) + "$" + type.getSimpleName()
        : type.getQualifiedName().toString();
  }

  private static KnownType named(String name, List<KnownType> arguments) {
    return KnownType.ofClass(new ClassSymbol(name), arguments);
  }

  /** Whether {@code known} says all that javac's type does, which has been {@link #read}. */
  boolean covers(KnownType known, KnownType javac) {
    if (javac instanceof KnownType.Intersection all) {
      return all.parts().stream().allMatch(part -> covers(known, part));
    }
    KnownType.OfClass wanted = (KnownType.OfClass) javac;
    return MARKS.contains(wanted.symbol().binaryName())
        || switch (known) {
          case KnownType.OfClass named -> coversClass(named, wanted);
          case KnownType.Plain plain ->
              plain.erasure() instanceof Primitive primitive
                  && covers(KnownType.of(primitive.box()), wanted);
          case KnownType.Unknown unknown ->
              unknown.upper() != null && covers(unknown.upper(), wanted);
          case KnownType.Variable variable -> anyCovers(variable.bounds(), wanted);
          case KnownType.Intersection all -> anyCovers(all.parts(), wanted);
          case KnownType.OfArray _ -> false;
        };
  }

  /** Whether {@code known} is a proper supertype of javac's class, but more than an Object. */
  boolean isWider(KnownType known, KnownType javac) {
    return known instanceof KnownType.OfClass named
        && !named.equals(OBJECT)
        && !named.erasure().equals(javac.erasure())
        && covers(javac, named(named.symbol().binaryName(), List.of()));
  }

  private boolean anyCovers(List<KnownType> known, KnownType wanted) {
    return known.stream().anyMatch(each -> covers(each, wanted));
  }

  private boolean coversClass(KnownType.OfClass known, KnownType.OfClass wanted) {
    if (!known.symbol().equals(wanted.symbol())) {
      return anyCovers(supertypes(known), wanted);
    }
    for (int i = 0; i < wanted.arguments().size(); i++) {
      List<KnownType> all = new ArrayList<>(List.of(argument(known, i)));
      if (all.getFirst() instanceof KnownType.Unknown) {
        for (java.lang.reflect.Type bound : load(known).getTypeParameters()[i].getBounds()) {
          all.add(seenFrom(known, bound));
        }
      }
      if (!anyCovers(all, wanted.arguments().get(i))) {
        return false;
      }
    }
    return true;
  }

  private static KnownType argument(KnownType.OfClass type, int index) {
    return index < type.arguments().size() ? type.arguments().get(index) : OBJECT;
  }

  private List<KnownType> supertypes(KnownType.OfClass type) {
    Class<?> loaded = load(type);
    List<java.lang.reflect.Type> parents = new ArrayList<>(List.of(loaded.getGenericInterfaces()));
    if (loaded.getSuperclass() != null) {
      parents.add(loaded.getGenericSuperclass());
    }
    return parents.stream().map(parent -> seenFrom(type, parent)).toList();
  }

  private KnownType seenFrom(KnownType.OfClass heir, java.lang.reflect.Type type) {
    return switch (type) {
      case Class<?> plain -> named(plain.getName(), List.of());
      case ParameterizedType generic ->
          named(
              generic.getRawType().getTypeName(),
              Arrays.stream(generic.getActualTypeArguments()).map(a -> seenFrom(heir, a)).toList());
      case TypeVariable<?> variable ->
          argument(
              heir,
              List.of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable));
      default -> OBJECT;
    };
  }

  private Class<?> load(KnownType.OfClass type) {
    try {
      return classes.loadClass(type.symbol().binaryName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}

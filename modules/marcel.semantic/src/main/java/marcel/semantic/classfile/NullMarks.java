package marcel.semantic.classfile;

import java.lang.classfile.Annotation;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeAnnotation;
import java.lang.classfile.attribute.InnerClassInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import org.jspecify.annotations.Nullable;

/**
 * Puts what one declaration's annotations say of null into the types of its signature.
 *
 * <p>A class file keeps each type annotation apart from the signature, with a path to its place.
 * Here a place is a text. In {@code void f(List<@Nullable String>[] rows)} it is {@code "p0:[0;"}:
 * parameter 0, the array's element, type argument 0.
 */
final class NullMarks {
  private static final String VALUE = "value:";

  private final ClassModel owner;
  private final boolean isMarked;
  private final Map<String, List<Annotation>> byPlace = new HashMap<>();

  private NullMarks(ClassModel owner, boolean isMarked) {
    this.owner = owner;
    this.isMarked = isMarked;
  }

  /** {@return the marks of a class or its member} If any are damaged, none is trusted. */
  static NullMarks of(AttributedElement declaration, ClassModel owner, boolean isInMarked) {
    try {
      if (NullAnnotations.areHidden(declaration) || NullAnnotations.areHidden(owner)) {
        return new NullMarks(owner, false);
      }
      NullMarks marks =
          new NullMarks(
              owner, Objects.requireNonNullElse(NullAnnotations.isMarked(declaration), isInMarked));
      marks.read(declaration);
      return marks;
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ClassCastException damaged) {
      return new NullMarks(owner, false);
    }
  }

  /** {@return whether a type that says nothing here is never null} */
  boolean isMarked() {
    return isMarked;
  }

  /** {@return a field's type or a method's result, with its marks} */
  KnownType value(KnownType type) {
    return mark(type, VALUE);
  }

  /** {@return a parameter's type, with its marks} An inner class's outer object is not counted. */
  KnownType parameter(int index, KnownType type) {
    return mark(type, parameter(index));
  }

  /** {@return a supertype, with its arguments marked} The superclass has the index -1. */
  KnownType supertype(int index, KnownType type) {
    return mark(type, supertype(index & 0xFFFF)).withNullness(Nullness.UNKNOWN);
  }

  /** {@return a bound of a type parameter, with its marks} Interfaces are counted from 1. */
  KnownType bound(int parameter, int index, KnownType type) {
    return mark(type, bound(parameter, index));
  }

  private static String parameter(int index) {
    return "p" + index + ":";
  }

  private static String supertype(int index) {
    return "s" + index + ":";
  }

  private static String bound(int parameter, int index) {
    return "b" + parameter + "," + index + ":";
  }

  private void read(AttributedElement declaration) {
    var visible = declaration.findAttribute(Attributes.runtimeVisibleTypeAnnotations());
    if (visible.isPresent()) {
      addToTypes(visible.get().annotations());
    }
    var invisible = declaration.findAttribute(Attributes.runtimeInvisibleTypeAnnotations());
    if (invisible.isPresent()) {
      addToTypes(invisible.get().annotations());
    }
    addToDeclaration(VALUE, NullAnnotations.on(declaration));
    if (declaration instanceof MethodModel method) {
      var seen = method.findAttribute(Attributes.runtimeVisibleParameterAnnotations());
      if (seen.isPresent()) {
        addToParameters(method, seen.get().parameterAnnotations());
      }
      var unseen = method.findAttribute(Attributes.runtimeInvisibleParameterAnnotations());
      if (unseen.isPresent()) {
        addToParameters(method, unseen.get().parameterAnnotations());
      }
    }
  }

  private void addToTypes(List<TypeAnnotation> annotations) {
    for (TypeAnnotation annotation : annotations) {
      StringBuilder place = new StringBuilder(start(annotation.targetInfo()));
      for (TypeAnnotation.TypePathComponent step : annotation.targetPath()) {
        place.append(
            switch (step.typePathKind()) {
              case ARRAY -> "[";
              case INNER_TYPE -> ".";
              case WILDCARD -> "*";
              case TYPE_ARGUMENT -> step.typeArgumentIndex() + ";";
            });
      }
      add(place.toString(), annotation.annotation());
    }
  }

  private static String start(TypeAnnotation.TargetInfo target) {
    return switch (target) {
      case TypeAnnotation.FormalParameterTarget at -> parameter(at.formalParameterIndex());
      case TypeAnnotation.SupertypeTarget at -> supertype(at.supertypeIndex());
      case TypeAnnotation.TypeParameterBoundTarget at ->
          bound(at.typeParameterIndex(), at.boundIndex());
      default ->
          target.targetType() == TypeAnnotation.TargetType.FIELD
                  || target.targetType() == TypeAnnotation.TargetType.METHOD_RETURN
              ? VALUE
              : "elsewhere:";
    };
  }

  // Compilers differ on whether the table counts an inner class's outer object.
  private void addToParameters(MethodModel method, List<List<Annotation>> table) {
    int count = Descriptors.parameters(method.methodType().stringValue()).size();
    if (method.methodName().equalsString("<init>")
        && outerObjects(Descriptors.symbol(owner.thisClass())) > 0) {
      count--;
    }
    for (int i = 0; i < table.size(); i++) {
      addToDeclaration(parameter(count - table.size() + i), table.get(i));
    }
  }

  /**
   * An annotation that suits both declarations and types is stored as both. The type's holds, as in
   * Kotlin: JetBrains' {@code @Nullable String[] names} marks the strings, and not the array.
   */
  private void addToDeclaration(String start, List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (!isOnType(start, annotation)) {
        add(start, annotation);
      }
    }
  }

  private boolean isOnType(String start, Annotation annotation) {
    for (Map.Entry<String, List<Annotation>> marks : byPlace.entrySet()) {
      if (marks.getKey().replace("[", "").replace(".", "").equals(start)
          && marks.getValue().contains(annotation)) {
        return true;
      }
    }
    return false;
  }

  private void add(String place, Annotation annotation) {
    if (NullAnnotations.nullness(List.of(annotation)) != null) {
      byPlace.putIfAbsent(place, new ArrayList<>(1));
      byPlace.get(place).add(annotation);
    }
  }

  private KnownType mark(KnownType type, String place) {
    if (!isMarked && byPlace.isEmpty()) {
      return type;
    }
    Nullness unsaid = isMarked ? Nullness.NON_NULL : Nullness.UNKNOWN;
    return switch (type) {
      case KnownType.OfClass named ->
          markArguments(named, place).withNullness(at(inner(named, place), at(place, unsaid)));
      case KnownType.OfArray array ->
          KnownType.arrayOf(mark(array.element(), place + "[")).withNullness(at(place, unsaid));
      case KnownType.Variable _ -> type.withNullness(at(place, Nullness.UNKNOWN));
      case KnownType.Unknown unknown ->
          KnownType.unknown(markBound(unknown.upper(), place), markBound(unknown.lower(), place));
      case KnownType.Plain _, KnownType.Intersection _ -> type;
    };
  }

  private @Nullable KnownType markBound(@Nullable KnownType bound, String wildcard) {
    return bound == null ? null : mark(bound, wildcard + "*");
  }

  private KnownType.OfClass markArguments(KnownType.OfClass type, String place) {
    List<KnownType> arguments = new ArrayList<>(type.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, mark(arguments.get(i), inner(type, place) + i + ";"));
    }
    KnownType.OfClass outer = type.outer();
    return KnownType.ofClass(
        type.symbol(), arguments, outer == null ? null : markArguments(outer, place));
  }

  /** A path reaches an inner class from its outermost one: {@code Outer.@Nullable Inner}. */
  private String inner(KnownType.OfClass type, String place) {
    return byPlace.isEmpty() ? place : place + ".".repeat(outerObjects(type.symbol()));
  }

  private int outerObjects(ClassSymbol type) {
    var table = owner.findAttribute(Attributes.innerClasses());
    if (table.isEmpty() || type.binaryName().indexOf('$') < 0) {
      return 0;
    }
    for (InnerClassInfo entry : table.get().classes()) {
      if (Descriptors.symbol(entry.innerClass()).equals(type)
          && entry.outerClass().isPresent()
          && (entry.flagsMask() & ClassFile.ACC_STATIC) == 0) {
        ClassSymbol outer = Descriptors.symbol(entry.outerClass().get());
        // A damaged table may nest classes in a ring.
        return type.binaryName().startsWith(outer.binaryName() + "$") ? 1 + outerObjects(outer) : 1;
      }
    }
    return 0;
  }

  private Nullness at(String place, Nullness unsaid) {
    return Objects.requireNonNullElse(
        NullAnnotations.nullness(byPlace.getOrDefault(place, List.of())), unsaid);
  }
}

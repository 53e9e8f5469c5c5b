package marcel.codegen.emit;

import java.lang.classfile.TypeAnnotation;
import java.lang.classfile.TypeAnnotation.TargetInfo;
import java.lang.classfile.TypeAnnotation.TypePathComponent;
import java.lang.classfile.attribute.RuntimeInvisibleTypeAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleTypeAnnotationsAttribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Gathers and writes the annotations on the types in one declaration. */
final class TypeAnnotations {
  private static final Annotation NULLABLE =
      new Annotation(new ClassSymbol("org.jspecify.annotations.Nullable"), List.of(), true);

  private final Annotations annotations;
  private final AnnotationTargets targets;
  private final List<TypeAnnotation> visible = new ArrayList<>(0);
  private final List<TypeAnnotation> invisible = new ArrayList<>(0);

  TypeAnnotations(Annotations annotations, AnnotationTargets targets) {
    this.annotations = annotations;
    this.targets = targets;
  }

  TypeAnnotations of(ClassInfo type) {
    return withNullable(NullablePlaces.of(type, targets.symbols()));
  }

  TypeAnnotations of(FieldInfo field) {
    for (Annotation annotation : field.annotations()) {
      add(annotation, TargetInfo.ofField(), field.type());
    }
    return withNullable(NullablePlaces.of(field, targets.symbols()));
  }

  TypeAnnotations of(MethodInfo method) {
    Type result = method.symbol().isConstructor() ? method.owner().type() : method.result();
    for (Annotation annotation : method.annotations()) {
      add(annotation, TargetInfo.ofMethodReturn(), result);
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      MethodInfo.Parameter parameter = method.parameters().get(i);
      for (Annotation annotation : parameter.annotations()) {
        add(annotation, TargetInfo.ofMethodFormalParameter(i), parameter.type());
      }
    }
    return withNullable(NullablePlaces.of(method, targets.symbols()));
  }

  private TypeAnnotations withNullable(List<NullablePlaces.Place> places) {
    for (NullablePlaces.Place place : places) {
      TypeAnnotation mark =
          TypeAnnotation.of(place.target(), place.path(), annotations.convert(NULLABLE));
      // The source may have written it too, and reflection refuses an annotation that repeats.
      if (!visible.contains(mark)) {
        visible.add(mark);
      }
    }
    return this;
  }

  void write(
      Consumer<RuntimeVisibleTypeAnnotationsAttribute> writeVisible,
      Consumer<RuntimeInvisibleTypeAnnotationsAttribute> writeInvisible,
      Consumer<TypeAnnotationsAttribute> writePlain) {
    boolean hasElements = false;
    for (TypeAnnotation mark : visible) {
      hasElements |= !mark.annotation().elements().isEmpty();
    }
    if (hasElements) {
      writeVisible.accept(RuntimeVisibleTypeAnnotationsAttribute.of(visible));
    } else if (!visible.isEmpty()) {
      writePlain.accept(new TypeAnnotationsAttribute(visible));
    }
    if (!invisible.isEmpty()) {
      writeInvisible.accept(RuntimeInvisibleTypeAnnotationsAttribute.of(invisible));
    }
  }

  private void add(Annotation annotation, TargetInfo target, Type type) {
    if (type != Primitive.VOID && targets.marksType(annotation)) {
      (annotation.visible() ? visible : invisible)
          .add(TypeAnnotation.of(target, pathToName(type), annotations.convert(annotation)));
    }
  }

  /**
   * As in Java, {@code @A String[] names} marks the strings, and {@code @A Inner} not its outer.
   */
  private List<TypePathComponent> pathToName(Type whole) {
    List<TypePathComponent> path = new ArrayList<>();
    Type type = whole;
    while (type instanceof ArrayType array) {
      path.add(TypePathComponent.ARRAY);
      type = array.element();
    }
    if (type instanceof ClassType named) {
      int steps = NullablePlaces.outerObjects(named.symbol(), targets.symbols());
      path.addAll(Collections.nCopies(steps, TypePathComponent.INNER_TYPE));
    }
    return path;
  }
}

package marcel.codegen.emit;

import java.lang.annotation.ElementType;
import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.MethodBuilder;
import java.lang.classfile.attribute.AnnotationDefaultAttribute;
import java.lang.classfile.attribute.RuntimeInvisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeInvisibleParameterAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleParameterAnnotationsAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.MethodInfo;

/** Writes annotations, in one attribute for those that reflection sees and one for the rest. */
final class Annotations {
  private final Descriptors descriptors;
  private final AnnotationTargets targets;

  Annotations(Descriptors descriptors, AnnotationTargets targets) {
    this.targets = targets;
    this.descriptors = descriptors;
  }

  void write(
      List<Annotation> annotations,
      ElementType place,
      Consumer<RuntimeVisibleAnnotationsAttribute> visible,
      Consumer<RuntimeInvisibleAnnotationsAttribute> invisible) {
    var seen = select(annotations, place, true);
    if (!seen.isEmpty()) {
      visible.accept(RuntimeVisibleAnnotationsAttribute.of(seen));
    }
    var unseen = select(annotations, place, false);
    if (!unseen.isEmpty()) {
      invisible.accept(RuntimeInvisibleAnnotationsAttribute.of(unseen));
    }
  }

  void writeDefault(MethodInfo element, MethodBuilder builder) {
    Annotation.Value value = CompiledForms.elementDefault(element);
    if (value != null) {
      builder.with(AnnotationDefaultAttribute.of(convert(value)));
    }
  }

  /** As with javac, these leave out the parameter for an inner class's enclosing instance. */
  void writeOfParameters(MethodInfo method, MethodBuilder builder) {
    var seen = selectOfParameters(method, true);
    if (!seen.isEmpty()) {
      builder.with(RuntimeVisibleParameterAnnotationsAttribute.of(seen));
    }
    var unseen = selectOfParameters(method, false);
    if (!unseen.isEmpty()) {
      builder.with(RuntimeInvisibleParameterAnnotationsAttribute.of(unseen));
    }
  }

  private List<List<java.lang.classfile.Annotation>> selectOfParameters(
      MethodInfo method, boolean visible) {
    List<List<java.lang.classfile.Annotation>> all = new ArrayList<>();
    boolean any = false;
    for (MethodInfo.Parameter parameter : method.parameters()) {
      all.add(select(parameter.annotations(), ElementType.PARAMETER, visible));
      any |= !all.getLast().isEmpty();
    }
    return any ? all : List.of();
  }

  private List<java.lang.classfile.Annotation> select(
      List<Annotation> annotations, ElementType place, boolean visible) {
    List<java.lang.classfile.Annotation> selected = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation.visible() == visible
          && !annotation.type().equals(CompiledForms.ELEMENT_DEFAULT)
          && targets.marksDeclaration(annotation, place)) {
        selected.add(convert(annotation));
      }
    }
    return selected;
  }

  java.lang.classfile.Annotation convert(Annotation annotation) {
    List<AnnotationElement> elements = new ArrayList<>();
    for (Annotation.Element element : annotation.elements()) {
      elements.add(AnnotationElement.of(element.name(), convert(element.value())));
    }
    return java.lang.classfile.Annotation.of(descriptors.of(annotation.type()), elements);
  }

  private AnnotationValue convert(Annotation.Value value) {
    return switch (value) {
      case Annotation.ConstantValue constant -> AnnotationValue.of(constant.constant());
      case Annotation.ClassValue literal -> AnnotationValue.ofClass(descriptors.of(literal.type()));
      case Annotation.EnumValue member ->
          AnnotationValue.ofEnum(
              descriptors.of(member.constant().owner()), member.constant().name());
      case Annotation.AnnotationValue nested ->
          AnnotationValue.ofAnnotation(convert(nested.annotation()));
      case Annotation.ArrayValue array -> {
        if (array.values().size() > Limits.MAX_COUNT) {
          throw new Limits.Exceeded(Limits.Limit.TEXT);
        }
        List<AnnotationValue> values = new ArrayList<>();
        for (Annotation.Value element : array.values()) {
          values.add(convert(element));
        }
        yield AnnotationValue.ofArray(values);
      }
    };
  }
}

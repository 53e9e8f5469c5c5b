package marcel.semantic.classfile;

import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleParameterAnnotationsAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;

/**
 * Reads the run-time annotations of a class file. {@link LazySignatures} reads the few others that
 * matter.
 */
final class AnnotationValues {
  private AnnotationValues() {}

  static List<Annotation> of(AttributedElement element) {
    Optional<RuntimeVisibleAnnotationsAttribute> found =
        element.findAttribute(Attributes.runtimeVisibleAnnotations());
    return found.isEmpty() ? List.of() : all(found.get().annotations());
  }

  /** Returns an element's annotations, and one more that holds its default. */
  static List<Annotation> ofElement(MethodModel element, AnnotationValue byDefault) {
    List<Annotation> all = new ArrayList<>(of(element));
    Annotation.Element held = new Annotation.Element("value", value(byDefault));
    all.add(new Annotation(ClassFiles.ELEMENT_DEFAULT, List.of(held), false));
    return all;
  }

  static List<List<Annotation>> ofParameters(MethodModel method) {
    Optional<RuntimeVisibleParameterAnnotationsAttribute> found =
        method.findAttribute(Attributes.runtimeVisibleParameterAnnotations());
    if (found.isEmpty()) {
      return List.of();
    }
    List<List<Annotation>> parameters = new ArrayList<>();
    for (List<java.lang.classfile.Annotation> annotations : found.get().parameterAnnotations()) {
      parameters.add(all(annotations));
    }
    return parameters;
  }

  private static List<Annotation> all(List<java.lang.classfile.Annotation> stored) {
    List<Annotation> annotations = new ArrayList<>(stored.size());
    for (java.lang.classfile.Annotation annotation : stored) {
      annotations.add(one(annotation));
    }
    return annotations;
  }

  private static Annotation one(java.lang.classfile.Annotation stored) {
    List<Annotation.Element> elements = new ArrayList<>();
    for (AnnotationElement element : stored.elements()) {
      elements.add(new Annotation.Element(element.name().stringValue(), value(element.value())));
    }
    return new Annotation(symbol(stored.className().stringValue()), elements, true);
  }

  private static Annotation.Value value(AnnotationValue stored) {
    return switch (stored) {
      case AnnotationValue.OfConstant constant ->
          new Annotation.ConstantValue(constant.resolvedValue());
      case AnnotationValue.OfClass type ->
          new Annotation.ClassValue(Descriptors.type(type.className().stringValue()));
      case AnnotationValue.OfEnum constant ->
          new Annotation.EnumValue(
              new FieldSymbol(
                  symbol(constant.className().stringValue()),
                  constant.constantName().stringValue()));
      case AnnotationValue.OfAnnotation nested ->
          new Annotation.AnnotationValue(one(nested.annotation()));
      case AnnotationValue.OfArray array -> {
        List<Annotation.Value> values = new ArrayList<>();
        for (AnnotationValue element : array.values()) {
          values.add(value(element));
        }
        yield new Annotation.ArrayValue(values);
      }
    };
  }

  private static ClassSymbol symbol(String descriptor) {
    if (Descriptors.type(descriptor) instanceof ClassType type) {
      return type.symbol();
    }
    throw new IllegalArgumentException("not a class: " + descriptor);
  }
}

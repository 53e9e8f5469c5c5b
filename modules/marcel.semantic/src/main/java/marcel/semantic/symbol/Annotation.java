package marcel.semantic.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as a class file keeps it.
 *
 * @param type the annotation's class
 * @param elements the values that were given, in order
 * @param visible whether reflection can read it
 */
public record Annotation(ClassSymbol type, List<Element> elements, boolean visible) {
  /** Copies the elements. */
  public Annotation {
    elements = List.copyOf(elements);
  }

  /** {@return the annotation of this class among {@code annotations}, or null} */
  public static @Nullable Annotation find(List<Annotation> annotations, ClassSymbol type) {
    for (Annotation annotation : annotations) {
      if (annotation.type.equals(type)) {
        return annotation;
      }
    }
    return null;
  }

  /** {@return the value given for an element, or null} */
  public @Nullable Value value(String name) {
    for (Element element : elements) {
      if (element.name.equals(name)) {
        return element.value;
      }
    }
    return null;
  }

  /** A name and its value. */
  public record Element(String name, Value value) {}

  /** What an element can hold. */
  public sealed interface Value {}

  /** A {@code String}, or the box of exactly the element's primitive type. */
  public record ConstantValue(Object constant) implements Value {}

  /** A class literal. */
  @SuppressWarnings("AvoidCommonTypeNames") // Always written as Annotation.ClassValue.
  public record ClassValue(Type type) implements Value {}

  /** A constant of an enum. */
  public record EnumValue(FieldSymbol constant) implements Value {}

  /** Another annotation. */
  public record AnnotationValue(Annotation annotation) implements Value {}

  /** Several values. */
  public record ArrayValue(List<Value> values) implements Value {
    /** Copies the values. */
    public ArrayValue {
      values = List.copyOf(values);
    }
  }
}

package marcel.semantic.check.members;

import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marcel.semantic.check.Rules;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * What an annotation's own annotations say of its uses.
 *
 * @param marks those annotations
 */
record AnnotationPolicy(List<Annotation> marks) {
  static final List<ClassType> KINDS =
      List.of(CoreTypes.RETENTION, CoreTypes.TARGET, CoreTypes.REPEATABLE);

  static AnnotationPolicy of(ClassInfo type, Rules rules) {
    return new AnnotationPolicy(rules.signatures.policies(type));
  }

  RetentionPolicy retention() {
    List<String> named = constantsOf(CoreTypes.RETENTION);
    if (named.contains("RUNTIME")) {
      return RetentionPolicy.RUNTIME;
    }
    return named.contains("SOURCE") ? RetentionPolicy.SOURCE : RetentionPolicy.CLASS;
  }

  /** {@return the names of the ElementTypes that it lists} */
  List<String> targets() {
    return constantsOf(CoreTypes.TARGET);
  }

  /** {@return whether it may stand on the kind of declaration that an ElementType's name says} */
  boolean allows(String place) {
    List<String> targets = targets();
    return !has(CoreTypes.TARGET)
        || targets.contains(place)
        || targets.contains("TYPE_USE")
        || (place.equals("ANNOTATION_TYPE") && targets.contains("TYPE"));
  }

  /** {@return the annotation that holds several of this one; null if it cannot be repeated} */
  @Nullable ClassType container() {
    Annotation mark = Annotation.find(marks, CoreTypes.REPEATABLE.symbol());
    return mark != null
            && mark.value("value") instanceof Annotation.ClassValue value
            && value.type() instanceof ClassType holder
        ? holder
        : null;
  }

  boolean has(ClassType kind) {
    return Annotation.find(marks, kind.symbol()) != null;
  }

  private List<String> constantsOf(ClassType kind) {
    Annotation found = Annotation.find(marks, kind.symbol());
    Annotation.Value value = found == null ? null : found.value("value");
    List<String> names = new ArrayList<>();
    for (Annotation.Value each :
        value instanceof Annotation.ArrayValue array
            ? array.values()
            : Collections.singletonList(value)) {
      if (each instanceof Annotation.EnumValue constant) {
        names.add(constant.constant().name());
      }
    }
    return names;
  }
}

package marcel.codegen.emit;

import java.lang.annotation.ElementType;
import java.util.List;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Whether an annotation before a declaration marks that, its type, or both. It is Java's rule. */
record AnnotationTargets(SymbolTable symbols) {
  private static final ClassSymbol TARGET = new ClassSymbol("java.lang.annotation.Target");
  private static final ClassSymbol ELEMENT_TYPE =
      new ClassSymbol("java.lang.annotation.ElementType");

  boolean marksDeclaration(Annotation annotation, ElementType place) {
    return place == ElementType.TYPE || !marksType(annotation) || lists(annotation, place);
  }

  boolean marksType(Annotation annotation) {
    return lists(annotation, ElementType.TYPE_USE);
  }

  private boolean lists(Annotation annotation, ElementType place) {
    Annotation.Value listed = targets(annotation);
    List<Annotation.Value> places =
        listed instanceof Annotation.ArrayValue array
            ? array.values()
            : listed == null ? List.of() : List.of(listed);
    FieldSymbol wanted = new FieldSymbol(ELEMENT_TYPE, place.name());
    for (Annotation.Value value : places) {
      if (value instanceof Annotation.EnumValue named && named.constant().equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  private Annotation.@Nullable Value targets(Annotation annotation) {
    ClassInfo type = symbols.find(annotation.type());
    Annotation target = type == null ? null : Annotation.find(type.annotations(), TARGET);
    return target == null ? null : target.value("value");
  }
}

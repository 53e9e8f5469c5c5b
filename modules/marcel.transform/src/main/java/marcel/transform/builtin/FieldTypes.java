package marcel.transform.builtin;

import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/** What {@code @lazy} and {@code @delegate} need of a field's type as it is written. */
final class FieldTypes {
  private FieldTypes() {}

  static boolean isPrimitive(Cst.@Nullable Type type) {
    return type instanceof Cst.NullableType nullable
        ? isPrimitive(nullable.type())
        : type instanceof Cst.KeywordType word && word.keyword() != Cst.TypeKeyword.DYNOBJ;
  }

  /** Fills the hole for the result type of a field's getter: with nothing, if it is inferred. */
  static List<Object> resultFor(Cst.Field field) {
    if (field.type() != null) {
      return List.of(field.type());
    }
    return field.inferred() ? List.of() : List.of(ClassType.OBJECT);
  }
}

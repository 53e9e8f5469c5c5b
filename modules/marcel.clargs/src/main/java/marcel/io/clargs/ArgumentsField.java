package marcel.io.clargs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field that is marked {@link Arguments}. */
record ArgumentsField(FieldAccess access, String description, Conversion conversion) {
  static ArgumentsField of(FieldAccess access, Arguments marker) {
    return new ArgumentsField(
        access,
        marker.description(),
        new Conversion(
            "arguments", access, marker.elementsType(), marker.converter(), marker.validator()));
  }

  /** {@return the value that the field should have} Having no words is validated too. */
  @Nullable Object valueOf(List<String> words) {
    boolean canBeEmpty = conversion.gathers() || access.type() == String.class;
    boolean stays = words.isEmpty() && (access.get() != null || !canBeEmpty);
    Object value = stays ? access.get() : conversion.convert(words);
    if (value != null) {
      conversion.validate(value);
    }
    return value;
  }
}

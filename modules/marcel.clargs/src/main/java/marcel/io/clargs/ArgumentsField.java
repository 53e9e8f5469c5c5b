package marcel.io.clargs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field that is marked {@link Arguments}. */
record ArgumentsField(Slot slot, String description, Conversion conversion) {
  static ArgumentsField of(Slot slot, Arguments marker) {
    return new ArgumentsField(
        slot,
        marker.description(),
        new Conversion(
            "arguments", slot, marker.elementsType(), marker.converter(), marker.validator()));
  }

  /** {@return the value that the field should have} Having no words is validated too. */
  @Nullable Object valueOf(List<String> words) {
    boolean canBeEmpty = conversion.gathers() || slot.type() == String.class;
    boolean stays = words.isEmpty() && (slot.get() != null || !canBeEmpty);
    Object value = stays ? slot.get() : conversion.convert(words);
    if (value != null) {
      conversion.validate(value);
    }
    return value;
  }
}

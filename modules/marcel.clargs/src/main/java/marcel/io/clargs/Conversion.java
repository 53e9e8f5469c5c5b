package marcel.io.clargs;

import java.lang.reflect.Constructor;
import java.time.DateTimeException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import marcel.lang.lambda.Lambda1;
import org.jspecify.annotations.Nullable;

/** Turns the words given for a field into its value, and has that validated. */
final class Conversion {
  private final String subject;
  private final @Nullable CollectionKind container;
  private final Class<?> valueType;
  private final @Nullable Function<String, Object> builtIn;
  private final @Nullable Lambda1 converter;
  private final @Nullable Lambda1 validator;

  /** The subject is what messages call the field: {@code option NAME} or {@code arguments}. */
  Conversion(
      String subject,
      FieldAccess access,
      Class<?> elementsType,
      Class<? extends Lambda1> converter,
      Class<? extends Lambda1> validator) {
    this.subject = subject;
    this.container = CollectionKind.fitting(access.type());
    this.converter = create(converter, access);
    this.validator = create(validator, access);
    if (container == null) {
      this.valueType = access.type();
    } else if (container.element() != null) {
      this.valueType = container.element();
    } else {
      boolean isTypeLeftOpen = elementsType == String.class && this.converter == null;
      this.valueType = isTypeLeftOpen ? writtenElementType(access) : elementsType;
    }
    this.builtIn = WordConverter.to(valueType);
    if (builtIn == null && this.converter == null) {
      throw access.misdeclared("needs a converter to get a " + valueType.getSimpleName());
    }
  }

  /** Words stay strings where there is no conversion to the type argument, as in the release. */
  private static Class<?> writtenElementType(FieldAccess access) {
    Class<?> written = ElementTypes.of(access);
    return WordConverter.to(written) != null ? written : String.class;
  }

  private static @Nullable Lambda1 create(Class<? extends Lambda1> type, FieldAccess access) {
    if (type == Lambda1.class) {
      return null;
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Lambda1) constructor.newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      IllegalArgumentException fault =
          access.misdeclared("names " + type.getName() + ", which is no Lambda1 that can be made");
      fault.initCause(e);
      throw fault;
    }
  }

  boolean gathers() {
    return container != null;
  }

  /** {@return the type of the field, or of its elements} */
  Class<?> valueType() {
    return valueType;
  }

  /** {@return a collection of the words, or for any other field its one word, converted} */
  @Nullable Object convert(List<String> words) {
    if (container == null) {
      return convert(String.join(" ", words));
    }
    Collection<@Nullable Object> values = container.create();
    for (String word : words) {
      values.add(convert(word));
    }
    return values;
  }

  private @Nullable Object convert(String word) {
    try {
      return converter != null
          ? converter.invoke(word)
          : Objects.requireNonNull(builtIn).apply(word);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw refusal(converter != null ? "Malformed " : "Invalid ", e);
    }
  }

  void validate(@Nullable Object value) {
    if (validator == null) {
      return;
    }
    try {
      if (container != null && value instanceof Collection<?> values) {
        validateWholeOrEach(validator, values);
      } else {
        validator.invoke(value);
      }
    } catch (IllegalArgumentException e) {
      throw refusal("Invalid ", e);
    }
  }

  // A lambda's parameter type is erased: it shows only in the cast with which the lambda starts.
  private static void validateWholeOrEach(Lambda1 validator, Collection<?> values) {
    try {
      validator.invoke(values);
    } catch (ClassCastException wantsElements) {
      for (Object value : values) {
        validator.invoke(value);
      }
    }
  }

  private OptionParserException refusal(String verdict, RuntimeException cause) {
    return new OptionParserException(verdict + subject + ": " + cause.getMessage(), cause);
  }
}

package marcel.json.codec;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code java.time} as ISO text, or in the pattern of a {@link JsonFormat}. Jackson's
 * own module for them fits only its own version of Jackson.
 */
final class Times {
  private Times() {}

  static void addTo(SimpleModule module) {
    // These formatters always write the seconds, which other programs insist on.
    add(module, LocalTime.class, DateTimeFormatter.ISO_LOCAL_TIME);
    add(module, LocalDateTime.class, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    add(module, OffsetTime.class, DateTimeFormatter.ISO_OFFSET_TIME);
    add(module, OffsetDateTime.class, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    add(module, ZonedDateTime.class, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    add(module, LocalDate.class, null);
    add(module, Instant.class, null);
    add(module, Year.class, null);
    add(module, YearMonth.class, null);
    add(module, MonthDay.class, null);
    add(module, Duration.class, null);
    add(module, Period.class, null);
    add(module, ZoneId.class, null);
    add(module, ZoneOffset.class, null);
  }

  private static <T> void add(
      SimpleModule module, Class<T> type, @Nullable DateTimeFormatter formatter) {
    module.addSerializer(type, new Writing<>(type, formatter));
    module.addDeserializer(type, new Reading<>(type, null));
  }

  private static @Nullable DateTimeFormatter patternOf(JsonFormat.Value format, Class<?> type) {
    if (!format.hasPattern() || !TemporalAccessor.class.isAssignableFrom(type)) {
      return null;
    }
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(format.getPattern());
    if (format.hasLocale()) {
      formatter = formatter.withLocale(format.getLocale());
    }
    return format.hasTimeZone() ? formatter.withZone(format.getTimeZone().toZoneId()) : formatter;
  }

  private static final class Writing<T> extends StdScalarSerializer<T>
      implements ContextualSerializer {
    private final @Nullable DateTimeFormatter formatter;

    Writing(Class<T> type, @Nullable DateTimeFormatter formatter) {
      super(type);
      this.formatter = formatter;
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider provider, BeanProperty property) {
      DateTimeFormatter pattern =
          patternOf(findFormatOverrides(provider, property, handledType()), handledType());
      return pattern == null ? this : new Writing<>(handledType(), pattern);
    }

    @Override
    public void serialize(T value, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      generator.writeString(
          formatter == null ? value.toString() : formatter.format((TemporalAccessor) value));
    }
  }

  private static final class Reading<T> extends StdScalarDeserializer<T>
      implements ContextualDeserializer {
    private final Class<T> type;
    private final @Nullable DateTimeFormatter pattern;

    Reading(Class<T> type, @Nullable DateTimeFormatter pattern) {
      super(type);
      this.type = type;
      this.pattern = pattern;
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, BeanProperty property) {
      return new Reading<>(type, patternOf(findFormatOverrides(context, property, type), type));
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      if (!parser.currentToken().isScalarValue()) {
        return type.cast(context.handleUnexpectedToken(type, parser));
      }
      String text = parser.getText();
      try {
        return type.cast(parse(text));
      } catch (ReflectiveOperationException | RuntimeException e) {
        Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getCause() : e;
        throw context.weirdStringException(text, type, String.valueOf(cause));
      }
    }

    /** The classes agree on the names of their factories, but no interface can say so. */
    private Object parse(String text) throws ReflectiveOperationException {
      if (pattern != null) {
        return type.getMethod("from", TemporalAccessor.class).invoke(null, pattern.parse(text));
      }
      return ZoneId.class.isAssignableFrom(type)
          ? ZoneId.of(text)
          : type.getMethod("parse", CharSequence.class).invoke(null, text);
    }
  }
}

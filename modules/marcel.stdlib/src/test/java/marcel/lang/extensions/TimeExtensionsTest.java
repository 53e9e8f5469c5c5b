package marcel.lang.extensions;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeExtensionsTest {
  @ParameterizedTest
  @CsvSource({
    "Days, PT120H",
    "Hours, PT5H",
    "Minutes, PT5M",
    "Seconds, PT5S",
    "Millis, PT0.005S",
    "Nanos, PT0.000000005S"
  })
  void eachUnitIsAsNamed(String unit, Duration expected) throws Exception {
    Map<Class<?>, Number> receivers =
        Map.of(int.class, 5, Integer.class, 5, long.class, 5L, Long.class, 5L);
    for (Map.Entry<Class<?>, Number> receiver : receivers.entrySet()) {
      Method getter = TimeExtensions.class.getMethod("get" + unit, receiver.getKey());
      assertThat(getter.invoke(null, receiver.getValue())).isEqualTo(expected);
    }
  }

  @Test
  void daysUntilCountsAcrossMonthsAndBackwards() {
    LocalDate start = LocalDate.of(2024, 2, 1);
    LocalDate end = LocalDate.of(2025, 3, 1);
    assertThat(TimeExtensions.daysUntil(start, end)).isEqualTo(394);
    assertThat(TimeExtensions.daysUntil(end, start)).isEqualTo(-394);
  }

  @Test
  void formatsByPattern() {
    assertThat(TimeExtensions.format(LocalDateTime.of(2024, 2, 1, 7, 5), "dd/MM HH:mm"))
        .isEqualTo("01/02 07:05");
  }
}

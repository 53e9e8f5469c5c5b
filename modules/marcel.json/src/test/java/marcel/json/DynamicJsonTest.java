package marcel.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.NullSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lang.DynamicObject;
import marcel.lang.IntRanges;
import marcel.util.primitives.collections.lists.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicJsonTest {
  private final DynamicJson json = DynamicJson.getInstance();

  record Trip(
      int seats,
      IntList stops,
      DynamicObject extra,
      ZonedDateTime start,
      Duration length,
      @JsonFormat(pattern = "dd/MM/yyyy") LocalDate booked) {}

  record Open(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object part, Class<?> type) {}

  @Test
  void aNumberHasTheSmallestClassThatHoldsIt() throws IOException {
    assertThat(
            json.read(
                    "[2147483647, 2147483648, 9223372036854775808, 2.50, 0.1000000000000000055, 1e400, 1e-400, -0.0]")
                .asList())
        .containsExactly(
            Integer.MAX_VALUE,
            2147483648L,
            new BigInteger("9223372036854775808"),
            2.5,
            new BigDecimal("0.1000000000000000055"),
            new BigDecimal("1e400"),
            new BigDecimal("1e-400"),
            -0.0);
  }

  @Test
  void orderAndDigitsSurviveReadingAndWriting() throws IOException {
    String text =
        "{\"z\":"
            + "9".repeat(2000)
            + ",\"a\":[3.14159265358979323846264,null,true,\"é\"],\"m\":{}}";
    assertThat(json.writeAsString(json.read(text))).isEqualTo(text);
    assertThat(json.writeAsString(json.read(text, Map.class))).isEqualTo(text);
  }

  @Test
  void theLayoutsAreJacksons() throws IOException {
    Object value =
        Map.of(
            "a", List.of(1, 2.5f, 'c', Map.of(), List.of(), Map.of(1, new int[] {1}), (short) 2));
    ObjectMapper mapper = new ObjectMapper();
    assertThat(json.writeAsString(value)).isEqualTo(mapper.writeValueAsString(value));
    assertThat(json.writeAsPrettyString(value))
        .isEqualTo(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(value));
  }

  @Test
  void writesMarcelsValuesAndTimes() throws IOException {
    assertThat(
            json.writeAsString(
                List.of(
                    DynamicObject.of(Map.of(LocalDate.of(2024, 2, 29), 1)),
                    IntRanges.of(1, 3),
                    Optional.of("x"),
                    LocalDateTime.of(2024, 1, 2, 3, 4),
                    ZoneId.of("Europe/Paris"))))
        .isEqualTo("[{\"2024-02-29\":1},[1,2,3],\"x\",\"2024-01-02T03:04:00\",\"Europe/Paris\"]");
  }

  @Test
  void bindsMarcelsValuesAndTimes() throws IOException {
    String text =
        """
        {"seats":2,"stops":[4,5],"extra":{"n":0.12345678901234567890123},\
        "start":"2024-03-01T10:15:00+01:00[Europe/Paris]","length":"PT2H","booked":"31/01/2024"}\
        """;
    Trip trip = json.read(text, Trip.class);
    assertThat(trip.booked()).isEqualTo(LocalDate.of(2024, 1, 31));
    assertThat(json.writeAsString(trip)).isEqualTo(text);
  }

  @Test
  void bindingCutsOffNoFraction() {
    assertThatIOException()
        .isThrownBy(() -> json.read("{\n\"seats\": 2.5}", Trip.class))
        .withMessageStartingWith("line 2, column 10: at /seats: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {~ "a": ?}         | line 2, column 7: Unexpected character
          [1,~2              | line 2, column 2: Unexpected end-of-input: expected close marker for Array (start marker at line 1, column 1)
          {"a":1,~"a":2}     | line 2, column 4: Duplicate field 'a'
          {}~{}              | line 2, column 1: more follows
          ~                  | line 2, column 1: the document is empty
          [1e99999999999]    | line 1, column 2: the exponent
          """)
  void malformedInputHasItsPlace(String text, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), text.replace("~", "\r\n"));
    assertThatIOException()
        .isThrownBy(() -> json.read(file.toFile()))
        .withMessageStartingWith(file + ": " + message);
  }

  @Test
  void nestingHasALimit() throws IOException {
    String deepest = "[".repeat(1000) + "]".repeat(1000);
    assertThat(json.writeAsString(json.read(deepest))).isEqualTo(deepest);
    assertThatIOException()
        .isThrownBy(() -> json.read("[".repeat(100_000)))
        .withMessageContaining("limit of 1000");
    assertThatIOException()
        .isThrownBy(() -> json.read("[".repeat(100_000), List.class))
        .withMessageContaining("limit of 1000");
  }

  @Test
  void noDocumentNamesAClass() {
    assertThatIOException()
        .isThrownBy(() -> json.read("{\"part\":{\"@class\":\"java.util.HashMap\"}}", Open.class))
        .withMessageContaining("denied");
    assertThatIOException()
        .isThrownBy(() -> json.read("{\"type\":\"java.util.HashMap\"}", Open.class))
        .withMessageContaining("cannot name a class");
  }

  @Test
  void aCharsetSettlesAnotherEncoding() throws IOException {
    assertThat(json.read("\"é\"".getBytes(ISO_8859_1), "ISO-8859-1").asString()).isEqualTo("é");
  }

  @Test
  void aValueThatCannotBeWrittenLeavesTheFileAlone(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.json"), "[1]");
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    for (Object value : new Object[] {List.of(1, new Object()), cycle, "\uD800"}) {
      assertThatIOException().isThrownBy(() -> json.write(value, file.toFile()));
      assertThat(file).hasContent("[1]");
    }
  }

  static final class Sealed {
    private final int code;

    Sealed(int code, int offset) {
      this.code = code + offset;
    }

    @Override
    public String toString() {
      return "#" + code;
    }
  }

  @Test
  void aClassThatCannotBeBoundSaysWhatItLacks() {
    assertThatIOException()
        .isThrownBy(() -> json.read("{\"code\": 1}", Sealed.class))
        .withMessageEndingWith("a constructor that takes no arguments");
    assertThatIOException()
        .isThrownBy(() -> json.writeAsString(List.of(new Sealed(1, 2))))
        .withMessageEndingWith("Sealed: it has no public field or getter");
  }

  @Test
  void aGivenMapperKeepsItsSettingsAndIsNotChanged() throws IOException {
    ObjectMapper mapper =
        new ObjectMapper() {}.enable(JsonParser.Feature.ALLOW_COMMENTS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .registerModule(
                new SimpleModule().addSerializer(Duration.class, NullSerializer.instance));
    DynamicJson custom = new DynamicJson(mapper);
    assertThat(
            custom.writeAsString(
                List.of(
                    custom.read("{\"b\": 1, /* note */ \"a\": 2}"),
                    Duration.ZERO,
                    LocalDate.of(2024, 1, 2))))
        .isEqualTo("[{\"a\":2,\"b\":1},null,\"2024-01-02\"]");
    assertThat(mapper.getRegisteredModuleIds()).doesNotContain("marcel");
  }

  enum Mode {
    FAST,
    SLOW
  }

  record Switchboard(int port, boolean on, Mode mode) {}

  @Test
  void bindingMakesNoValueOfAnotherKind() {
    for (String text : List.of("{\"port\": \"\"}", "{\"on\": 5}", "{\"mode\": 1}")) {
      assertThatIOException()
          .isThrownBy(() -> DynamicJson.getInstance().read(text, Switchboard.class))
          .withMessageStartingWith("line 1");
    }
  }

  @Test
  void keysThatAreEqualAsTextAreRefused() {
    assertThatIOException()
        .isThrownBy(() -> DynamicJson.getInstance().writeAsString(Map.of(0, "a", "0", "b")))
        .withMessageContaining("both '0'");
  }

  static class Halt {
    public String name;
  }

  static class Timetable {
    public List<Halt> stops;
    public Map<Integer, List<Halt>> byDay;
    public List<Long> ids;
  }

  @Test
  void aFieldIsBoundToItsTypeArguments() throws IOException {
    String text =
        """
        {"stops": [{"name": "Weir"}], "byDay": {"3": [{"name": "Lock"}]}, "ids": [1]}""";
    Timetable table = json.read(text, Timetable.class);
    assertThat(table.stops.get(0).name).isEqualTo("Weir");
    assertThat(table.byDay.get(3).get(0).name).isEqualTo("Lock");
    assertThat(table.ids).containsExactly(1L);
  }
}

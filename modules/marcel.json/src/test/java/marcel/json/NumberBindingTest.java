package marcel.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import marcel.util.primitives.collections.lists.FloatList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberBindingTest {
  private final DynamicJson json = DynamicJson.getInstance();

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Fields(
      byte tiny,
      Byte boxed,
      short small,
      int whole,
      long large,
      char letter,
      float single,
      Double wide,
      byte[] bytes,
      float[] singles,
      double[] wides,
      List<Byte> list,
      FloatList floats,
      Map<Byte, String> byByte,
      Map<Double, String> byDouble) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tiny     | 128                 | 128 is out of the range of a byte
          tiny     | -129                | -129 is out of the range of a byte
          tiny     | "200"               | 200 is out of the range of a byte
          boxed    | 255                 | 255 is out of the range of a byte
          bytes    | [1, 200]            | 200 is out of the range of a byte
          list     | [200]               | 200 is out of the range of a byte
          byByte   | {"200": "x"}        | 200 is out of the range of a byte
          single   | 1e39                | 1e39 is out of the range of a float
          single   | -1e-46              | -1e-46 is out of the range of a float
          singles  | [3.5e38]            | 3.5e38 is out of the range of a float
          floats   | [1e39]              | 1e39 is out of the range of a float
          wide     | "1e309"             | 1e309 is out of the range of a double
          wides    | [1e-400]            | 1e-400 is out of the range of a double
          byDouble | {"1e309": "x"}      | 1e309 is out of the range of a double
          small    | 32768               | 32768
          whole    | 2147483648          | 2147483648
          large    | 9223372036854775808 | 9223372036854775808
          letter   | 65536               | 65536
          """)
  void aNumberThatItsFieldCannotHoldIsRefused(String field, String value, String message) {
    for (DynamicJson reader : List.of(json, new DynamicJson(new ObjectMapper()))) {
      assertThatIOException()
          .isThrownBy(() -> reader.read("{\"" + field + "\": " + value + "}", Fields.class))
          .withMessageStartingWith("line 1, column ")
          .withMessageContaining("at /" + field)
          .withMessageContaining(message);
    }
  }

  @Test
  void theEndsOfEachRangeAreBound() throws IOException {
    assertThat(json.read("[-128, 127, \"7\"]", byte[].class)).containsExactly(-128, 127, 7);
    assertThat(json.read("\"1234\"", byte[].class)).containsExactly(0xD7, 0x6D, 0xF8);
    assertThat(json.read("[3.4028235e38, 1.4e-45, -0.0e9, 0.1, \"Infinity\"]", float[].class))
        .containsExactly(Float.MAX_VALUE, Float.MIN_VALUE, -0.0f, 0.1f, Float.POSITIVE_INFINITY);
    Fields nulls = json.read("{\"tiny\": null, \"boxed\": null}", Fields.class);
    assertThat(nulls.tiny()).isZero();
    assertThat(nulls.boxed()).isNull();
  }

  @Test
  void aNumberFieldLosesNoDigits() throws IOException {
    assertThat(json.read("[1, 1.5, 1e400, 0.12345678901234567890123]", Number[].class))
        .containsExactly(
            1, 1.5, new BigDecimal("1e400"), new BigDecimal("0.12345678901234567890123"));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Grey.class, name = "grey"))
  interface Colour {}

  record Grey(byte level) implements Colour {}

  @Test
  void aNumberBeforeItsSubtypesNameIsCheckedToo() {
    assertThatIOException()
        .isThrownBy(() -> json.read("{\"level\": 200, \"kind\": \"grey\"}", Colour.class))
        .withMessageContaining("200 is out of the range of a byte");
  }

  @Test
  void aMappersOwnDeserializerDecides() throws IOException {
    KeyDeserializer unsigned =
        new KeyDeserializer() {
          @Override
          public Object deserializeKey(String key, DeserializationContext context) {
            return (byte) Integer.parseInt(key);
          }
        };
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(new SimpleModule().addKeyDeserializer(Byte.class, unsigned));
    assertThat(
            new DynamicJson(mapper).read("{\"byByte\": {\"200\": \"x\"}}", Fields.class).byByte())
        .containsOnlyKeys((byte) -56);
  }
}

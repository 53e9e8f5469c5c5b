package marcel.yaml;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import marcel.json.DynamicJson;
import marcel.lang.DynamicObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicYamlTest {
  private final DynamicYaml yaml = DynamicYaml.getInstance();

  record Release(String version, LocalDate day, double share, Map<String, Object> rest) {}

  private String asJson(String text) throws IOException {
    return DynamicJson.getInstance().writeAsString(yaml.read(text));
  }

  @Test
  void plainValuesAreNotGuessedAt() throws IOException {
    assertThat(
            asJson("[no, 010, 12:30, 2024-01-02, 0x1F, +7, 1e3, ~, True, '1', !!str 2, !!float 3]"))
        .isEqualTo(
            "[\"no\",\"010\",\"12:30\",\"2024-01-02\",31,7,1000.0,null,true,\"1\",\"2\",3.0]");
  }

  @Test
  void valuesSurviveWritingAndReading() throws IOException {
    Map<String, Object> value = new LinkedHashMap<>();
    value.put("z", new BigInteger("123456789012345678901234567890"));
    value.put("<<", Map.of("not", "merged"));
    value.put("\uFEFFmark", Map.of("next\u0085line", 1));
    value.put("007", new BigDecimal("0.12345678901234567890123"));
    value.put("no", Arrays.asList("007", "true", "", " a\r\n b\n", null, 1e-9, Double.NaN));
    value.put(
        "a: b", List.of(Map.of(), List.of(), "long 😀 ".repeat(999), Double.NEGATIVE_INFINITY));
    assertThat(yaml.read(yaml.writeAsBytes(value)).asMap()).containsExactlyEntriesOf(value);
  }

  @Test
  void aliasesAndMergeKeysAreCopies() throws IOException {
    assertThat(asJson("a: &a {x: &n 1, y: 2}\nb: {y: 3, <<: *a, z: *n}\nc: {<<: [*a], x: 4}"))
        .isEqualTo(
            "{\"a\":{\"x\":1,\"y\":2},\"b\":{\"y\":3,\"x\":1,\"z\":1},\"c\":{\"x\":4,\"y\":2}}");
    DynamicObject both = yaml.read("[&a [1], *a]");
    both.getAt(0).leftShift(2);
    assertThat(both).hasToString("[[1, 2], [1]]");
  }

  @Test
  void aliasesAndNestingHaveLimits() throws IOException {
    StringBuilder text = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 30; i++) {
      text.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
    }
    assertThatIOException()
        .isThrownBy(() -> yaml.read(text.toString()))
        .withMessageContaining("aliases expand to more than the limit of 1000000 values");
    assertThat(yaml.read("[".repeat(1000) + "]".repeat(1000)).size()).isEqualTo(1);
    assertThatIOException()
        .isThrownBy(() -> yaml.read("[".repeat(100_000)))
        .withMessageStartingWith("line 1, column 1001: nesting");
    String half = "[".repeat(600) + "%s" + "]".repeat(600);
    assertThatIOException()
        .isThrownBy(() -> yaml.read("- &a " + half.formatted("") + "\n- " + half.formatted("*a")))
        .withMessageContaining("nesting");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: 1~b: c: d                 | line 2, column 5: mapping values are not allowed here
          a: 1~a: 2                    | line 2, column 1: the key 'a' is repeated
          a: 1~---~b: 2                | line 2, column 1: a second document
          a: &x [*x]                   | line 1, column 8: the alias *x
          a: !!java.io.File [x]        | line 1, column 4: the tag !!java.io.File
          a: !Ref x                    | line 1, column 4: the tag !Ref
          a: !!int x                   | line 1, column 4: 'x' is not a !!int
          [a]: 1                       | line 1, column 1: a key must be a scalar
          a:~  b\1c                    | line 2, column 4: YAML does not allow the character U+0001
          """)
  void malformedInputHasItsPlace(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> yaml.read(text.replace('~', '\n')))
        .withMessageStartingWith(message);
  }

  @Test
  void aNoBreakSpaceIsPointedOut() {
    assertThatIOException()
        .isThrownBy(() -> yaml.read("a:\u00A01\nb: 2"))
        .withMessageEndingWith("line 1 has a no-break space in column 3");
  }

  @Test
  void anEmptyDocumentIsNull() throws IOException {
    assertThat(yaml.read("# nothing\n")).isNull();
    assertThat(asJson("---\na: 1\n---\n")).isEqualTo("{\"a\":1}");
  }

  @Test
  void aLargeDocumentIsRead() throws IOException {
    assertThat(yaml.read(("- " + "word ".repeat(20) + "\n").repeat(40_000)).size())
        .isEqualTo(40_000);
  }

  @Test
  void bindsToAClass() throws IOException {
    assertThat(
            yaml.read(
                "version: 1.10\nday: 2024-01-02\nshare: .5\nrest: {a: 1.5, b: .inf}",
                Release.class))
        .isEqualTo(
            new Release(
                "1.10",
                LocalDate.of(2024, 1, 2),
                0.5,
                Map.of("a", 1.5, "b", Double.POSITIVE_INFINITY)));
    assertThatIOException()
        .isThrownBy(() -> yaml.read("version: 1\nshare: much", Release.class))
        .withMessageStartingWith("line 2, column 8: at /share: ");
  }

  @Test
  void textBindsAsItWasWritten() throws IOException {
    record Build(String commit, List<String> tags, int mask, boolean done, double tilt) {}
    assertThat(
            yaml.read(
                "commit: 12e345\ntags: [&m 0x1F, True, +1, .5, *m]\nmask: *m\ndone: True\ntilt: -0.0",
                Build.class))
        .isEqualTo(
            new Build("12e345", List.of("0x1F", "True", "+1", ".5", "0x1F"), 31, true, -0.0));
    record Step(Map<String, List<String>> sums, String id) {}
    assertThat(yaml.read("[{id: 1e1}, {sums: {a: [], b: [1e2, 1e3]}, id: 1e4}]", Step[].class))
        .containsExactly(
            new Step(null, "1e1"),
            new Step(Map.of("a", List.of(), "b", List.of("1e2", "1e3")), "1e4"));
    assertThat(yaml.read("[0x10, 1e3, +.5, 1., -.inf, [TRUE]]", Object.class))
        .isEqualTo(List.of(16, 1000.0, 0.5, 1.0, Double.NEGATIVE_INFINITY, List.of(true)));
  }

  @Test
  void anyMapperWritesYamlWithoutAStartMarker() throws IOException {
    for (DynamicYaml writer :
        List.of(yaml, new DynamicYaml(new ObjectMapper()), new DynamicYaml(new YAMLMapper()))) {
      assertThat(writer.writeAsPrettyString(Map.of("a", List.of(1, LocalDate.of(2024, 1, 2)))))
          .isEqualTo("a:\n- 1\n- \"2024-01-02\"\n");
    }
  }

  @Test
  void aNumberThatItsFieldCannotHoldIsRefused() {
    record Pixel(byte red) {}
    assertThatIOException()
        .isThrownBy(() -> yaml.read("\nred: 0xC8", Pixel.class))
        .withMessageStartingWith("line 2, column 6: at /red: 200 is out of the range of a byte");
  }

  @Test
  void aNumberIsWrittenBackAsItWasSpelled() throws IOException {
    String text =
        "python:\n- 3.1\n- 3.10\ncommit: 1234e5\nhuge: 12e345\nphone: +3312\nmask: 0x1\none: 1\n";
    for (DynamicYaml both : List.of(yaml, new DynamicYaml(new YAMLMapper()))) {
      assertThat(both.writeAsString(both.read(text))).isEqualTo(text);
      assertThat(both.writeAsString(both.read(text, Map.class))).isEqualTo(text);
    }
    DynamicObject versions = yaml.read(text).getAt("python");
    assertThat(versions.getValue()).isEqualTo(List.of(3.1, 3.1));
    record Matrix(Object latest, double equal) {}
    assertThat(yaml.writeAsString(new Matrix(versions.getAt(1), 3.1)))
        .isEqualTo("latest: 3.10\nequal: 3.1\n");
    assertThat(DynamicJson.getInstance().writeAsString(yaml.read("[3.10, 0x1, +2]")))
        .isEqualTo("[3.1,1,2]");
    assertThat(asJson("a: &v 3.10\n*v : b")).isEqualTo("{\"a\":3.1,\"3.10\":\"b\"}");
  }

  @Test
  void aFormatOfTheUsersWinsOverASpelling() throws IOException {
    record Mask(@JsonFormat(shape = JsonFormat.Shape.STRING) Integer bits) {}
    assertThat(yaml.writeAsString(new Mask((Integer) yaml.read("0x1F").getValue())))
        .isEqualTo("bits: \"31\"\n");
  }

  @Test
  void readAllGivesEachDocumentThatHoldsSomething() throws IOException {
    String text =
        """
        # header
        ---
        kind: Service
        ---
        # nothing
        --- [1]
        ...
        %YAML 1.2
        --- null
        ...
        bare
        ---
        """;
    assertThat(yaml.readAll(text)).hasToString("[{kind=Service}, [1], null, bare]");
    assertThat(yaml.readAll(text.getBytes(UTF_16LE), "UTF-16LE")).hasSize(4);
    assertThat(yaml.readAll("")).isEmpty();
    assertThat(yaml.readAll("\uFEFFa: 1\n\uFEFF---\n\uFEFFb: 2")).hasToString("[{a=1}, {b=2}]");
  }

  @Test
  void readAllBindsEachDocumentAndSaysWhichOneFails(@TempDir Path folder) throws IOException {
    record Port(int number) {}
    assertThat(yaml.readAll("number: 1\n---\nnumber: 2\n---", Port.class))
        .containsExactly(new Port(1), new Port(2));
    Path file = Files.writeString(folder.resolve("ports.yaml"), "number: 1\n---\nnumber: two");
    assertThatIOException()
        .isThrownBy(() -> yaml.readAll(file.toFile(), Port.class))
        .withMessageStartingWith(file + ": line 3, column 9: at /number: ");
  }

  @Test
  void anAnchorOrATagHandleEndsWithItsDocument() {
    assertThatIOException()
        .isThrownBy(() -> yaml.readAll("&a 1\n---\n*a"))
        .withMessageStartingWith("line 3, column 1: the alias *a");
    assertThatIOException()
        .isThrownBy(() -> yaml.readAll("%TAG !y! tag:yaml.org,2002:\n--- !y!str a\n--- !y!str b"))
        .withMessageStartingWith("line 3, column 5: no %TAG directive");
  }

  @Test
  void aLineSeparatorSurvivesAMapperThatSparesQuotes() throws IOException {
    DynamicYaml sparing =
        new DynamicYaml(new YAMLMapper().enable(YAMLGenerator.Feature.MINIMIZE_QUOTES));
    assertThat(sparing.writeAsString(List.of("a\u2028b\nc", "d")))
        .isEqualTo("- \"a\\Lb\\nc\"\n- d\n");
  }

  @Test
  void anyTextSurvivesWritingAndReading() throws IOException {
    Random random = new Random(1);
    String alphabet = "a1-?:,[]{}#&*!|>'\"%@\\.~<  \n\t\r\u0085\u00A0\u2028\u2029\uFEFF";
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder();
      int length = round % 50 == 0 ? 200 : 1 + round % 5;
      random.ints(length, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
      Object value = Map.of(text.toString(), List.of(Map.of(text.toString(), text.toString())));
      String written = yaml.writeAsString(value);
      assertThat(yaml.read(written).getValue()).as(written).isEqualTo(value);
    }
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
        stops: [{name: Weir}]
        byDay: {3: [{name: Lock}]}
        ids: [1]
        """;
    Timetable table = yaml.read(text, Timetable.class);
    assertThat(table.stops.get(0).name).isEqualTo("Weir");
    assertThat(table.byDay.get(3).get(0).name).isEqualTo("Lock");
    assertThat(table.ids).containsExactly(1L);
  }
}

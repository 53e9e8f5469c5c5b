package marcel.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marcel.lang.DynamicObject;
import marcel.lang.dynamic.MissingMethodException;
import marcel.lang.dynamic.MissingPropertyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static final char NONE = '\0';

  private static CsvReader plain(String text) throws IOException {
    return DynamicCsv.reader(text, NONE, '"', NONE, false, false, 0);
  }

  private static CsvReader headed(String text, Integer skipLines) throws IOException {
    return DynamicCsv.reader(text, NONE, '"', NONE, true, false, skipLines);
  }

  private static List<Map<Object, Object>> maps(CsvReader reader) throws IOException {
    return reader.readAll().stream().map(DynamicObject::asMap).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,note\n007,\"a,\nb\"\n",
        "\uFEFF\"id\",note\r\n007,\"a,\nb\"",
        "id,note\r007,\"a,\nb\"\r",
        "\n \nid,note\n\n007,\"a,\nb\"\n  \n,\n\n ",
        "id;note\n007;\"a,\nb\"\n;",
        "id\tnote\n007\t\"a,\nb\"\n",
        "sep=|\r\nid|note\r\n007|\"a,\nb\"\r\n",
        " id\u00A0, \"note\" ,,\n007, \"a,\nb\",,\n"
      })
  void filesAsPeopleSaveThemGiveTheSameLines(String text) throws IOException {
    List<Map<Object, Object>> expected = List.of(Map.of("id", "007", "note", "a,\nb"));
    assertThat(maps(headed(text, null))).isEqualTo(expected);
    assertThat(
            maps(DynamicCsv.reader(text.getBytes(UTF_16), NONE, '"', NONE, true, false, 0, null)))
        .isEqualTo(expected);
  }

  @Test
  void onlyAHeaderChoosesTheSeparator() throws IOException {
    assertThat(plain("a;b").readNext().size()).isEqualTo(1);
    assertThat(maps(headed("a;b\tc\n1;2\t3", null))).containsExactly(Map.of("a;b\tc", "1;2\t3"));
    assertThat(maps(headed("\"a,b\";c\n1,5;2", null)))
        .containsExactly(Map.of("a,b", "1,5", "c", "2"));
    assertThat(maps(headed("a\nb;c", null))).containsExactly(Map.of("a", "b;c"));
    assertThat(maps(DynamicCsv.reader("a;b\n1;2", ',', '"', NONE, true, false, 0)))
        .containsExactly(Map.of("a;b", "1;2"));
  }

  @Test
  void cellsAreNotAltered() throws IOException {
    assertThat(plain(" a ,5\" disk,C:\\new,\"x\r\ny\"\n\"\"\n,\n").readAll())
        .map(DynamicObject::getValue)
        .containsExactly(
            List.of(" a ", "5\" disk", "C:\\new", "x\r\ny"), List.of(""), List.of("", ""));
  }

  @Test
  void anEscapeAppliesToQuotesSeparatorsAndItself() throws IOException {
    CsvReader reader =
        DynamicCsv.reader(
            "\"a\\\"b\",c\\,d,C:\\temp\\\\,e\\\r\nf\\", NONE, '"', '\\', false, false, 0);
    assertThat(reader.readAll())
        .map(DynamicObject::getValue)
        .containsExactly(List.of("a\"b", "c,d", "C:\\temp\\", "e\\"), List.of("f\\"));
  }

  @Test
  void strictQuotesDropWhatIsOutside() throws IOException {
    CsvReader reader =
        DynamicCsv.reader("x\"a\"y,b,\"c\"\"d\" z \"e\"\nq\n", NONE, '"', NONE, false, true, 0);
    assertThat(reader.readAll())
        .map(DynamicObject::getValue)
        .containsExactly(List.of("a", "", "c\"de"), List.of(""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sales\n\nitem,price\nfig,2\n",
        "Sales,\n,\nitem,price\nfig,2\n",
        "Sales\nMarch 2024\nitem;price\nfig;2\n",
        "Sales, 2024\n\nitem,price,day\nfig,2,1\n",
        "Sales, by year\n\n2023,2024,price\n1,1,2\n",
        "Account,12345\n\nitem,price,% VAT\nfig,2,1\n",
        "Sales, March\n\nitem;price\nfig;2\n",
        "Sales of 15\" screens\n\nitem,price\nfig,2\n"
      })
  void aTitleIsRefusedUntilItIsSkipped(String text) throws IOException {
    assertThatIOException()
        .isThrownBy(() -> headed(text, null))
        .withMessageStartingWith("line 1, column 1: this looks like a title")
        .withMessageContaining("skipLines: 2");
    assertThat(headed(text, 2).readNext().getProperty("price")).hasToString("2");
  }

  @Test
  void skippingNoLinesSaysThatThereIsNoTitle() throws IOException {
    String text = "name,city,\nAnn,Pau,late\nBob,Brest,moved\n";
    assertThatIOException()
        .isThrownBy(() -> headed(text, null))
        .withMessageContaining("skipLines: 0");
    assertThat(headed(text, 0).readNext().getProperty("city")).hasToString("Pau");
  }

  @Test
  void aQuoteInsideANameHidesNoSeparator() throws IOException {
    assertThat(maps(headed("15\" screens;shop\n1;a", null)))
        .containsExactly(Map.of("15\" screens", "1", "shop", "a"));
  }

  @Test
  void aRepeatedNameIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> headed("a,b, a\n1,2,3", null))
        .withMessageStartingWith("line 1, column 5: the header name 'a' is repeated");
  }

  @Test
  void aFaultComesAfterTheGoodLinesAndHasItsPlace(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("bad.csv");
    Map<String, String> faults =
        Map.of(
            "x,\"open\r\nmore",
            "line 4, column 3: this quote is never closed",
            "x,\"y\"z",
            "line 4, column 6: text follows",
            "x,café,",
            "line 4, column 6: the byte 0xE9",
            "x,\"" + "line\n".repeat(900_000),
            "line 4, column 3: this quote is not closed within");
    for (var fault : faults.entrySet()) {
      Files.writeString(file, "title\r\n\"a\r\nb\",c\r\n" + fault.getKey(), ISO_8859_1);
      try (CsvReader reader =
          DynamicCsv.reader(file.toFile(), NONE, '"', NONE, false, false, 1, null)) {
        assertThat(reader.readNext().size()).isEqualTo(2);
        assertThatIOException()
            .isThrownBy(() -> reader.iterator().hasNext())
            .withMessageStartingWith(file + ": " + fault.getValue());
        assertThatIOException().isThrownBy(reader::readNext);
      }
    }
  }

  @Test
  void aMissingCellSaysWhy() throws IOException {
    DynamicObject line = headed("a,b\n1", null).readNext();
    assertThatThrownBy(() -> line.getProperty("b"))
        .isInstanceOf(MissingPropertyException.class)
        .hasMessageContaining("too short");
    assertThatThrownBy(() -> line.getAt("c"))
        .isInstanceOf(MissingMethodException.class)
        .hasMessageContaining("[a, b]");
    assertThat(line.getAtSafe("b")).isNull();
  }

  @Test
  void aMapHasEveryCell() throws IOException {
    assertThat(maps(headed("a,b\nx,y,z\n4", null)))
        .containsExactly(Map.of("a", "x", "b", "y", 2, "z"), Map.of("a", "4"));
    assertThat(maps(plain("x,"))).containsExactly(Map.of(0, "x", 1, ""));
  }

  @Test
  void everyMethodConsumesLinesAndTheyKeepTheirNames() throws IOException {
    CsvReader reader = headed("n\n1\n2\n3\n4\n5", null);
    assertThat(reader.iterator().hasNext()).isTrue();
    assertThat(reader.readNext()).hasToString("[1]");
    assertThat(reader.findLine(line -> DynamicObject.of(line.getAt(0).asInt() > 2)))
        .hasToString("[3]");
    assertThat(reader.findLines(line -> line).findAll(line -> line).getProperty("n"))
        .hasToString("[4, 5]");
    assertThat(reader.readNext()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Place,,Rain\ntown,region,mm\nPau,Béarn,31\n",
        "\"Place\";\"\";\"Rain\"\n\"town\";\"region\";\"mm\"\n\"Pau\";\"Béarn\";\"-0,5\"\n",
        ",Rain,Sun\ntown,mm,hours\nPau,31,7\n",
        "town,Rain,\n,least,most\nPau,3,31\n",
        "town,Rain,\n,2029,2030\nPau,3,31\n",
        "town,rain,price\n,mm,€\nPau,31,€4\n",
        "time,heat\n(seconds),°C\n0,21.5\n"
      })
  void aHeaderOfTwoLinesIsRefusedUntilOneIsChosen(String text) throws IOException {
    assertThatIOException()
        .isThrownBy(() -> headed(text, null))
        .withMessageStartingWith("line 2, column 1: this looks like a second line of the header")
        .withMessageContaining("skipLines: 1");
    assertThat(headed(text, 1).readAll()).hasSize(1);
    assertThat(headed(text, 0).readAll()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town,,rain\nPau,Béarn,31\nBrest,Léon,12\n",
        "town,,region\nPau,south,Béarn\nBrest,west,Léon\n",
        ",town,rain\na,Pau,NA\nb,Brest,12\n",
        ",town\n2029,Pau\n2030,Brest\n",
        "town,rain\nPau,unknown\nBrest,12\n",
        "town,note,rain\nPau,,dry\nBrest,windy,12\n",
        "x,y\n\"N/A\",NaN\n1,2\n",
        "a,b\nx,y\n1,2\n",
        "a,b\n,x\n1,2\n",
        ",town,rain\na,Pau,-\nb,Brest,12\n",
        "town,rain\nPau,\nBrest,12\n"
      })
  void dataWithGapsIsNoSecondHeader(String text) throws IOException {
    assertThat(headed(text, null).readAll()).hasSize(2);
  }
}

package marcel.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marcel.lang.DynamicObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvWriterTest {
  private static final char NONE = '\0';

  private static String written(boolean quotesAll, boolean escapesFormulas, Object... row)
      throws IOException {
    StringWriter text = new StringWriter();
    DynamicCsv.writer(text, ',', '"', NONE, quotesAll, escapesFormulas).write(row);
    return text.toString();
  }

  private static CsvWriter writerTo(Path file) throws IOException {
    return DynamicCsv.writer(file.toFile(), ',', '"', NONE, false, false);
  }

  @Test
  void quotesOnlyWhatNeedsIt() throws IOException {
    assertThat(
            written(false, false, "", "#1", " a", "=b", null, "c\"", "d\n", new BigDecimal("1E-8")))
        .isEqualTo(",#1, a,=b,,\"c\"\"\",\"d\n\",0.00000001\n");
    assertThat(written(true, false, 1, null)).isEqualTo("\"1\",\"\"\n");
  }

  @Test
  void ordinaryAmountsHaveNoExponentAndArraysShowTheirElements() throws IOException {
    assertThat(written(false, false, 12345678.9, 0.0005, 1e7f, 2.0, 1e300, new int[] {1, 2}))
        .isEqualTo("12345678.9,0.0005,10000000,2.0,1.0E300,\"[1, 2]\"\n");
  }

  private static CsvReader readerOf(Path file) throws IOException {
    return DynamicCsv.reader(file.toFile(), NONE, '"', NONE, false, false, null, null);
  }

  private static void rewrite(Path file, int lines) throws IOException {
    try (CsvWriter writer = writerTo(file);
        CsvReader reader = readerOf(file)) {
      for (int line = 0; line < lines && reader.iterator().hasNext(); line++) {
        writer.write(reader.readNext().asList().subList(0, 1));
      }
    }
  }

  @Test
  void aFileIsRewrittenInPlaceOnlyOnceAllOfItIsRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "a,1\nb,2\nc,\"3\n");
    assertThatIOException()
        .isThrownBy(() -> rewrite(file, 9))
        .withMessageContaining("never closed");
    assertThatIOException()
        .isThrownBy(() -> rewrite(file, 1))
        .withMessageContaining("not read to its end");
    assertThat(file).hasContent("a,1\nb,2\nc,\"3\n");

    Files.writeString(file, "a,1\nb,2\n");
    try (CsvReader idle = readerOf(file)) {
      assertThat(idle.readNext()).hasToString("[a, 1]");
      rewrite(file, 9);
    }
    assertThat(file).hasContent("a\nb\n");
  }

  @Test
  void formulasBecomeTextAndNumbersStay() throws IOException {
    assertThat(written(false, true, "=A1", "+A1", "-2+3", "@x", "\t=1", -4, "-1.5e3", "+7", "a=b"))
        .isEqualTo("'=A1,'+A1,'-2+3,'@x,'\t=1,-4,-1.5e3,+7,a=b\n");
  }

  @Test
  void whateverIsWrittenIsReadBack() throws IOException {
    Random random = new Random(1);
    String alphabet = "a0 \t,;\"'\\\r\n\uFEFFn";
    for (int round = 0; round < 300; round++) {
      char separator = ",;\t ".charAt(round % 4);
      char escape = round % 3 == 0 ? '\\' : NONE;
      boolean quotesAll = round % 5 == 0;
      List<Object> rows = new ArrayList<>();
      StringWriter text = new StringWriter();
      CsvWriter writer = DynamicCsv.writer(text, separator, '"', escape, quotesAll, false);
      for (int count = round < 10 ? 3000 : 5; count > 0; count--) {
        List<String> row = new ArrayList<>();
        for (int cells = random.nextInt(3); cells >= 0; cells--) {
          StringBuilder cell = new StringBuilder();
          random
              .ints(random.nextInt(4), 0, alphabet.length())
              .forEach(index -> cell.append(alphabet.charAt(index)));
          row.add(cell.toString());
        }
        rows.add(row);
        writer.write(row);
      }
      CsvReader reader =
          DynamicCsv.reader(text.toString(), separator, '"', escape, false, quotesAll, 0);
      assertThat(reader.readAll()).map(DynamicObject::getValue).isEqualTo(rows);
    }
  }

  @Test
  void aFailedRowLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "old\n");
    for (Path target : List.of(file, folder.resolve("new.csv"))) {
      assertThatIOException()
          .isThrownBy(
              () -> {
                try (CsvWriter writer = writerTo(target)) {
                  writer.write(List.of("good"));
                  writer.write(List.of("a", "\uD800"));
                }
              })
          .withMessageContaining("U+D800");
    }
    assertThat(file).hasContent("old\n");
    assertThat(folder.toFile().list()).containsExactly("kept.csv");
  }

  @Test
  void writingMayGoOnAfterAFailedRow(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("rows.csv");
    try (CsvWriter writer = writerTo(file)) {
      assertThatIOException().isThrownBy(() -> writer.write(List.of("a", "\uD800")));
      writer.write(List.of("é"));
    }
    assertThat(Files.readString(file)).isEqualTo("é\n");
  }

  @Test
  void aFileCanBeRewrittenFromItselfThroughALink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("rows.csv"), "a;b\n".repeat(10_000));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    try (CsvWriter writer = writerTo(link);
        CsvReader reader =
            DynamicCsv.reader(file.toFile(), ';', '"', NONE, false, false, 0, null)) {
      for (DynamicObject line : reader) {
        writer.write(line);
      }
    }
    assertThat(Files.readString(file)).isEqualTo("a,b\n".repeat(10_000));
  }

  @Test
  void aWrongPathFailsAtOnce(@TempDir Path folder) {
    assertThatIOException().isThrownBy(() -> writerTo(folder.resolve("no/rows.csv")));
  }
}

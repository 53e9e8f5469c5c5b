package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class StreamReadingTest {
  private static InputStream stream(String text, Charset charset) {
    return new BufferedInputStream(new ByteArrayInputStream(text.getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aMarkChoosesTheEncoding(Charset charset) throws IOException {
    String text = "\uFEFFé\r\nb\rc\n";
    assertThat(InputStreamExtensions.getText(stream(text, charset))).isEqualTo("é\r\nb\rc\n");
    List<String> lines = InputStreamExtensions.readLines(stream(text, charset), "latin1");
    InputStreamExtensions.eachLine(stream(text, charset), lines::add);
    assertThat(lines).containsExactly("é", "b", "c", "é", "b", "c");
  }

  @Test
  void aGivenCharsetDecodesEveryByte() throws IOException {
    assertThat(InputStreamExtensions.readText(stream("\uFEFFa", UTF_8), UTF_8))
        .isEqualTo("\uFEFFa");
    assertThat(InputStreamExtensions.readLines(stream("é", ISO_8859_1), ISO_8859_1))
        .containsExactly("é");
  }

  @Test
  void aReaderDropsOnlyALeadingMark() throws IOException {
    assertThat(ReaderExtensions.getText(new StringReader("\uFEFFa\uFEFF"))).isEqualTo("a\uFEFF");
    assertThat(ReaderExtensions.readLines(new StringReader("\uFEFF"))).isEmpty();
    assertThat(ReaderExtensions.readText(new StringReader(""))).isEmpty();
  }

  @Test
  void aReaderGoesOnAfterAHeaderLine() throws IOException {
    BufferedReader reader = new BufferedReader(new StringReader("head\r\n\r\nrow\r\n"));
    assertThat(reader.readLine()).isEqualTo("head");
    List<String> lines = new ArrayList<>();
    ReaderExtensions.eachLine(reader, lines::add);
    assertThat(lines).containsExactly("", "row");
  }

  @Test
  void nothingIsClosed() throws IOException {
    InputStream input = stream("a", UTF_8);
    assertThat(InputStreamExtensions.readLines(input)).containsExactly("a");
    assertThat(InputStreamExtensions.readBytes(input)).isEmpty();
    assertThat(input.read()).isEqualTo(-1);
    Reader reader = new StringReader("a");
    assertThat(ReaderExtensions.readLines(reader)).containsExactly("a");
    assertThat(reader.read()).isEqualTo(-1);
  }
}

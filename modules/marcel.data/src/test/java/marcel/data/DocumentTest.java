package marcel.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  private static String read(byte[] bytes, Object charset) throws IOException {
    return Document.read(Input.of(bytes, charset)).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkNamesTheEncodingWhateverTheCallerSays(String encoding) throws IOException {
    byte[] bytes = "\uFEFFé😀\r\nb".getBytes(Charset.forName(encoding));
    assertThat(read(bytes, null)).isEqualTo("é😀\nb");
    assertThat(read(bytes, "windows-1252")).isEqualTo("é😀\nb");
  }

  @Test
  void aCharacterMayBeSplitBetweenReads() throws IOException {
    InputStream trickle =
        new ByteArrayInputStream("\uFEFFé😀".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, 1);
          }
        };
    assertThat(Document.read(Input.of(trickle, null)).text()).isEqualTo("é😀");
  }

  @Test
  void anotherEncodingIsRefusedAtItsFirstByteUntilItIsNamed() throws IOException {
    String text = "line\n".repeat(10_000) + "café";
    assertThatIOException()
        .isThrownBy(() -> read(text.getBytes(ISO_8859_1), null))
        .withMessageStartingWith("line 10001, column 4: the byte 0xE9 is not valid UTF-8")
        .withMessageContaining("charset");
    assertThat(read(text.getBytes(ISO_8859_1), ISO_8859_1)).isEqualTo(text);
  }

  @Test
  void utf16WithoutItsMarkIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> read("ab".getBytes(UTF_16LE), null))
        .withMessageContaining("charset: \"UTF-16LE\"");
  }

  @Test
  void anUnknownCharsetIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> read(new byte[0], "latin-0x"))
        .withMessage("Unknown charset 'latin-0x'");
  }
}

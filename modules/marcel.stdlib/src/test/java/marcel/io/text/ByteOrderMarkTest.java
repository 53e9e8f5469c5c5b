package marcel.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import marcel.io.Files;
import marcel.lang.extensions.FileExtensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteOrderMarkTest {
  @TempDir File folder;

  private File file(String text, Charset charset) throws IOException {
    File file = new File(folder, "text");
    Files.write(file, text, charset);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkChoosesTheEncodingAndIsDropped(String name) throws IOException {
    File file = file("\uFEFFthé\r\n😀\uFEFF\r\n", Charset.forName(name));
    List<String> lines = List.of("thé", "😀\uFEFF");
    assertThat(FileExtensions.readText(file)).isEqualTo("thé\r\n😀\uFEFF\r\n");
    assertThat(Files.readText(file.getPath())).isEqualTo("thé\n😀\uFEFF");
    assertThat(FileExtensions.readLines(file)).isEqualTo(lines);
    assertThat(FileExtensions.readLines(file, name)).isEqualTo(lines);
    assertThat(Files.readLines(file.toPath(), ISO_8859_1)).isEqualTo(lines);
    try (BufferedReader reader = Files.reader(file)) {
      assertThat(reader.ready()).isTrue();
      assertThat(reader.lines()).isEqualTo(lines);
    }

    File bare = file("\uFEFF", Charset.forName(name));
    assertThat(FileExtensions.readText(bare)).isEmpty();
    assertThat(Files.readLines(bare)).isEmpty();
  }

  @Test
  void withACharsetTheTextIsExact() throws IOException {
    File file = file("\uFEFFa", UTF_8);
    assertThat(FileExtensions.readText(file, UTF_8)).isEqualTo("\uFEFFa");
    assertThat(Files.readText(file, "UTF-8")).isEqualTo("\uFEFFa");
    try (BufferedReader reader = Files.reader(file, ISO_8859_1)) {
      assertThat(reader.readLine()).isEqualTo("ï»¿a");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "ï", "ï»", "ï»a and more", "ÿ", "\0\0", "\0\0þa"})
  void theStartOfAMarkIsText(String text) throws IOException {
    assertThat(Files.readLines(file(text, ISO_8859_1), ISO_8859_1)).containsExactly(text);
  }

  @Test
  void aPipeIsNotWaitedOnForMoreThanItsLine() throws IOException {
    for (String text : List.of("a\n", "\uFEFFa\n")) {
      InputStream pipe =
          new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              assertThat(available()).as("bytes that have come").isPositive();
              return super.read(buffer, offset, 1);
            }
          };
      assertThat(new BufferedReader(new MarkAwareReader(pipe, UTF_8)).readLine()).isEqualTo("a");
    }
  }
}

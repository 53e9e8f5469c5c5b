package marcel.cli.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import marcel.cli.terminal.CommandFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
  private static final String TEXT = "// première\r\nprintln('😀')\n";

  @TempDir Path folder;

  private String read(byte[] bytes) throws IOException, CommandFailure {
    return SourceFile.read("a.mcl", Files.write(folder.resolve("a.mcl"), bytes)).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAndDropsAByteOrderMark(String charset) throws Exception {
    assertThat(read(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, "", "x", "'\uFFFD'"})
  void readsUtf8(String text) throws Exception {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void pointsAtTheFirstByteThatIsNotUtf8() {
    CommandFailure refusal =
        assertThrows(CommandFailure.class, () -> read("int a = 1\n// café\n".getBytes(ISO_8859_1)));
    assertThat(refusal.getMessage())
        .startsWith("a.mcl:2:7: error")
        .contains("0xE9", "save it as UTF-8");
    assertThat(refusal.status()).isEqualTo(1);
  }

  @Test
  void pointsAtTheEndOfUtf16ThatIsCutShort() {
    byte[] whole = "\uFEFFabc".getBytes(UTF_16LE);
    assertThat(
            assertThrows(CommandFailure.class, () -> read(Arrays.copyOf(whole, whole.length - 1))))
        .hasMessageStartingWith("a.mcl:1:3: error")
        .hasMessageContaining("UTF-16LE");
  }

  @Test
  void aBinaryFileGetsOneLine() {
    CommandFailure refusal =
        assertThrows(CommandFailure.class, () -> read(new byte[] {-54, -2, -70, -66, 0, 0, 0, 61}));
    assertThat(refusal.getMessage()).contains("a.mcl: not a text file").hasLineCount(1);
  }

  @Test
  void aMissingFileOrAFolderGetsOneLine() {
    assertThat(
            assertThrows(
                CommandFailure.class, () -> SourceFile.read("b.mcl", folder.resolve("b.mcl"))))
        .hasMessage("marcl: b.mcl: no such file");
    assertThat(assertThrows(CommandFailure.class, () -> SourceFile.read("src", folder)))
        .hasMessage("marcl: src: is a folder, not a source file");
  }

  @Test
  void refusesAHugeFile() throws IOException {
    Path path = folder.resolve("disk.img");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(65L << 20);
    }
    assertThat(assertThrows(CommandFailure.class, () -> SourceFile.read("disk.img", path)))
        .hasMessageContaining("smaller than 64 MiB");
  }
}

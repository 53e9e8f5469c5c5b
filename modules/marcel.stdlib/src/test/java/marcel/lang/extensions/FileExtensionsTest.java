package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileExtensionsTest {
  @TempDir File folder;
  private File file;

  @BeforeEach
  void nameAFile() {
    file = FileExtensions.child(folder, "notes.txt");
  }

  @Test
  void childLiesInTheFolder() {
    assertThat(file).hasParent(folder).hasName("notes.txt");
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void writingTruncatesAndReadingIsExact() throws IOException {
    FileExtensions.writeText(file, "a much longer first draft");
    FileExtensions.writeText(file, new StringBuilder("thé\r\nmilk\n"));
    assertThat(FileExtensions.readText(file)).isEqualTo("thé\r\nmilk\n");
    assertThat(FileExtensions.readBytes(file)).hasSize(11);
    List<String> lines = FileExtensions.readLines(file);
    lines.add("more");
    assertThat(lines).containsExactly("thé", "milk", "more");
  }

  @Test
  void appendingCreatesAndExtends() throws IOException {
    FileExtensions.appendText(file, "a");
    FileExtensions.appendBytes(file, new byte[] {'b'});
    assertThat(FileExtensions.leftShift(file, "c")).isSameAs(file);
    assertThat(FileExtensions.leftShift(file, new byte[] {'d'})).isSameAs(file).hasContent("abcd");
    FileExtensions.writeBytes(file, new byte[] {'e'});
    assertThat(file).hasContent("e");
  }

  @Test
  void aCharsetIsAnObjectOrAName() throws IOException {
    FileExtensions.writeText(file, "é", ISO_8859_1);
    assertThat(file).hasBinaryContent(new byte[] {-23});
    FileExtensions.writeText(file, "è", "latin1");
    FileExtensions.appendText(file, "é", ISO_8859_1);
    FileExtensions.appendText(file, "ê", "latin1");
    assertThat(file).hasBinaryContent(new byte[] {-24, -23, -22});
    assertThat(FileExtensions.readText(file, ISO_8859_1)).isEqualTo("èéê");
    assertThat(FileExtensions.readText(file, "latin1")).isEqualTo("èéê");
    assertThat(FileExtensions.readLines(file, ISO_8859_1)).containsExactly("èéê");
    assertThat(FileExtensions.readLines(file, "latin1")).containsExactly("èéê");
  }

  @Test
  void failuresAreIoExceptions() throws IOException {
    assertThatThrownBy(() -> FileExtensions.readText(file)).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> FileExtensions.writeText(folder, "x")).isInstanceOf(IOException.class);
    FileExtensions.writeText(file, "x");
    assertThatThrownBy(() -> FileExtensions.readText(file, "no such"))
        .isInstanceOf(IOException.class);
  }
}

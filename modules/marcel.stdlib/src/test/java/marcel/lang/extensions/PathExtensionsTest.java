package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PathExtensionsTest {
  @TempDir Path folder;

  @Test
  void aPathHasEveryMethodOfAFile() {
    assertThat(signatures(PathExtensions.class))
        .containsAll(signatures(FileExtensions.class))
        .containsAll(signatures(FileAsPathExtensions.class));
  }

  private static List<String> signatures(Class<?> holder) {
    return Arrays.stream(holder.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .map(method -> method.getName() + Arrays.toString(method.getParameters()))
        .map(signature -> signature.replace(File.class.getName(), Path.class.getName()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"a.tar.gz, gz", "dir.d/plain, ''", ".profile, ''", ".a.b, b", "end., ''", "/, ''"})
  void nameAndExtensionAreAlike(String path, String extension) {
    assertThat(PathExtensions.getName(Path.of(path))).isEqualTo(new File(path).getName());
    assertThat(PathExtensions.getExtension(Path.of(path))).isEqualTo(extension);
    assertThat(FileAsPathExtensions.getExtension(new File(path))).isEqualTo(extension);
  }

  @ParameterizedTest
  @CsvSource({"a, b/c, a/b/c", "a, /b, a/b", "'', b, b", "/, b, /b", "a, '', a"})
  void divisionIsAlike(String parent, String name, String expected) {
    assertThat(PathExtensions.div(Path.of(parent), name)).hasToString(expected);
    assertThat(PathExtensions.div(Path.of(parent), Path.of(name))).hasToString(expected);
    assertThat(FileAsPathExtensions.div(new File(parent), name)).hasToString(expected);
  }

  @Test
  void textIsReadInTheCharsetGivenOrMarked() throws IOException {
    Path path = folder.resolve("note");
    PathExtensions.writeText(path, "é\r\n", ISO_8859_1);
    PathExtensions.appendText(path, "ü", "latin1");
    assertThat(PathExtensions.readText(path, "latin1")).isEqualTo("é\r\nü");
    List<String> lines = new ArrayList<>();
    PathExtensions.eachLine(path, "latin1", lines::add);
    PathExtensions.writeText(path, "a\nb", "UTF-16");
    FileAsPathExtensions.eachLine(path.toFile(), ISO_8859_1, lines::add);
    assertThat(lines).containsExactly("é", "ü", "a", "b");
    assertThat(PathExtensions.getText(path)).isEqualTo("a\nb");
  }

  @Test
  void badTextAndBadNamesAreIoExceptions() throws IOException {
    File file = folder.resolve("note").toFile();
    FileAsPathExtensions.setText(file, "old");
    assertThatIOException().isThrownBy(() -> FileAsPathExtensions.setText(file, "\uD800"));
    assertThat(FileAsPathExtensions.getText(file)).isEqualTo("old");
    assertThatIOException()
        .isThrownBy(() -> FileAsPathExtensions.setText(new File(file, "\0"), ""));
  }
}

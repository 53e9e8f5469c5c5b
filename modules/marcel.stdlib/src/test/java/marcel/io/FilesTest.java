package marcel.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every test with each way to name a file. */
@ParameterizedClass
@ValueSource(classes = {String.class, File.class, Path.class})
class FilesTest {
  @Parameter Class<?> pathType;
  private Path file;

  @BeforeEach
  void nameAFile(@TempDir Path folder) {
    file = folder.resolve("a b;$c.txt");
  }

  private Object call(String name, Object... rest) throws Exception {
    List<Class<?>> types = new ArrayList<>(List.of(pathType));
    List<Object> arguments = new ArrayList<>();
    arguments.add(
        pathType == Path.class ? file : pathType == File.class ? file.toFile() : file.toString());
    for (Object argument : rest) {
      arguments.add(argument);
      types.add(
          switch (argument) {
            case String _ when types.size() == 1 && !name.startsWith("read") -> CharSequence.class;
            case Charset _ -> Charset.class;
            case Boolean _ -> boolean.class;
            default -> argument.getClass();
          });
    }
    try {
      return Files.class
          .getMethod(name, types.toArray(Class<?>[]::new))
          .invoke(null, arguments.toArray());
    } catch (InvocationTargetException e) {
      throw (Exception) e.getCause();
    }
  }

  @Test
  void readTextJoinsTheLines() throws Exception {
    call("write", "é\r\n\nb\rc\n");
    assertThat(call("readText")).isEqualTo("é\n\nb\nc");
    assertThat(call("readLines")).isEqualTo(List.of("é", "", "b", "c"));
    try (BufferedReader reader = (BufferedReader) call("reader")) {
      assertThat(reader.readLine()).isEqualTo("é");
    }
  }

  @Test
  void anEmptyFileHasNoLines() throws Exception {
    call("write", "");
    assertThat(call("readText")).isEqualTo("");
    assertThat(call("readLines")).isEqualTo(List.of());
  }

  @Test
  void appendingCreatesAndWritingTruncates() throws Exception {
    assertThat(call("exists")).isEqualTo(false);
    call("append", "a");
    call("write", "b", true);
    call("write", new byte[] {'c'}, true);
    assertThat(file).hasContent("abc");
    call("write", "de", false);
    assertThat(file).hasContent("de");
    call("write", (Object) new byte[] {'f'});
    assertThat(file).hasContent("f");
    assertThat(call("exists")).isEqualTo(true);
  }

  @Test
  void aCharsetIsAnObjectOrAName() throws Exception {
    for (Object charset : List.of(ISO_8859_1, "latin1")) {
      call("write", "è", charset);
      call("write", "é", charset, true);
      call("append", "ê", charset);
      assertThat(file).hasBinaryContent(new byte[] {-24, -23, -22});
      assertThat(call("readText", charset)).isEqualTo("èéê");
      assertThat(call("readLines", charset)).isEqualTo(List.of("èéê"));
      try (BufferedReader reader = (BufferedReader) call("reader", charset)) {
        assertThat(reader.readLine()).isEqualTo("èéê");
      }
    }
  }

  @Test
  void streams() throws Exception {
    call("write", "old");
    try (OutputStream output = (OutputStream) call("outputStream")) {
      output.write('a');
    }
    try (OutputStream output = (OutputStream) call("outputStream", true)) {
      output.write('b');
    }
    try (InputStream input = (InputStream) call("inputStream")) {
      assertThat(input).hasContent("ab");
    }
  }

  @Test
  void readsMoreThanOneBuffer() throws Exception {
    byte[] bytes = "0123456789".repeat(5000).getBytes(UTF_8);
    call("write", (Object) bytes);
    assertThat(call("readBytes")).isEqualTo(bytes);
  }

  @Test
  void undecodableBytesAreMarked() throws Exception {
    call("write", (Object) new byte[] {'a', -23});
    assertThat(call("readText")).isEqualTo("a\ufffd");
  }

  @Test
  void aRefusedWriteLeavesTheFileAlone() throws Exception {
    call("write", "kept");
    assertThatThrownBy(() -> call("write", "5 €", US_ASCII))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("index 2");
    assertThatThrownBy(() -> call("write", "x", "no such"))
        .isInstanceOf(UnsupportedEncodingException.class);
    assertThat(file).hasContent("kept");
  }

  @Test
  void aMissingFileIsAnIoExceptionThatNamesIt() {
    for (String name : List.of("readText", "readLines", "readBytes", "reader", "inputStream")) {
      assertThatThrownBy(() -> call(name))
          .isInstanceOf(IOException.class)
          .hasMessageContaining(file.toString());
    }
  }
}

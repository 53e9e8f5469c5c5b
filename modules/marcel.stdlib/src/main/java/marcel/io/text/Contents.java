package marcel.io.text;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes whole streams, wherever they come from. Only {@code …AndClose} closes one. */
public final class Contents {
  private static final int BUFFER_SIZE = 8192;

  private Contents() {}

  public static byte[] readBytes(InputStream input) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[BUFFER_SIZE];
    for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
      bytes.write(buffer, 0, count);
    }
    return bytes.toByteArray();
  }

  public static byte[] readBytesAndClose(InputStream input) throws IOException {
    try (input) {
      return readBytes(input);
    }
  }

  public static String readText(Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[BUFFER_SIZE];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  public static List<String> readLines(BufferedReader reader) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      lines.add(line);
    }
    return lines;
  }

  public static List<String> readLinesAndClose(BufferedReader reader) throws IOException {
    try (reader) {
      return readLines(reader);
    }
  }

  public static void eachLine(BufferedReader reader, Consumer<? super String> action)
      throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      action.accept(line);
    }
  }

  public static BufferedReader reader(InputStream input, Charset charset) {
    return new BufferedReader(new InputStreamReader(input, charset));
  }

  public static BufferedReader readerAfterMark(InputStream input, Charset unmarked) {
    return new BufferedReader(new MarkAwareReader(input, unmarked));
  }

  public static void writeAndClose(OutputStream output, byte[] bytes) throws IOException {
    try (output) {
      output.write(bytes);
    }
  }

  /** Unlike {@link String#getBytes}, refuses to write {@code ?} for what the charset lacks. */
  public static byte[] encode(CharSequence text, Charset charset) throws IOException {
    CharBuffer characters = CharBuffer.wrap(text.toString().toCharArray());
    try {
      ByteBuffer encoded = charset.newEncoder().encode(characters);
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      throw new IOException(
          charset + " cannot encode the character at index " + characters.position(), e);
    }
  }

  public static Charset charsetNamed(String name) throws UnsupportedEncodingException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      UnsupportedEncodingException unknown =
          new UnsupportedEncodingException("Unknown charset '" + name + "'");
      unknown.initCause(e);
      throw unknown;
    }
  }
}

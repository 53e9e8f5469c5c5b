package marcel.io;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import marcel.io.text.MarkAwareReader;

/** The work of {@link Files} that does not depend on how a path is spelled. */
final class FileContents {
  private static final int BUFFER_SIZE = 8192;

  private FileContents() {}

  static byte[] readBytesAndClose(InputStream input) throws IOException {
    try (input) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[BUFFER_SIZE];
      for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
      return bytes.toByteArray();
    }
  }

  static List<String> readLinesAndClose(BufferedReader reader) throws IOException {
    try (reader) {
      List<String> lines = new ArrayList<>();
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
      return lines;
    }
  }

  static BufferedReader reader(InputStream input, Charset charset) {
    return new BufferedReader(new InputStreamReader(input, charset));
  }

  static BufferedReader readerAfterMark(InputStream input, Charset unmarked) {
    return new BufferedReader(new MarkAwareReader(input, unmarked));
  }

  static void writeAndClose(OutputStream output, byte[] bytes) throws IOException {
    try (output) {
      output.write(bytes);
    }
  }

  /** Unlike {@link String#getBytes}, refuses to write {@code ?} for what the charset lacks. */
  static byte[] encode(CharSequence text, Charset charset) throws IOException {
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

  static Charset charsetNamed(String name) throws UnsupportedEncodingException {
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

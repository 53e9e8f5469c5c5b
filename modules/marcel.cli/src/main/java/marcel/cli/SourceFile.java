package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** Reads a source file as people save it: in UTF-8, or in what its byte-order mark says. */
final class SourceFile {
  /** Far above any program, and low enough to refuse a disk image or an endless device quickly. */
  private static final int LIMIT_IN_MEBIBYTES = 64;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';

  private SourceFile() {}

  /** Reads {@code path}, which the user and every message call {@code name}. */
  static Source read(String name, Path path) throws Refusal {
    try {
      return decode(name, readBytes(name, path));
    } catch (OutOfMemoryError _) {
      throw Refusal.failed(
          name + ": too large for the memory allowed; allow more with JAVA_OPTS=-Xmx4g");
    }
  }

  private static Source decode(String name, byte[] bytes) throws Refusal {
    Charset charset = charsetOf(bytes);
    String text = withoutMark(new String(bytes, charset));
    if (text.indexOf('\0') >= 0) {
      throw Refusal.failed(
          name + ": not a text file (or UTF-16 without its byte-order mark); save it as UTF-8");
    }
    Source source = Source.of(name, text);
    if (text.indexOf(UNDECODABLE) >= 0) {
      checkEncoding(source, bytes, charset);
    }
    return source;
  }

  private static byte[] readBytes(String name, Path path) throws Refusal {
    if (name.isEmpty()) {
      throw Refusal.usage("the file name is empty");
    }
    if (Files.isDirectory(path)) {
      throw Refusal.usage(name + ": is a folder, not a source file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] bytes = stream.readNBytes(LIMIT_IN_MEBIBYTES << 20);
      if (bytes.length == LIMIT_IN_MEBIBYTES << 20) {
        throw Refusal.failed(
            name + ": a source file must be smaller than " + LIMIT_IN_MEBIBYTES + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw Refusal.usage(name + ": " + Refusal.reason(e));
    }
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return startsWith(bytes, 0xFF, 0xFE, 0, 0) ? UTF_32LE : UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0, 0, 0xFE, 0xFF) ? UTF_32BE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static String withoutMark(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** A replacement character may really be in the file, so only a strict decoder can tell. */
  private static void checkEncoding(Source source, byte[] bytes, Charset charset) throws Refusal {
    ByteBuffer unread = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(unread, decoded, true).isError()) {
      return;
    }
    int offset = withoutMark(decoded.flip().toString()).length();
    String culprit = HexFormat.of().withUpperCase().toHexDigits(unread.get());
    String help =
        charset.equals(UTF_8)
            ? "the file may be in another encoding, such as Windows-1252; save it as UTF-8"
            : "the file starts with the byte-order mark of "
                + charset
                + ", but is damaged or cut short";
    throw Refusal.rejected(
        List.of(
            Diagnostic.error(
                    Problem.UNEXPECTED_CHARACTER,
                    source,
                    new Span(offset, offset + 1),
                    "the byte 0x" + culprit + " is not valid " + charset + " here")
                .with(new Diagnostic.Help(help))));
  }
}

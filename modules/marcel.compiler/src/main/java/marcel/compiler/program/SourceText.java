package marcel.compiler.program;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** Decodes a source file as people save it: in UTF-8, or in what its byte-order mark says. */
public final class SourceText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';

  private SourceText() {}

  /** {@return the source, with an error at the first byte that cannot be decoded} */
  public static Diagnosed<Source> decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = withoutMark(new String(bytes, charset));
    Source source = Source.of(name, text);
    return new Diagnosed<>(
        source, text.indexOf(UNDECODABLE) < 0 ? List.of() : checkEncoding(source, bytes, charset));
  }

  /** {@return a text in the encoding of a file that was decoded, with a mark if that had one} */
  public static byte[] encodeLike(byte[] original, String text) {
    Charset charset = charsetOf(original);
    boolean hasMark = !charset.equals(UTF_8) || startsWith(original, 0xEF, 0xBB, 0xBF);
    return (hasMark ? BYTE_ORDER_MARK + text : text).getBytes(charset);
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
  private static List<Diagnostic> checkEncoding(Source source, byte[] bytes, Charset charset) {
    ByteBuffer unread = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(unread, decoded, true).isError()) {
      return List.of();
    }
    int offset = withoutMark(decoded.flip().toString()).length();
    String culprit = HexFormat.of().withUpperCase().toHexDigits(unread.get());
    String help =
        charset.equals(UTF_8)
            ? "the file may be in another encoding, such as Windows-1252; save it as UTF-8"
            : "the file starts with the byte-order mark of "
                + charset
                + ", but is damaged or cut short";
    return List.of(
        Diagnostic.error(
                Problem.UNEXPECTED_CHARACTER,
                source,
                new Span(offset, offset + 1),
                "the byte 0x" + culprit + " is not valid " + charset + " here")
            .with(new Diagnostic.Help(help)));
  }
}

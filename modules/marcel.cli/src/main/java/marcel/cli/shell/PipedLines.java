package marcel.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.shell.LineSource;

/**
 * The lines of a stream. It takes no byte beyond a line, so running code can read those that
 * follow, and never waits for more, so a program can wait for each answer.
 */
public final class PipedLines implements LineSource {
  private static final int MOST_BYTES_AHEAD = 8192;

  private final InputStream stream;

  public PipedLines(InputStream stream) {
    this.stream = stream;
  }

  @Override
  public Optional<String> read() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = stream.read();
    if (next < 0) {
      return Optional.empty();
    }
    for (; next >= 0 && next != '\n'; next = stream.read()) {
      line.write(next);
    }
    String text = line.toString(UTF_8);
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    return Optional.of(text.substring(start, text.length() - (text.endsWith("\r") ? 1 : 0)));
  }

  @Override
  public Optional<String> peek() throws IOException {
    if (!stream.markSupported()) {
      return Optional.empty();
    }
    ByteArrayOutputStream ahead = new ByteArrayOutputStream();
    int ready = Math.min(stream.available(), MOST_BYTES_AHEAD);
    stream.mark(MOST_BYTES_AHEAD);
    for (int i = 0; i < ready; i++) {
      int next = stream.read();
      if (next < 0 || (next == '\n' && holdsCode(ahead.toString(UTF_8)))) {
        break;
      }
      ahead.write(next);
    }
    stream.reset();
    return Optional.of(ahead.toString(UTF_8)).filter(PipedLines::holdsCode);
  }

  private static boolean holdsCode(String text) {
    return Lexer.lex(Source.of("", text + "*/")).artifact().all().stream()
        .anyMatch(token -> !token.kind().isTrivia() && token.span().start() < text.length());
  }

  @Override
  public boolean takeBack(String unfinished) {
    return false;
  }
}

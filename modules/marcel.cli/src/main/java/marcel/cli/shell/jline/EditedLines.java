package marcel.cli.shell.jline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import marcel.cli.shell.StreamScreen;
import marcel.shell.LineSource;
import marcel.shell.Shell;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;

/** What a person types, with JLine's editing. An input of several lines is edited as a whole. */
public final class EditedLines implements LineSource, AutoCloseable {
  private static final int HISTORY_ENTRIES = 5000;

  private final Terminal terminal;
  private final Shell shell;
  private final Highlighting highlighting = new Highlighting();
  private final LineReader reader;
  private String draft = "";

  private EditedLines(Terminal terminal, Shell shell, StreamScreen screen, Path history) {
    this.terminal = terminal;
    this.shell = shell;
    EnterAndTab enterAndTab = new EnterAndTab(shell);
    reader =
        LineReaderBuilder.builder()
            .appName("marshell")
            .terminal(terminal)
            .parser(enterAndTab)
            .completer(enterAndTab)
            .highlighter(highlighting)
            .option(LineReader.Option.DISABLE_HIGHLIGHTER, !screen.hasColor())
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.AUTO_FRESH_LINE, true)
            .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
            .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
            .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_ENTRIES)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .build();
    if (HistoryFile.prepare(history)) {
      reader.setVariable(LineReader.HISTORY_FILE, history);
    } else {
      screen.note("cannot write " + history + ", so the history will not be kept");
    }
    indentWithTab();
    // While a line is read, JLine has a handler of its own.
    terminal.handle(Terminal.Signal.INT, _ -> shell.interrupt());
  }

  /** {@return the lines of the terminal that this process runs in} */
  public static EditedLines ofSystem(Shell shell, StreamScreen screen, Path history)
      throws IOException {
    // Linking foreign functions takes longer than the rest of the start. Without a place for its
    // native library, JLine falls back on running stty.
    Terminal terminal =
        TerminalBuilder.builder().system(true).ffm(false).dumb(true).graphemeCluster(false).build();
    return new EditedLines(terminal, shell, screen, history);
  }

  /** {@return the lines of an imagined terminal, to which {@code keys} are typed} */
  public static EditedLines ofKeys(
      InputStream keys, OutputStream display, Shell shell, StreamScreen screen, Path history)
      throws IOException {
    Terminal terminal = new DumbTerminal("marshell", "xterm-256color", keys, display, UTF_8);
    terminal.setSize(Size.of(100, 30));
    return new EditedLines(terminal, shell, screen, history);
  }

  /** A terminal that does not mark what is pasted sends a block's indentation as keys. */
  private void indentWithTab() {
    Widget completion =
        Objects.requireNonNull(reader.getWidgets().get(LineReader.EXPAND_OR_COMPLETE));
    reader
        .getWidgets()
        .put(
            LineReader.EXPAND_OR_COMPLETE,
            () -> {
              String typed = reader.getBuffer().upToCursor();
              if (!typed.substring(typed.lastIndexOf('\n') + 1).isBlank()) {
                return completion.apply();
              }
              reader.getBuffer().write("  ");
              return true;
            });
  }

  @Override
  public Optional<String> read() {
    while (true) {
      highlighting.mark(shell.session().definedNames());
      String hint = shell.hint().replace("%", "%%");
      String end = (hint.isEmpty() ? "" : " " + hint) + "> ";
      // The number of the line within the input, padded with zeros to the first prompt's width.
      reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, "marshell:%P0%N" + end);
      String start = draft;
      draft = "";
      try {
        return Optional.of(reader.readLine("marshell:000" + end, null, start));
      } catch (UserInterruptException _) {
        // Ctrl-C drops the input.
      } catch (EndOfFileException _) {
        return Optional.empty();
      }
    }
  }

  @Override
  public Optional<String> peek() {
    return Optional.empty();
  }

  @Override
  public boolean takeBack(String unfinished) {
    draft = unfinished + "\n";
    return true;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}

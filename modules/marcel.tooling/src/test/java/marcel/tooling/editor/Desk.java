package marcel.tooling.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** An open text, in which {@code ‸} marks the caret, in a folder of files that are not open. */
final class Desk {
  private static final Workspace WORKSPACE =
      new Workspace(_ -> new Diagnosed<>(List.of(), List.of()), false, List.of(), false);

  final Workspace workspace = WORKSPACE;
  final Source source;
  final int caret;
  final Buffers buffers;
  final CheckedFile checked;

  Desk(String marked) {
    this("Untitled", marked);
  }

  Desk(Path file, String marked) {
    this(file.toString(), marked);
  }

  private Desk(String name, String marked) {
    source = Source.of(name, marked.replace("‸", ""));
    caret = marked.indexOf('‸');
    buffers = Buffers.NONE.with(source);
    checked = workspace.check(buffers, source);
  }

  Rename rename(String newName) throws RenameRefusal {
    return Rename.of(workspace, buffers, checked, caret, newName);
  }

  /** {@return the new text of each file that the edits touch, by its name} */
  static Map<String, String> apply(List<Edit> edits) {
    Map<String, String> texts = new TreeMap<>();
    for (Edit edit : edits.reversed()) {
      Source file = edit.place().source();
      Span span = edit.place().span();
      String text = texts.getOrDefault(file.fileName(), file.text());
      texts.put(
          file.fileName(),
          text.substring(0, span.start()) + edit.replacement() + text.substring(span.end()));
    }
    return texts;
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}

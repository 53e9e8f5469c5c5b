package marcel.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.editor.Edit;
import marcel.tooling.editor.Rename;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Edits in the protocol's forms. */
final class ProtocolEdits {
  private ProtocolEdits() {}

  static WorkspaceEdit of(
      List<Edit> edits, Optional<Rename.Move> move, Documents documents, ClientAbilities client) {
    if (move.isPresent() && !client.movesFiles()) {
      throw refusal(
          move.get().source().fileName()
              + " must be renamed too, which this editor cannot do for a server");
    }
    Map<Source, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (Edit edit : edits) {
      Source source = edit.place().source();
      byFile
          .computeIfAbsent(source, _ -> new ArrayList<>())
          .add(new TextEdit(Positions.of(source, edit.place().span()), edit.replacement()));
    }
    if (!client.versionsEdits()) {
      Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
      byFile.forEach((source, changes) -> byUri.put(documents.uriOf(source), changes));
      return new WorkspaceEdit(byUri);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    byFile.forEach(
        (source, changes) ->
            steps.add(
                Either.forLeft(
                    new TextDocumentEdit(documents.identityOf(source.name()), changes))));
    move.ifPresent(
        file ->
            steps.add(
                Either.forRight(
                    new RenameFile(
                        documents.uriOf(file.source()),
                        documents.identityOf(file.newName()).getUri()))));
    return new WorkspaceEdit(steps);
  }

  /** {@return an edit of the lines from the first that differs to the last; none if none does} */
  static List<TextEdit> between(Source source, String wanted) {
    String text = source.text();
    int first = Arrays.mismatch(text.toCharArray(), wanted.toCharArray());
    if (first < 0) {
      return List.of();
    }
    // Whole lines, so that no position falls inside a CRLF or a surrogate pair.
    int start = source.lineSpan(source.line(first)).start();
    int shared = 0;
    while (shared < Math.min(text.length(), wanted.length()) - first
        && text.charAt(text.length() - 1 - shared) == wanted.charAt(wanted.length() - 1 - shared)) {
      shared++;
    }
    int lineBreak = text.indexOf('\n', text.length() - shared);
    int end = lineBreak < 0 ? text.length() : lineBreak + 1;
    return List.of(
        new TextEdit(
            Positions.of(source, new Span(start, end)),
            wanted.substring(start, wanted.length() - (text.length() - end))));
  }

  static ResponseErrorException refusal(String reason) {
    return Scheduler.failure(ResponseErrorCode.RequestFailed, "Cannot rename: " + reason);
  }
}

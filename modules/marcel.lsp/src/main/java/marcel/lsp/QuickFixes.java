package marcel.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.editor.Edit;
import marcel.tooling.editor.Location;
import marcel.tooling.editor.QuickFix;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Quick fixes in the protocol's two forms. A code action holds its edit. An editor that takes none
 * gets a command, sends it back when the user chooses it, and is then asked to make the edit.
 */
record QuickFixes(ClientAbilities client) {
  private static final String COMMAND = "marcel.applyFix";

  boolean areOffered() {
    return client.takesCodeActions() || client.appliesEdits();
  }

  void declareIn(ServerCapabilities can) {
    if (client.takesCodeActions()) {
      can.setCodeActionProvider(
          new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
    } else if (client.appliesEdits()) {
      can.setCodeActionProvider(true);
      can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(COMMAND)));
    }
  }

  Either<Command, CodeAction> offer(QuickFix fix, Documents documents) {
    if (!client.takesCodeActions()) {
      Location place = fix.edit().place();
      TextEdit edit =
          new TextEdit(Positions.of(place.source(), place.span()), fix.edit().replacement());
      return Either.forLeft(
          new Command(
              fix.title(), COMMAND, List.of(documents.identityOf(place.source().name()), edit)));
    }
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(ProtocolAnswers.diagnostic(fix.diagnostic(), documents, client)));
    action.setEdit(workspaceEdit(fix.edit(), documents));
    return Either.forRight(action);
  }

  /**
   * {@return whether a request for these kinds asks for "fix all"} It is too slow to offer unasked.
   */
  boolean wantsFixAll(List<String> kinds) {
    return client.takesCodeActions()
        && (kinds.contains(CodeActionKind.Source) || kinds.contains(CodeActionKind.SourceFixAll));
  }

  /** {@return the action that makes a source its fixed text, unless they are the same} */
  List<Either<Command, CodeAction>> fixAll(Source source, Source fixed, Documents documents) {
    List<Edit> edits = new ArrayList<>();
    for (TextEdit edit : ProtocolEdits.between(source, fixed.text())) {
      Location place = new Location(source, Positions.spanOf(source, edit.getRange()));
      edits.add(new Edit(place, edit.getNewText()));
    }
    CodeAction action = new CodeAction("Fix all errors that have a certain fix");
    action.setKind(CodeActionKind.SourceFixAll);
    action.setEdit(ProtocolEdits.of(edits, Optional.empty(), documents, client));
    return edits.isEmpty() ? List.of() : List.of(Either.forRight(action));
  }

  /** {@return the edit of a command that was {@linkplain #offer offered}} */
  ApplyWorkspaceEditParams editOf(ExecuteCommandParams command, Documents documents) {
    if (!COMMAND.equals(command.getCommand()) || !client.appliesEdits()) {
      throw Scheduler.failure(
          ResponseErrorCode.InvalidParams, "there is no command " + command.getCommand());
    }
    var document = argument(command, 0, VersionedTextDocumentIdentifier.class);
    TextEdit edit = argument(command, 1, TextEdit.class);
    if (document.getUri() == null || edit.getRange() == null || edit.getNewText() == null) {
      throw wrongArguments();
    }
    Optional<Source> source = documents.find(document.getUri());
    if (source.isEmpty()
        || !Objects.equals(
            documents.identityOf(source.get().name()).getVersion(), document.getVersion())) {
      throw Scheduler.failure(
          ResponseErrorCode.ContentModified, document.getUri() + " has changed since");
    }
    Span span = Positions.spanOf(source.get(), edit.getRange());
    return new ApplyWorkspaceEditParams(
        workspaceEdit(new Edit(new Location(source.get(), span), edit.getNewText()), documents));
  }

  private WorkspaceEdit workspaceEdit(Edit edit, Documents documents) {
    return ProtocolEdits.of(List.of(edit), Optional.empty(), documents, client);
  }

  private static <T> T argument(ExecuteCommandParams command, int index, Class<T> type) {
    List<Object> all = Objects.requireNonNullElse(command.getArguments(), List.of());
    if (index >= all.size() || !(all.get(index) instanceof JsonElement json) || json.isJsonNull()) {
      throw wrongArguments();
    }
    try {
      return new Gson().fromJson(json, type);
    } catch (JsonParseException _) {
      throw wrongArguments();
    }
  }

  private static RuntimeException wrongArguments() {
    return Scheduler.failure(
        ResponseErrorCode.InvalidParams, COMMAND + " takes a document and an edit");
  }
}

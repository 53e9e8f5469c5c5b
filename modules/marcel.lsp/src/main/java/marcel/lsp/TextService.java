package marcel.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.Completion;
import marcel.tooling.Formatter;
import marcel.tooling.editor.Edit;
import marcel.tooling.editor.Highlight;
import marcel.tooling.editor.HoverText;
import marcel.tooling.editor.Navigation;
import marcel.tooling.editor.QuickFix;
import marcel.tooling.editor.Rename;
import marcel.tooling.editor.RenameRefusal;
import marcel.tooling.editor.TypeHint;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Each message about a document, as one question to the tooling. */
final class TextService implements TextDocumentService {
  private final Supplier<Session> session;

  TextService(Supplier<Session> session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams parameters) {
    TextDocumentItem item = parameters.getTextDocument();
    session
        .get()
        .update(item.getUri(), all -> all.with(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams parameters) {
    VersionedTextDocumentIdentifier document = parameters.getTextDocument();
    session
        .get()
        .update(document.getUri(), all -> all.changing(document, parameters.getContentChanges()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams parameters) {
    String uri = parameters.getTextDocument().getUri();
    session.get().update(uri, all -> all.without(uri));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams parameters) {
    session.get().noteChangeOnDisk();
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(
      CodeActionParams parameters) {
    Session current = session.get();
    List<String> kinds =
        Optional.ofNullable(parameters.getContext()).map(it -> it.getOnly()).orElse(List.of());
    QuickFixes fixes = new QuickFixes(current.abilities());
    boolean wantsQuick =
        fixes.areOffered() && (kinds.isEmpty() || kinds.contains(CodeActionKind.QuickFix));
    if (!wantsQuick && !fixes.wantsFixAll(kinds)) {
      return CompletableFuture.completedFuture(List.of());
    }
    return current.ask(
        parameters.getTextDocument(),
        asked -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          if (wantsQuick) {
            Span range = Positions.spanOf(asked.source(), parameters.getRange());
            QuickFix.in(asked.checked(), range)
                .forEach(fix -> actions.add(fixes.offer(fix, asked.documents())));
          }
          if (fixes.wantsFixAll(kinds)) {
            Source fixed = asked.workspace().fixAll(asked.buffers(), asked.source(), false);
            actions.addAll(fixes.fixAll(asked.source(), fixed, asked.documents()));
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams parameters) {
    return session
        .get()
        .askEvenIfStale(
            parameters.getTextDocument(),
            asked -> {
              int offset = asked.offsetOf(parameters.getPosition());
              Completion found =
                  asked.workspace().complete(asked.buffers(), asked.source(), offset);
              return Either.forRight(ProtocolAnswers.completions(found, asked.source(), offset));
            });
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams parameters) {
    Session current = session.get();
    return current.<@Nullable Hover>ask(
        parameters.getTextDocument(),
        asked ->
            HoverText.at(asked.checked(), asked.offsetOf(parameters.getPosition()))
                .map(found -> ProtocolAnswers.hover(found, asked.source(), current.abilities()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams parameters) {
    Session current = session.get();
    return current.<@Nullable SignatureHelp>askEvenIfStale(
        parameters.getTextDocument(),
        asked ->
            asked
                .workspace()
                .helpWithCall(
                    asked.buffers(), asked.source(), asked.offsetOf(parameters.getPosition()))
                .map(help -> ProtocolAnswers.signatures(help, current.abilities()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked ->
                Either.forLeft(
                    ProtocolAnswers.locations(
                        Navigation.definitions(
                            asked.checked(), asked.offsetOf(parameters.getPosition())),
                        asked.documents())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked ->
                ProtocolAnswers.locations(
                    Navigation.references(
                        asked.workspace(),
                        asked.buffers(),
                        asked.checked(),
                        asked.offsetOf(parameters.getPosition()),
                        parameters.getContext() != null
                            && parameters.getContext().isIncludeDeclaration()),
                    asked.documents()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked -> {
              try {
                Span name =
                    Rename.prepare(asked.checked(), asked.offsetOf(parameters.getPosition()))
                        .span();
                return Either3.forFirst(Positions.of(asked.source(), name));
              } catch (RenameRefusal refusal) {
                throw ProtocolEdits.refusal(String.valueOf(refusal.getMessage()));
              }
            });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams parameters) {
    Session current = session.get();
    return current.ask(
        parameters.getTextDocument(),
        asked -> {
          try {
            Rename rename =
                Rename.of(
                    asked.workspace(),
                    asked.buffers(),
                    asked.checked(),
                    asked.offsetOf(parameters.getPosition()),
                    Required.parameter("newName", parameters.getNewName()));
            // A change to any buffer may have added a use.
            asked.buffers().open().forEach(source -> current.requireUnchanged(asked, source));
            for (Edit edit : rename.edits()) {
              current.requireUnchanged(asked, edit.place().source());
            }
            return ProtocolEdits.of(
                rename.edits(), rename.move(), asked.documents(), current.abilities());
          } catch (RenameRefusal refusal) {
            throw ProtocolEdits.refusal(String.valueOf(refusal.getMessage()));
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams parameters) {
    Session current = session.get();
    return current.ask(
        parameters.getTextDocument(),
        asked ->
            new DocumentSymbols(
                    asked.source(), parameters.getTextDocument().getUri(), current.abilities())
                .all());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked -> TokenEncoding.of(Highlight.in(asked.checked()), asked.source()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked ->
                TypeHint.in(
                        asked.checked(), Positions.spanOf(asked.source(), parameters.getRange()))
                    .stream()
                    .map(hint -> ProtocolAnswers.inlay(hint, asked.source()))
                    .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(
      DocumentFormattingParams parameters) {
    return session
        .get()
        .ask(
            parameters.getTextDocument(),
            asked ->
                ProtocolEdits.between(asked.source(), Formatter.format(asked.source()).artifact()));
  }
}

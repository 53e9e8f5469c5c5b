package marcel.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor has said that it can do. What it has not mentioned, it cannot. */
final class ClientAbilities {
  private final Optional<WorkspaceClientCapabilities> workspace;
  private final Optional<TextDocumentClientCapabilities> text;

  ClientAbilities(@Nullable ClientCapabilities declared) {
    workspace = Optional.ofNullable(declared).map(ClientCapabilities::getWorkspace);
    text = Optional.ofNullable(declared).map(ClientCapabilities::getTextDocument);
  }

  boolean appliesEdits() {
    return workspace.map(it -> it.getApplyEdit()).orElse(false);
  }

  boolean versionsEdits() {
    return movesFiles() || edits().map(it -> it.getDocumentChanges()).orElse(false);
  }

  boolean movesFiles() {
    return edits()
        .map(it -> it.getResourceOperations())
        .orElse(List.of())
        .contains(ResourceOperationKind.Rename);
  }

  boolean watchesFiles() {
    return workspace
        .map(it -> it.getDidChangeWatchedFiles())
        .map(it -> it.getDynamicRegistration())
        .orElse(false);
  }

  boolean preparesRename() {
    return text.map(it -> it.getRename()).map(it -> it.getPrepareSupport()).orElse(false);
  }

  boolean nestsSymbols() {
    return text.map(it -> it.getDocumentSymbol())
        .map(it -> it.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  /**
   * An editor that lists its kinds promises to bear any other. One that does not has the oldest.
   */
  boolean takesAnySymbolKind() {
    return text.map(it -> it.getDocumentSymbol())
        .map(it -> it.getSymbolKind())
        .map(it -> it.getValueSet())
        .isPresent();
  }

  boolean takesLabelOffsets() {
    return signatures()
        .map(it -> it.getParameterInformation())
        .map(it -> it.getLabelOffsetSupport())
        .orElse(false);
  }

  boolean marksParameterOfEachSignature() {
    return signatures().map(it -> it.getActiveParameterSupport()).orElse(false);
  }

  /** The formats are listed in the order of preference. */
  boolean prefersMarkdownOnHover() {
    return text.map(it -> it.getHover()).map(it -> it.getContentFormat()).orElse(List.of()).stream()
        .filter(kind -> MarkupKind.MARKDOWN.equals(kind) || MarkupKind.PLAINTEXT.equals(kind))
        .findFirst()
        .equals(Optional.of(MarkupKind.MARKDOWN));
  }

  boolean takesCodeActions() {
    return text.map(it -> it.getCodeAction())
        .map(it -> it.getCodeActionLiteralSupport())
        .isPresent();
  }

  boolean showsRelatedPlaces() {
    return text.map(it -> it.getPublishDiagnostics())
        .map(it -> it.getRelatedInformation())
        .orElse(false);
  }

  private Optional<WorkspaceEditCapabilities> edits() {
    return workspace.map(it -> it.getWorkspaceEdit());
  }

  private Optional<SignatureInformationCapabilities> signatures() {
    return text.map(it -> it.getSignatureHelp()).map(it -> it.getSignatureInformation());
  }
}

package marcel.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * What the editor said at the start: the user's options, and what it can do itself.
 *
 * @param classPath the option {@code classPath}
 * @param runsTransformations the option {@code transformations}
 */
record Settings(
    List<Path> classPath,
    boolean runsTransformations,
    boolean versionsEdits,
    boolean movesFiles,
    boolean watchesFiles,
    boolean preparesRename,
    boolean nestsSymbols,
    boolean takesLabelOffsets) {

  static Settings of(InitializeParams parameters) {
    JsonObject options =
        parameters.getInitializationOptions() instanceof JsonObject given
            ? given
            : new JsonObject();
    Optional<ClientCapabilities> can = Optional.ofNullable(parameters.getCapabilities());
    Optional<WorkspaceClientCapabilities> workspace = can.map(ClientCapabilities::getWorkspace);
    Optional<TextDocumentClientCapabilities> text = can.map(ClientCapabilities::getTextDocument);
    Optional<WorkspaceEditCapabilities> edits =
        workspace.map(WorkspaceClientCapabilities::getWorkspaceEdit);
    boolean movesFiles =
        edits
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .orElse(List.of())
            .contains(ResourceOperationKind.Rename);
    return new Settings(
        classPath(options.get("classPath"), rootOf(parameters)),
        new JsonPrimitive(true).equals(options.get("transformations")),
        movesFiles || edits.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false),
        movesFiles,
        workspace
            .map(it -> it.getDidChangeWatchedFiles())
            .map(it -> it.getDynamicRegistration())
            .orElse(false),
        text.map(it -> it.getRename()).map(it -> it.getPrepareSupport()).orElse(false),
        text.map(it -> it.getDocumentSymbol())
            .map(it -> it.getHierarchicalDocumentSymbolSupport())
            .orElse(false),
        text.map(it -> it.getSignatureHelp())
            .map(it -> it.getSignatureInformation())
            .map(it -> it.getParameterInformation())
            .map(it -> it.getLabelOffsetSupport())
            .orElse(false));
  }

  @SuppressWarnings("deprecation") // Some clients still send only rootUri.
  private static Path rootOf(InitializeParams parameters) {
    List<WorkspaceFolder> folders = parameters.getWorkspaceFolders();
    String root =
        folders == null || folders.isEmpty()
            ? parameters.getRootUri()
            : folders.getFirst().getUri();
    return Optional.ofNullable(root)
        .flatMap(Documents::pathOf)
        .orElse(Path.of("").toAbsolutePath());
  }

  private static List<Path> classPath(@Nullable JsonElement option, Path root) {
    // Lua has one value for an empty list and an empty object.
    if (option == null || option.isJsonNull() || option.equals(new JsonObject())) {
      return List.of();
    }
    try {
      return option.getAsJsonArray().asList().stream()
          .map(entry -> root.resolve(entry.getAsString()))
          .toList();
    } catch (IllegalStateException | UnsupportedOperationException | InvalidPathException _) {
      throw Scheduler.failure(
          ResponseErrorCode.InvalidParams,
          "the option 'classPath' must be a list of paths, not " + option);
    }
  }
}

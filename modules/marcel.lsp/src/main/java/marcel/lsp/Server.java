package marcel.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import marcel.dependencies.Home;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageClientAware;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of a connection, and what the server says that it can do. */
final class Server implements LanguageServer, LanguageClientAware {
  private final Home home;
  private final IntConsumer exit;
  private final TextService texts = new TextService(this::session);
  private @Nullable LanguageClient client;
  private volatile @Nullable Session session;
  private volatile boolean isShutDown;

  Server(Home home, IntConsumer exit) {
    this.home = home;
    this.exit = exit;
  }

  @Override
  public void connect(LanguageClient client) {
    this.client = client;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams parameters) {
    if (session != null) {
      throw Scheduler.failure(
          ResponseErrorCode.InvalidRequest, "the server is initialized already");
    }
    session = new Session(Objects.requireNonNull(client), Settings.of(parameters), home);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(session.settings()), new ServerInfo("marcel-lsp")));
  }

  private static ServerCapabilities capabilities(Settings settings) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(sync);
    can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    can.setCompletionProvider(new CompletionOptions(false, List.of(".", "@")));
    can.setHoverProvider(true);
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(":")));
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    if (settings.preparesRename()) {
      can.setRenameProvider(new RenameOptions(true));
    } else {
      can.setRenameProvider(true);
    }
    can.setDocumentSymbolProvider(true);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(TokenEncoding.legend(), true));
    can.setDocumentFormattingProvider(true);
    return can;
  }

  @Override
  public void initialized(InitializedParams parameters) {
    session().watchFiles();
  }

  private Session session() {
    Session current = session;
    if (current == null) {
      throw Scheduler.failure(
          ResponseErrorCode.ServerNotInitialized, "'initialize' must come first");
    }
    if (isShutDown) {
      throw Scheduler.failure(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    return current;
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    Session last = session();
    isShutDown = true;
    return last.close();
  }

  @Override
  public void exit() {
    exit.accept(isShutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams parameters) {
        // The settings are those of 'initialize'.
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams parameters) {
        session().noteChangeOnDisk();
      }
    };
  }

  @Override
  public void setTrace(SetTraceParams parameters) {
    // Editors send this unasked, and LSP4J's default is to throw.
  }
}

package marcel.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import marcel.dependencies.Home;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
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
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageClientAware;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of a connection, and what the server says that it can do. */
final class Server implements LanguageServer, LanguageClientAware, Endpoint {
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
    if (parameters.getProcessId() != null) {
      endWith(parameters.getProcessId());
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(session.abilities()), new ServerInfo("marcel-lsp")));
  }

  /** The end of the input is not enough: a child of the editor may hold that pipe open. */
  void endWith(long editorProcess) {
    Runnable end =
        () -> {
          System.err.println("marcel-lsp: the editor's process " + editorProcess + " is gone");
          exit();
        };
    ProcessHandle.of(editorProcess)
        .ifPresentOrElse(
            editor -> {
              var _ = editor.onExit().thenRun(end);
            },
            end);
  }

  private static ServerCapabilities capabilities(ClientAbilities client) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(sync);
    new QuickFixes(client).declareIn(can);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".", "@")));
    can.setHoverProvider(true);
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(":")));
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    if (client.preparesRename()) {
      can.setRenameProvider(new RenameOptions(true));
    } else {
      can.setRenameProvider(true);
    }
    can.setDocumentSymbolProvider(true);
    can.setInlayHintProvider(true);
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

  /** {@return the answer to a request that has thrown} */
  ResponseError errorFor(Throwable failure) {
    return isUnimplemented(failure)
        ? unsupported()
        : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  /** Gets the requests that LSP4J does not know. It would answer those under "$/" with null. */
  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameters) {
    throw new ResponseErrorException(unsupported());
  }

  @Override
  public void notify(String method, @Nullable Object parameters) {
    // The protocol lets a server ignore a notification that it does not know.
  }

  private ResponseError unsupported() {
    try {
      // Before the start and after the end, no request is in order.
      session();
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "the server does not support this request", null);
    } catch (ResponseErrorException outOfTurn) {
      return outOfTurn.getResponseError();
    }
  }

  /** LSP4J has a method for every request of the protocol, which throws unless it is overridden. */
  private static boolean isUnimplemented(Throwable failure) {
    if (failure.getCause() != null) {
      return isUnimplemented(failure.getCause());
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return failure instanceof UnsupportedOperationException
        && frames.length > 0
        && frames[0].getClassName().startsWith(LanguageServer.class.getPackageName());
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
      public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams command) {
        return session().execute(command);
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

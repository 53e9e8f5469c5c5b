package marcel.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Home;
import marcel.dependencies.RequiredLibraries;
import marcel.dependencies.TestLibrary;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.tooling.editor.Buffers;
import marcel.tooling.editor.CheckedFile;
import marcel.tooling.editor.Workspace;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Keeps the documents, and decides which work is still worth doing. */
final class Session {
  /** A question, with the documents as they were when it was asked. */
  record Question(Workspace workspace, Documents documents, Source source) {
    Buffers buffers() {
      return documents.buffers();
    }

    CheckedFile checked() {
      return workspace.check(buffers(), source);
    }

    int offsetOf(Position position) {
      return Positions.offsetOf(source, Required.parameter("position", position));
    }
  }

  private final LanguageClient client;
  private final ClientAbilities abilities;
  private final Scheduler scheduler = new Scheduler();
  private final Workspace workspace;
  private final DiagnosticPublisher publisher;

  /** Written only by the thread that reads messages. */
  private volatile Documents documents = Documents.NONE;

  Session(LanguageClient client, Settings settings, Home home) {
    this.client = client;
    abilities = settings.client();
    Dumbbell pulled = Dumbbell.offline(home);
    workspace =
        new Workspace(
            files -> {
              Diagnosed<RequiredLibraries> needs = RequiredLibraries.of(files, pulled);
              return new Diagnosed<>(
                  TestLibrary.addedFor(files, needs.artifact().after(settings.classPath())),
                  needs.diagnostics());
            },
            settings.runsTransformations(),
            settings.transformationFiles(),
            settings.isStrict());
    publisher = new DiagnosticPublisher(client, abilities, workspace);
  }

  ClientAbilities abilities() {
    return abilities;
  }

  /** Changes one document. Its diagnostics come first, since the user is looking at it. */
  void update(String uri, UnaryOperator<Documents> change) {
    Documents changed = change.apply(documents);
    documents = changed;
    scheduler.run(() -> publisher.publish(changed, changed.find(uri), () -> isCurrent(changed)));
  }

  void noteChangeOnDisk() {
    Documents now = documents;
    scheduler.run(
        () -> {
          workspace.forget();
          publisher.publish(now, Optional.empty(), () -> isCurrent(now));
        });
  }

  @SuppressWarnings("ReferenceEquality") // Each change makes a new one, and schedules its own work.
  private boolean isCurrent(Documents asked) {
    return asked == documents;
  }

  /** Asks about a document, unless it changes first: the answer's positions would be wrong. */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      TextDocumentIdentifier document, Function<Question, T> work) {
    return askEvenIfStale(
        document,
        question -> {
          requireUnchanged(question, question.source());
          T answer = work.apply(question);
          requireUnchanged(question, question.source());
          return answer;
        });
  }

  /** For answers that an editor adapts to what was typed since, and cancels if it cannot. */
  <T extends @Nullable Object> CompletableFuture<T> askEvenIfStale(
      TextDocumentIdentifier document, Function<Question, T> work) {
    Documents now = documents;
    String uri = Required.parameter("uri", Required.parameter("textDocument", document).getUri());
    Source source =
        now.find(uri)
            .orElseThrow(
                () -> Scheduler.failure(ResponseErrorCode.InvalidParams, uri + " is not open"));
    return scheduler.answer(() -> work.apply(new Question(workspace, now, source)));
  }

  void requireUnchanged(Question question, Source source) {
    if (!documents
        .buffers()
        .opened(source.name())
        .equals(question.buffers().opened(source.name()))) {
      throw Scheduler.failure(
          ResponseErrorCode.ContentModified, source.fileName() + " has changed since");
    }
  }

  /** {@return null, once the editor has been through the command's edit} */
  CompletableFuture<@Nullable Object> execute(ExecuteCommandParams command) {
    return client
        .applyEdit(new QuickFixes(abilities).editOf(command, documents))
        .<@Nullable Object>thenApply(_ -> null);
  }

  /** Asks the editor to tell of siblings that other programs change. */
  void watchFiles() {
    if (abilities.watchesFiles()) {
      var watchers = List.of(new FileSystemWatcher(Either.forLeft("**/*.mcl")));
      var _ =
          client.registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "sources",
                          "workspace/didChangeWatchedFiles",
                          new DidChangeWatchedFilesRegistrationOptions(watchers)))));
    }
  }

  /** {@return null, once every earlier question has its answer} */
  CompletableFuture<@Nullable Object> close() {
    return scheduler.<@Nullable Object>answer(
        () -> {
          workspace.close();
          return null;
        });
  }
}

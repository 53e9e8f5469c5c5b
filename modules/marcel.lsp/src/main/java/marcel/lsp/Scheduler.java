package marcel.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work at a time, in order, and none that was cancelled while it waited. */
final class Scheduler {
  /** Tools walk trees as deep as the parser allows. */
  private static final long STACK_BYTES = 256 << 20;

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("marcel-lsp").daemon().stackSize(STACK_BYTES).factory());

  <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    run(
        () -> {
          if (answer.isCancelled()) {
            return;
          }
          try {
            answer.complete(work.get());
          } catch (RuntimeException | Error failure) {
            // LSP4J logs it, and tells the editor, which would otherwise wait for ever.
            answer.completeExceptionally(failure);
          }
        });
    return answer;
  }

  void run(Runnable work) {
    worker.execute(work);
  }

  static ResponseErrorException failure(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}

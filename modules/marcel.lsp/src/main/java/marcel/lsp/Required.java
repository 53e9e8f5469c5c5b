package marcel.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code InvalidParams} where a request lacks what the server must read. LSP4J's validator
 * would also refuse those that lack only what the server ignores, such as formatting options.
 */
final class Required {
  private Required() {}

  static <T> T parameter(String name, @Nullable T value) {
    if (value == null) {
      throw Scheduler.failure(ResponseErrorCode.InvalidParams, lacking(name));
    }
    return value;
  }

  /** {@return a consumer that passes on every message, except a request that needs parameters} */
  static MessageConsumer parameters(MessageConsumer next) {
    return message -> {
      if (message instanceof RequestMessage request
          && request.getParams() == null
          && takesParameters(request.getMethod())) {
        throw new MessageIssueException(
            message,
            new MessageIssue(lacking("params"), ResponseErrorCode.InvalidParams.getValue()));
      }
      next.consume(message);
    };
  }

  private static boolean takesParameters(String method) {
    return method.startsWith("textDocument/")
        || method.equals("initialize")
        || method.equals("workspace/executeCommand");
  }

  private static String lacking(String name) {
    return "the request has no '" + name + "'";
  }
}

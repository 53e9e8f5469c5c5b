package marcel.lsp;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import marcel.dependencies.Home;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves one editor over standard input and output. */
public final class MarcelLsp {
  private static final String USAGE =
      """
      Usage: marcel-lsp [--stdio] [--clientProcessId=PID]
      The language server for Marcel. An editor starts it, and speaks the Language Server Protocol
      on its standard input and output.
      """;

  private static final String PROCESS_OPTION = "--clientProcessId";

  private MarcelLsp() {}

  /** Exits with 0 if the editor asked for a shutdown first, as the protocol says, else with 1. */
  public static void main(String[] arguments) throws InterruptedException {
    for (String argument : arguments) {
      if (argument.equals("--help") || argument.equals("-h")) {
        System.out.print(USAGE);
        return;
      }
      // Clients add these of their own accord.
      if (!argument.equals("--stdio") && !argument.startsWith(PROCESS_OPTION)) {
        System.err.print("marcel-lsp: unknown argument '" + argument + "'\n" + USAGE);
        System.exit(2);
      }
    }
    InputStream in = System.in;
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // A transformation that prints or reads must not touch the protocol's streams.
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());

    Server server = new Server(new Home(System.getenv()), System::exit);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .wrapMessages(Required::parameters)
            .setExceptionHandler(server::errorFor)
            .create();
    server.connect(launcher.getRemoteProxy());
    for (String argument : arguments) {
      if (argument.matches(PROCESS_OPTION + "=\\d{1,18}")) {
        server.endWith(Long.parseLong(argument.substring(argument.indexOf('=') + 1)));
      }
    }
    try {
      launcher.startListening().get();
    } catch (ExecutionException e) {
      System.err.println("marcel-lsp: the connection failed: " + e.getCause());
    }
    server.exit();
  }
}

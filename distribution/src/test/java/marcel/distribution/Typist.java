package marcel.distribution;

import java.io.IOException;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;

/** Types into {@code marshell} on a real terminal, the only place where it keeps a history. */
final class Typist {
  /** Keys that came before the prompt would go through the terminal's own line editing. */
  private static final String PROGRAM =
      """
      export MARSHELL="$1" SHELL=/bin/sh TERM=xterm-256color NO_COLOR=1 LC_ALL=C.UTF-8
      : >screen
      { until grep -q marshell:000 screen || [ -e ended ]; do sleep 0.1; done; cat keys; } |
        { script -qfec 'stty cols 200 rows 50; "$MARSHELL"' screen; s=$?; : >ended; exit $s; }
      """;

  private Typist() {}

  /** Whether util-linux's {@code script}, which provides the terminal, is installed. */
  static boolean isAvailable(User user) throws IOException, InterruptedException {
    return user.run(user.writeProgram("probe", "script --version")).out().contains("util-linux");
  }

  /** The keys must end the shell. The outcome's output is all that the terminal was sent. */
  static Outcome type(User user, Path marshell, String keys)
      throws IOException, InterruptedException {
    user.write("keys", keys);
    return user.run(user.writeProgram("type", "rm -f ended\n" + PROGRAM), marshell.toString());
  }
}

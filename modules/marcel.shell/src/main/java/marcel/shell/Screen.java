package marcel.shell;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.shell.session.Outcome;

/** Where a shell's answers go. What running code prints does not pass through here. */
public interface Screen {
  /** Shows a line that a command was asked for. */
  void answer(String text);

  /** Ends the answer to {@code :help} with the keys that this screen has. */
  void explainKeys();

  /** Shows a message of the shell's own. */
  void note(String message);

  /** Shows why a command or an input could not be carried out. */
  void refuse(String message);

  void show(List<Diagnostic> diagnostics);

  void show(Outcome outcome);

  /** {@return the status with which the shell ends, unless {@code :exit} gives one} */
  int exitStatus();

  /** {@return whether nobody takes the answers any more, which ends the shell} */
  boolean isClosed();
}

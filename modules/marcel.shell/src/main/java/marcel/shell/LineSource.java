package marcel.shell;

import java.io.IOException;
import java.util.Optional;

/** Where a shell's input comes from. */
public interface LineSource {
  /** {@return one line or several, without the last line break; empty at the end of input} */
  Optional<String> read() throws IOException;

  /** {@return the next lines up to one with code, if they are there already} They stay unread. */
  Optional<String> peek() throws IOException;

  /** {@return whether the reader takes unfinished lines back, to start the next reading with} */
  boolean takeBack(String unfinished);
}

package marcel.data;

import java.io.IOException;

/** The next bytes are not text. Whoever counts the lines catches it, and adds the place. */
public final class UndecodableException extends IOException {
  private static final long serialVersionUID = 1L;

  UndecodableException(String reason) {
    super(reason);
  }
}

package marcel.data;

import java.io.IOException;

/**
 * Where input is malformed.
 *
 * @param name the file's path, or empty
 * @param line from 1, or 0 if it is not known
 * @param column from 1
 */
public record Place(String name, long line, long column) {
  /** {@return the failure to throw} */
  public IOException refuse(String reason) {
    return new IOException(
        (name.isEmpty() ? "" : name + ": ")
            + (line > 0 ? "line " + line + ", column " + column + ": " : "")
            + reason);
  }
}

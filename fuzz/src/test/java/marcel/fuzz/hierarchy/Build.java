package marcel.fuzz.hierarchy;

import java.util.Map;

/** What compiling gave. */
sealed interface Build {
  /** The class files, by binary name. */
  record Classes(Map<String, byte[]> files) implements Build {}

  /** The first error's code, and its whole text. */
  record Refused(String code, String message) implements Build {}
}

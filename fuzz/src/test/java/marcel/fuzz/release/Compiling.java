package marcel.fuzz.release;

import java.nio.file.Path;
import java.util.List;
import java.util.SequencedMap;

/** Some version of the compiler. It speaks in the JDK's types, which all versions share. */
public interface Compiling {
  /** Compiles the texts, each under its file name. */
  Product compile(SequencedMap<String, String> files, List<Path> classPath);
}

package marcel.io.process;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One program of a pipeline: its name and arguments, and where it runs. */
public final class Program {
  private final List<String> words;
  private final @Nullable File directory;
  private final Map<String, String> variables;

  public Program(List<String> words) {
    this(List.copyOf(words), null, Map.of());
  }

  private Program(List<String> words, @Nullable File directory, Map<String, String> variables) {
    this.words = words;
    this.directory = directory;
    this.variables = variables;
  }

  public Program in(File folder) {
    // The system does not take the empty path for the working directory, as Java does.
    return new Program(words, folder.getAbsoluteFile(), variables);
  }

  public Program with(Map<String, String> added) {
    Map<String, String> all = new HashMap<>(variables);
    all.putAll(added);
    return new Program(words, directory, all);
  }

  ProcessBuilder builder() throws IOException {
    // Java's message would read as if the program were missing.
    if (directory != null && !directory.isDirectory()) {
      throw new IOException("Cannot run " + this + ": there is no folder " + directory);
    }
    checkEncodable(words);
    checkEncodable(variables.keySet());
    checkEncodable(variables.values());
    ProcessBuilder builder = new ProcessBuilder(words).directory(directory);
    if (!variables.isEmpty()) {
      builder.environment().putAll(variables);
    }
    return builder;
  }

  /** Java would pass {@code ?} for what the locale lacks, which many programs take for any. */
  private void checkEncodable(Iterable<String> texts) throws IOException {
    String charset = System.getProperty("sun.jnu.encoding");
    if (charset == null || File.separatorChar != '/' || !Charset.isSupported(charset)) {
      return;
    }
    for (String text : texts) {
      if (!Charset.forName(charset).newEncoder().canEncode(text)) {
        throw new IOException(
            "Cannot run "
                + this
                + ": the locale's charset, "
                + charset
                + ", cannot encode an argument or a variable; set LC_ALL to a UTF-8 locale");
      }
    }
  }

  /** Returns the words as one would type them into a shell. */
  @Override
  public String toString() {
    List<String> quoted = new ArrayList<>();
    for (String word : words) {
      quoted.add(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return String.join(" ", quoted);
  }
}

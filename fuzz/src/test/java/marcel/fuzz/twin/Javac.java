package marcel.fuzz.twin;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import marcel.fuzz.memory.MemoryLoader;
import marcel.fuzz.memory.MemoryOutput;

/** Compiles many twins in one run of javac, in memory. */
public final class Javac {
  private static final String IMPORTS =
      """
      import static marcel.fuzz.twin.Budget.*;
      import static marcel.fuzz.twin.Sequences.*;
      import static marcel.fuzz.twin.Decimals.*;
      import java.math.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.regex.Pattern;
      import marcel.fuzz.twin.Ancestor;
      import marcel.fuzz.twin.Mark;
      """;

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = compiler.getStandardFileManager(null, null, null);

  /**
   * The class for each list of members.
   *
   * @throws IllegalArgumentException if javac rejects one, which is the generator's fault
   */
  public List<Class<?>> compile(List<String> twins) {
    Map<String, byte[]> classes = new HashMap<>();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    List<JavaFileObject> sources =
        IntStream.range(0, twins.size()).mapToObj(i -> source(i, twins.get(i))).toList();
    List<String> options =
        List.of(
            "-proc:none",
            "-nowarn",
            "-Xlint:none",
            "-g:none",
            "-XDstringConcat=inline",
            "-cp",
            ownClassPath().toString());
    JavaFileManager output = new MemoryOutput(files, classes);
    if (!compiler.getTask(null, output, errors, options, null, sources).call()) {
      Diagnostic<? extends JavaFileObject> first =
          errors.getDiagnostics().stream()
              .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
              .findFirst()
              .orElseThrow();
      throw new IllegalArgumentException(first.toString());
    }
    ClassLoader loader = new MemoryLoader(classes, Twin.class.getClassLoader());
    return IntStream.range(0, twins.size())
        .<Class<?>>mapToObj(i -> load(loader, "Twin" + i))
        .toList();
  }

  private static JavaFileObject source(int index, String members) {
    String text =
        IMPORTS
            + "public class Twin"
            + index
            + " extends marcel.fuzz.twin.Twin {\n"
            + members
            + "}\n";
    return SimpleJavaFileObject.forSource(URI.create("memory:///Twin" + index + ".java"), text);
  }

  /** Where the classes of this package are. */
  public static Path ownClassPath() {
    try {
      return Path.of(Twin.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> load(ClassLoader loader, String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}

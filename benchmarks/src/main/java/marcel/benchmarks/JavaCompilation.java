package marcel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Runs javac through {@code javax.tools}, from text to bytes in memory as Marcel's compiler does.
 * It is given every help that an embedder could give it: one file manager for all compilations, an
 * empty class path, and no search for annotation processors.
 */
final class JavaCompilation {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);

  JavaCompilation() throws IOException {
    files.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  /** The class files of the source file for {@code className}, by their binary names. */
  Map<String, ByteArrayOutputStream> compile(String className, String text) {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    StringWriter messages = new StringWriter();
    List<JavaFileObject> sources =
        List.of(SimpleJavaFileObject.forSource(URI.create("memory:/" + className + ".java"), text));
    if (!javac
        .getTask(messages, into(classes), null, List.of("-proc:none"), null, sources)
        .call()) {
      throw new IllegalStateException(messages.toString());
    }
    return classes;
  }

  private JavaFileManager into(Map<String, ByteArrayOutputStream> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name + kind.extension), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, _ -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}

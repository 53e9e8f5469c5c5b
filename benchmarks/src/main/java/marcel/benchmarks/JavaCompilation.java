package marcel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import marcel.codegen.CompiledClass;

/**
 * Runs javac through {@code javax.tools}, from text to bytes in memory as Marcel's compiler does.
 * It is given every help that an embedder could give it: one file manager for all compilations, and
 * no search for annotation processors.
 */
final class JavaCompilation {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);

  JavaCompilation(String classPath) {
    List<File> entries =
        Stream.of(classPath.split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(File::new)
            .toList();
    try {
      files.setLocation(StandardLocation.CLASS_PATH, entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class files of the source file for {@code className}. */
  List<CompiledClass> compile(String className, String text) {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    StringWriter messages = new StringWriter();
    List<JavaFileObject> sources =
        List.of(SimpleJavaFileObject.forSource(URI.create("memory:/" + className + ".java"), text));
    if (!javac
        .getTask(messages, into(classes), null, List.of("-proc:none"), null, sources)
        .call()) {
      throw new IllegalStateException(messages.toString());
    }
    return classes.entrySet().stream()
        .map(entry -> CompiledClass.of(entry.getKey(), entry.getValue().toByteArray()))
        .toList();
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

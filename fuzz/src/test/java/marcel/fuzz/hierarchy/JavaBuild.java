package marcel.fuzz.hierarchy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import marcel.fuzz.twin.Javac;

/** Has javac compile texts in memory. */
final class JavaBuild {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = compiler.getStandardFileManager(null, null, null);

  /** Takes each text by the name of its class. */
  Build compile(Map<String, String> texts, List<Path> folders) {
    if (texts.isEmpty()) {
      return new Build.Classes(Map.of());
    }
    StringBuilder classPath = new StringBuilder(Javac.ownClassPath().toString());
    folders.forEach(folder -> classPath.append(File.pathSeparator).append(folder));
    List<String> options =
        List.of("-proc:none", "-g:none", "--limit-modules", "java.base", "-cp", "" + classPath);
    List<JavaFileObject> sources =
        texts.entrySet().stream()
            .map(text -> SimpleJavaFileObject.forSource(uri(text.getKey()), text.getValue()))
            .toList();
    Map<String, byte[]> classes = new HashMap<>();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    var _ = compiler.getTask(null, into(classes), found, options, null, sources).call();
    Optional<Diagnostic<? extends JavaFileObject>> error =
        found.getDiagnostics().stream()
            .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
            .findFirst();
    return error.isPresent()
        ? new Build.Refused(error.get().getCode(), error.get().toString())
        : new Build.Classes(classes);
  }

  private static URI uri(String className) {
    return URI.create("memory:///" + className.replace('.', '/') + ".java");
  }

  private JavaFileManager into(Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(uri(name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}

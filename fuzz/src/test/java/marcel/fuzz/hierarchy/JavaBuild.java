package marcel.fuzz.hierarchy;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import marcel.fuzz.memory.MemoryOutput;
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
    JavaFileManager output = new MemoryOutput(files, classes);
    var _ = compiler.getTask(null, output, found, options, null, sources).call();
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
}

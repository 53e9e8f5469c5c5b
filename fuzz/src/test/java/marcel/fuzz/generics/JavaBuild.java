package marcel.fuzz.generics;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import marcel.fuzz.memory.MemoryOutput;
import marcel.semantic.symbol.KnownType;

/** What javac makes of a batch: the declarations that it accepts, their types and their code. */
final class JavaBuild {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-nowarn", "-XDstringConcat=inline", "-Xmaxerrs", "100000");

  private final Batch batch;
  private final Set<Integer> accepted = new TreeSet<>();
  private final Map<Integer, Map<String, KnownType>> variables = new HashMap<>();
  private final Map<String, byte[]> classes = new HashMap<>();

  JavaBuild(Batch batch) {
    this.batch = batch;
    for (int i = 0; i < batch.declarations().size(); i++) {
      accepted.add(i);
    }
    try {
      boolean isValid = false;
      while (!isValid) {
        isValid = compileOrDropErrors();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Set<Integer> accepted() {
    return accepted;
  }

  /** The types of the variable and the lambda parameters of one declaration. */
  Map<String, KnownType> variables(int index) {
    return variables.get(index);
  }

  Map<String, byte[]> classes() {
    return classes;
  }

  private boolean compileOrDropErrors() throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavaFileObject source =
        SimpleJavaFileObject.forSource(
            URI.create("memory:///Batch.java"), batch.file(accepted).java());
    JavaFileManager output = new MemoryOutput(FILES, classes);
    JavacTask task = (JavacTask) JAVAC.getTask(null, output, found, OPTIONS, null, List.of(source));
    CompilationUnitTree file = task.parse().iterator().next();
    boolean survived = analyze(task);
    List<Diagnostic<? extends JavaFileObject>> errors =
        found.getDiagnostics().stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).toList();
    for (Diagnostic<?> error : errors) {
      int index = batch.indexAt(error.getLineNumber(), Code::java);
      if (index < 0) {
        throw new IllegalStateException("javac rejects a generated class: " + error);
      }
      accepted.remove(index);
    }
    if (survived && errors.isEmpty()) {
      noteVariables(Trees.instance(task), file);
      task.generate();
    }
    return survived && errors.isEmpty();
  }

  /** javac itself crashes on some invalid expressions, which it then has not accepted either. */
  private boolean analyze(JavacTask task) throws IOException {
    List<String> begun = new ArrayList<>();
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE) {
              begun.add(event.getTypeElement().toString());
            }
          }
        });
    try {
      task.analyze();
      return true;
    } catch (IllegalStateException crash) {
      if (!accepted.removeIf(index -> Batch.className(index).equals(begun.getLast()))) {
        throw crash;
      }
      return false;
    }
  }

  private void noteVariables(Trees trees, CompilationUnitTree file) {
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitVariable(VariableTree variable, Void unused) {
        String name = variable.getName().toString();
        if (name.matches("value|(x|" + Expressions.FED_BACK + ")\\d+")) {
          long start = trees.getSourcePositions().getStartPosition(file, variable);
          int index = batch.indexAt(file.getLineMap().getLineNumber(start), Code::java);
          variables
              .computeIfAbsent(index, _ -> new TreeMap<>())
              .put(name, Precision.read(trees.getElement(getCurrentPath()).asType()));
        }
        return super.visitVariable(variable, null);
      }
    }.scan(file, null);
  }
}

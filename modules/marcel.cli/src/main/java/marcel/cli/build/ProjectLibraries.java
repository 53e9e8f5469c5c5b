package marcel.cli.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.cli.cache.CompilationInputs;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.Project;
import marcel.dependencies.BundledSearch;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Progress;
import marcel.dependencies.RequiredLibraries;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** A project's class path: the user's own, then what its files need. Siblings may add to it. */
public final class ProjectLibraries {
  private final Project project;
  private final List<Path> own;
  private final Dumbbell dumbbell;
  private Diagnosed<RequiredLibraries> required;

  /** The bundled libraries that the classes on the class path name. */
  private List<Path> forCompiled = List.of();

  private final Set<List<Source>> programsRead = new HashSet<>();

  ProjectLibraries(Project project, List<Path> own, List<String> repositories, Terminal terminal)
      throws CommandFailure {
    this.project = project;
    this.own = own;
    dumbbell = Dumbbell.online(terminal.home(), repositories, Progress.printedOn(terminal.err()));
    required = read();
  }

  public List<Path> classPath() {
    List<Path> all = required.artifact().after(own);
    all.addAll(forCompiled);
    return all;
  }

  /** Adds what a compilation has turned out to need, and says whether it must be repeated. */
  public boolean growAfter(Diagnosed<?> compilation) throws CommandFailure {
    if (siblingsNeedMore()) {
      forCompiled = List.of();
      return true;
    } else if (!compilation.hasErrors()) {
      return false;
    }
    if (forCompiled.isEmpty()) {
      forCompiled = BundledSearch.of(classPath());
      if (!forCompiled.isEmpty()) {
        return true;
      }
    }
    return project.keepOptionalSiblings();
  }

  private boolean siblingsNeedMore() throws CommandFailure {
    if (programsRead.contains(project.sources())) {
      return false;
    }
    List<Path> before = required.artifact().jars();
    required = read();
    return !required.artifact().jars().equals(before);
  }

  /** {@return the warnings about {@code dumbbell} lines, then these findings} */
  List<Diagnostic> warningsAnd(List<Diagnostic> findings) {
    List<Diagnostic> all = new ArrayList<>(required.diagnostics());
    all.addAll(findings);
    return all;
  }

  void noteIn(CompilationInputs inputs) {
    if (required.artifact().isChanging()) {
      inputs.markIncomplete();
    } else if (!required.artifact().coordinates().isEmpty()) {
      inputs.watch(dumbbell.recordOf(required.artifact().coordinates()));
    }
  }

  /** Without a library, every use of it would be an error too, so nothing more is reported. */
  private Diagnosed<RequiredLibraries> read() throws CommandFailure {
    programsRead.add(project.sources());
    Diagnosed<RequiredLibraries> found = RequiredLibraries.of(project.files(), dumbbell);
    if (found.hasErrors()) {
      throw CommandFailure.rejected(found.diagnostics());
    }
    return found;
  }
}

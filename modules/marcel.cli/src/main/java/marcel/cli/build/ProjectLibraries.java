package marcel.cli.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.cache.Inputs;
import marcel.cli.terminal.Refusal;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.Project;
import marcel.dependencies.CompiledNeeds;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Needs;
import marcel.dependencies.Progress;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;

/** A project's class path: the user's own, then what its files need. Siblings may add to it. */
public final class ProjectLibraries {
  private final Project project;
  private final List<Path> own;
  private final Dumbbell dumbbell;
  private Diagnosed<Needs> needs;
  private List<Path> forCompiled = List.of();
  private int filesRead;

  public ProjectLibraries(Project project, List<Path> own, Build build, Terminal terminal)
      throws Refusal {
    this.project = project;
    this.own = own;
    dumbbell =
        Dumbbell.online(terminal.home(), build.repositories(), Progress.printedOn(terminal.err()));
    needs = read();
  }

  public List<Path> classPath() {
    List<Path> all = needs.artifact().after(own);
    all.addAll(forCompiled);
    return all;
  }

  /** Adds what a compilation has turned out to need, and says whether it must be repeated. */
  public boolean haveChanged(Diagnosed<?> compilation) throws Refusal {
    if (siblingsNeedMore()) {
      forCompiled = List.of();
      return true;
    } else if (!compilation.hasErrors() || !forCompiled.isEmpty()) {
      return false;
    }
    forCompiled = CompiledNeeds.of(classPath());
    return !forCompiled.isEmpty();
  }

  private boolean siblingsNeedMore() throws Refusal {
    if (project.sources().size() == filesRead) {
      return false;
    }
    List<Path> before = needs.artifact().jars();
    needs = read();
    return !needs.artifact().jars().equals(before);
  }

  /** {@return the warnings about {@code dumbbell} lines, then these findings} */
  List<Diagnostic> warningsAnd(List<Diagnostic> findings) {
    List<Diagnostic> all = new ArrayList<>(needs.diagnostics());
    all.addAll(findings);
    return all;
  }

  void noteIn(Inputs inputs) {
    if (needs.artifact().isChanging()) {
      inputs.markIncomplete();
    } else if (!needs.artifact().coordinates().isEmpty()) {
      inputs.watch(dumbbell.recordOf(needs.artifact().coordinates()));
    }
  }

  /** Without a library, every use of it would be an error too, so nothing more is reported. */
  private Diagnosed<Needs> read() throws Refusal {
    filesRead = project.sources().size();
    Diagnosed<Needs> found = Needs.of(project.files(), dumbbell);
    if (found.hasErrors()) {
      throw Refusal.rejected(found.diagnostics());
    }
    return found;
  }
}

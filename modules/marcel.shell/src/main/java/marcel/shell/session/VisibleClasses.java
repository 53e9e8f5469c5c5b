package marcel.shell.session;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.program.StandardLibrary;
import marcel.compiler.program.Toolchain;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;

/**
 * What inputs are compiled against. No class ever changes under its name, so one environment, with
 * the class files that it has read, serves until a library is added.
 */
record VisibleClasses(
    ClassLookup inputs, List<Path> libraries, Toolchain toolchain, Environment environment) {

  static VisibleClasses of(ClassLookup inputs) {
    return of(inputs, ClassLookup.jdk().or(new StandardLibrary()), List.of());
  }

  private static VisibleClasses of(ClassLookup inputs, ClassLookup platform, List<Path> libraries) {
    Toolchain toolchain = Toolchain.keptOpen(platform, libraries);
    Environment environment =
        Environment.of(platform.or(inputs).or(toolchain.libraries())).withoutNotes();
    return new VisibleClasses(inputs, libraries, toolchain, environment.keepingLocals());
  }

  VisibleClasses with(List<Path> more) {
    Set<Path> all = new LinkedHashSet<>(libraries);
    return all.addAll(more) ? of(inputs, toolchain.platform(), List.copyOf(all)) : this;
  }

  boolean has(String binaryName) {
    return inputs.find(binaryName).isPresent() || isInLibrary(binaryName);
  }

  boolean isInLibrary(String binaryName) {
    return toolchain.libraries().find(binaryName).isPresent();
  }
}

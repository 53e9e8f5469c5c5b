package marcel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.codegen.CompiledClass;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Source;

/** Class files of the unnamed package, as the benchmarks' programs give. */
final class ClassFiles {
  private ClassFiles() {}

  /** Throws at an error, since a compiler that gave up early would look fast. */
  static List<CompiledClass> of(Source source) {
    Compilation compilation = Compiler.standard().compile(List.of(source));
    if (compilation.hasErrors()) {
      throw new IllegalStateException(compilation.diagnostics().getFirst().render());
    }
    return compilation.classes();
  }

  static void write(List<CompiledClass> classes, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (CompiledClass compiled : classes) {
      Files.write(folder.resolve(compiled.binaryName() + ".class"), compiled.bytes());
    }
  }
}

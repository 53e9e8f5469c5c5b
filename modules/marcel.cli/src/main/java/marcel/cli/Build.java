package marcel.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/**
 * One compilation as the user worded it.
 *
 * @param file the source file
 * @param classPath the value of each {@code --class-path}
 * @param outputs what to leave in the user's folder
 * @param printsTraces whether a fault of the compiler shows its stack trace
 */
record Build(String file, List<String> classPath, Set<Output> outputs, boolean printsTraces) {
  /** A build with no options. */
  static Build of(String file) {
    return new Build(file, List.of(), Set.of(), false);
  }

  /** Compiles the file, shows its diagnostics and writes the outputs. */
  Program run(Terminal terminal) throws Refusal {
    Path path = terminal.resolve(file);
    Source source = SourceFile.read(file, path);
    List<Path> libraries = ClassPathOption.resolve(classPath, terminal);
    Program program = faults().guard(() -> compile(source, libraries, terminal));
    if (!outputs.isEmpty()) {
      OutputFiles files = new OutputFiles(terminal, path);
      for (Output output : outputs) {
        output.addFiles(program, source, files);
      }
      files.write();
    }
    return program;
  }

  CompilerFaults faults() {
    return new CompilerFaults(file, printsTraces);
  }

  private static Program compile(Source source, List<Path> libraries, Terminal terminal)
      throws Refusal {
    Compilation compilation = Compiler.standard().withClassPath(libraries).compile(List.of(source));
    if (compilation.hasErrors()) {
      throw Refusal.rejected(render(compilation.diagnostics()));
    }
    if (!compilation.diagnostics().isEmpty()) {
      terminal.err().println(render(compilation.diagnostics()));
    }
    return new Program(compilation);
  }

  private static String render(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner(System.lineSeparator());
    for (Diagnostic diagnostic : diagnostics) {
      text.add(diagnostic.render());
    }
    return text.toString();
  }
}

package marcel.fuzz.release;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** Each version loads this class beside its own jars, so it may call only what the release has. */
public final class StandardCompiler implements Compiling {
  private final Compiler compiler = Compiler.standard();

  @Override
  public Product compile(SequencedMap<String, String> files, List<Path> classPath) {
    List<Source> sources =
        files.entrySet().stream().map(file -> Source.of(file.getKey(), file.getValue())).toList();
    Compilation compilation = compiler.withClassPath(classPath).compile(sources);
    Map<String, byte[]> classes = new LinkedHashMap<>();
    compilation.classes().forEach(type -> classes.put(type.binaryName(), type.bytes()));
    return new Product(
        classes,
        compilation.scripts(),
        compilation.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .map(diagnostic -> diagnostic.problem().code())
            .findFirst(),
        compilation.diagnostics().stream().map(Diagnostic::render).collect(joining("\n")));
  }
}

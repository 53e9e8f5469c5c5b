package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.codegen.CompiledClass;
import marcel.lexer.Source;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A library means the same as source and as class files. Each file of {@code src/test/libraries}
 * has three parts between lines of {@code ---}: the library, a script, and what the script prints
 * or else the codes of its findings. A file that starts with {@code //@ options: --strict} is
 * checked strictly.
 */
class LibraryCasesTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/libraries"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void compiledTogetherOrApart(Path file, @TempDir Path classes) throws Exception {
    String[] parts = Files.readString(file).split("\n---\n", -1);
    Source library = Source.of("library.mcl", parts[0]);
    Source script = Source.of("test.mcl", parts[1]);
    Compiler compiler =
        Compiler.standard().withStrict(parts[0].startsWith("//@ options: --strict"));
    List<String> expected = parts[2].lines().toList();
    assertThat(outcome(compiler.compile(List.of(library, script)))).isEqualTo(expected);

    Compilation earlier = compiler.compile(List.of(library));
    assertThat(earlier.diagnostics()).isEmpty();
    for (CompiledClass type : earlier.classes()) {
      Path target = classes.resolve(type.binaryName().replace('.', '/') + ".class");
      Files.createDirectories(target.getParent());
      Files.write(target, type.bytes());
    }
    assertThat(outcome(compiler.withClassPath(List.of(classes)).compile(List.of(script))))
        .isEqualTo(expected);
  }

  private static List<String> outcome(Compilation compilation) throws Exception {
    if (!compilation.diagnostics().isEmpty()) {
      return compilation.diagnostics().stream().map(found -> found.problem().code()).toList();
    }
    Run run = Run.of(compilation);
    return (run.standardOutput() + run.standardError()).lines().toList();
  }
}

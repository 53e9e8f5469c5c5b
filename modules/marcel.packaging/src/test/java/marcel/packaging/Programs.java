package marcel.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** Applications from text, and files from jars. */
final class Programs {
  private static final Compiler COMPILER = Compiler.standard();

  private Programs() {}

  static Application compile(String script, Path... classPath) {
    return compile(List.of(Source.of("app.mcl", script)), classPath);
  }

  static Application compile(List<Source> sources, Path... classPath) {
    Compilation compilation = COMPILER.withClassPath(List.of(classPath)).compile(sources);
    assertThat(compilation.hasErrors())
        .as("%s", compilation.diagnostics().stream().map(Diagnostic::render).toList())
        .isFalse();
    return new Application(
        compilation.classes(),
        sources,
        compilation.scripts().stream().findFirst(),
        List.of(classPath));
  }

  static SortedMap<String, byte[]> unzip(byte[] jar) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return files;
  }
}

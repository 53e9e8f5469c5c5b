package marcel.cli.dump;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import marcel.codegen.CompiledClass;

/** Shows class files with the JDK's {@code javap}, which reads only from disk. */
final class Disassembly {
  private Disassembly() {}

  static String of(List<CompiledClass> classes) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    try {
      ToolProvider javap =
          ToolProvider.findFirst("javap")
              .orElseThrow(() -> new IOException("this JDK has no javap"));
      Path file = Files.createTempFile("marcl", ".class");
      try {
        for (CompiledClass compiled : classes) {
          Files.write(file, compiled.bytes());
          if (javap.run(writer, writer, "-c", "-p", "-constants", file.toString()) != 0) {
            throw new IOException("javap cannot read " + compiled.binaryName());
          }
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot show the bytecode: " + e.getMessage(), e);
    }
    return text.toString();
  }
}

package marcel.cli;

import java.util.SortedMap;
import java.util.TreeMap;
import marcel.codegen.CompiledClass;
import marcel.lexer.Source;

/** A form in which a compiled program is left in the user's folder. */
enum Output {
  /** A file for each class, in its package's folder. */
  CLASSES {
    @Override
    void addFiles(Program program, Source source, OutputFiles files) throws Refusal {
      for (var file : classFiles(program).entrySet()) {
        files.add(file.getKey(), file.getValue());
      }
    }
  },

  /** One jar, named after the source file. */
  JAR {
    @Override
    void addFiles(Program program, Source source, OutputFiles files) throws Refusal {
      String name = source.fileName();
      int dot = name.lastIndexOf('.');
      files.add(
          (dot > 0 ? name.substring(0, dot) : name) + ".jar",
          Jar.of(classFiles(program), program.mainClass()));
    }
  };

  abstract void addFiles(Program program, Source source, OutputFiles files) throws Refusal;

  private static SortedMap<String, byte[]> classFiles(Program program) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (CompiledClass compiled : program.compilation().classes()) {
      files.put(compiled.binaryName().replace('.', '/') + ".class", compiled.bytes());
    }
    return files;
  }
}

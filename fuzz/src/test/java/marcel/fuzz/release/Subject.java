package marcel.fuzz.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import marcel.fuzz.Corpus;
import marcel.fuzz.generator.Program;
import marcel.fuzz.generator.choices.Dialect;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.twin.Javac;

/** A program to give to both versions. */
sealed interface Subject {
  String name();

  String text();

  /** {@code scratch} is a folder for the files that this needs on the way. */
  Product compile(Compiling compiler, Path scratch);

  static List<Subject> cases() {
    List<Subject> cases = new ArrayList<>();
    Corpus.allCases()
        .forEach(
            (path, text) ->
                cases.add(new OneFile("case " + path, path.getFileName().toString(), text)));
    Corpus.libraryCases()
        .forEach(
            (path, text) -> {
              String[] parts = text.split("\n---\n", -1);
              cases.add(new WithLibrary("together " + path, parts[0], parts[1], false));
              cases.add(new WithLibrary("apart " + path, parts[0], parts[1], true));
            });
    return cases;
  }

  static Subject generated(long seed) {
    return new Generated(Program.of(Recipe.of(seed, Dialect.RELEASE)));
  }

  record OneFile(String name, String fileName, String text) implements Subject {
    @Override
    public Product compile(Compiling compiler, Path scratch) {
      return compiler.compile(file(fileName, text), List.of());
    }
  }

  record Generated(Program program) implements Subject {
    @Override
    public String name() {
      return "program " + program.recipe().seed();
    }

    @Override
    public String text() {
      return program.marcel();
    }

    @Override
    public Product compile(Compiling compiler, Path scratch) {
      return compiler.compile(
          file("program.mcl", text()),
          program.needsClassPath() ? List.of(Javac.ownClassPath()) : List.of());
    }
  }

  /** If {@code isApart}, the script sees the library as class files. */
  record WithLibrary(String name, String library, String script, boolean isApart)
      implements Subject {
    @Override
    public String text() {
      return library + "\n---\n" + script;
    }

    @Override
    public Product compile(Compiling compiler, Path scratch) {
      SequencedMap<String, String> files = file("library.mcl", library);
      if (!isApart) {
        files.put("test.mcl", script);
        return compiler.compile(files, List.of());
      }
      Product first = compiler.compile(files, List.of());
      if (first.firstError().isPresent()) {
        return first;
      }
      Product second = compiler.compile(file("test.mcl", script), List.of(write(first, scratch)));
      Map<String, byte[]> classes = new LinkedHashMap<>(first.classes());
      classes.putAll(second.classes());
      return new Product(classes, second.scripts(), second.firstError(), second.diagnostics());
    }

    private static Path write(Product product, Path scratch) {
      try {
        Path folder = Files.createTempDirectory(scratch, "library");
        for (Map.Entry<String, byte[]> type : product.classes().entrySet()) {
          Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
          Files.createDirectories(file.getParent());
          Files.write(file, type.getValue());
        }
        return folder;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static SequencedMap<String, String> file(String name, String text) {
    return new LinkedHashMap<>(Map.of(name, text));
  }
}

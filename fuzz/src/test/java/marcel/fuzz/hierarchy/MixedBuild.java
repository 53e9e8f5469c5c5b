package marcel.fuzz.hierarchy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.fuzz.twin.Javac;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;

/** Compiles a hierarchy with each type in its own language, in a temporary folder. */
final class MixedBuild implements AutoCloseable {
  private static final Compiler STANDARD = Compiler.standard();

  private final Hierarchy hierarchy;
  private final Map<String, String> uses;
  private final Map<String, byte[]> ofTwin;
  private final UnaryOperator<String> edit;
  private final Path folder;
  private final Map<String, byte[]> classes = new HashMap<>();

  /**
   * Prepares one build.
   *
   * @param uses the Marcel texts of the calls and lambdas
   * @param ofTwin has the class files of the Java types
   * @param edit changes each Marcel text, to plant a fault
   */
  MixedBuild(
      Hierarchy hierarchy,
      Map<String, String> uses,
      Map<String, byte[]> ofTwin,
      UnaryOperator<String> edit)
      throws IOException {
    this.hierarchy = hierarchy;
    this.uses = uses;
    this.ofTwin = ofTwin;
    this.edit = edit;
    this.folder = Files.createTempDirectory("hierarchy");
  }

  /** All Marcel source is one program, with the Java types on its class path. */
  Build together() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Declaration type : hierarchy.types()) {
      if (type.isMarcel()) {
        texts.putAll(text(type));
      } else {
        var _ = keep(fromTwin(type));
      }
    }
    texts.putAll(uses);
    return keep(marcel(texts));
  }

  /** Each type sees those before it as class files. */
  Build apart(JavaBuild javac) {
    for (Declaration type : hierarchy.types()) {
      Build step;
      if (type.isMarcel()) {
        step = marcel(text(type));
      } else if (hierarchy.isJavaBelowMarcel(type) && javacCanRead(type)) {
        step = javac.compile(text(type), List.of(folder));
      } else {
        step = fromTwin(type);
      }
      if (keep(step) instanceof Build.Refused refused) {
        return refused;
      }
    }
    return keep(marcel(uses));
  }

  /**
   * javac ignores bridges, so only type arguments can tell it that a method is narrowed. Below a
   * hidden class it adds bridges of its own, which may override an internal method by accident.
   */
  private boolean javacCanRead(Declaration type) {
    return hierarchy
        .ancestry(type)
        .filter(Declaration::isMarcel)
        .allMatch(
            marcel -> marcel.isPublic() && marcel.methods().stream().noneMatch(Method::isBridge));
  }

  private Map<String, String> text(Declaration type) {
    return Map.of(type.qualifiedName(), new Sources(hierarchy, type.language()).of(type));
  }

  private Build fromTwin(Declaration type) {
    return new Build.Classes(Map.of(type.qualifiedName(), ofTwin.get(type.qualifiedName())));
  }

  private Build marcel(Map<String, String> texts) {
    List<Source> sources = new ArrayList<>();
    texts.forEach(
        (name, text) -> sources.add(Source.of(name.replace('.', '/') + ".mcl", edit.apply(text))));
    Compilation compilation =
        STANDARD.withClassPath(List.of(folder, Javac.ownClassPath())).compile(sources);
    for (Diagnostic found : compilation.diagnostics()) {
      // Two kinds of class that lack a body get only a warning.
      if (found.severity() == Diagnostic.Severity.ERROR
          || found.problem() == Problem.LIKELY_MISTAKE) {
        return new Build.Refused(found.problem().code(), found.render());
      }
    }
    Map<String, byte[]> files = new HashMap<>();
    compilation.classes().forEach(type -> files.put(type.binaryName(), type.bytes()));
    return new Build.Classes(files);
  }

  /** {@return all the classes so far, unless this step was refused} */
  private Build keep(Build step) {
    if (!(step instanceof Build.Classes(Map<String, byte[]> files))) {
      return step;
    }
    try {
      for (Map.Entry<String, byte[]> type : files.entrySet()) {
        Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, type.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    classes.putAll(files);
    return new Build.Classes(classes);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}

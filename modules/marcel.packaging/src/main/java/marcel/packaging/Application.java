package marcel.packaging;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.lexer.Source;

/**
 * A program or library that has compiled without errors.
 *
 * @param classes its classes
 * @param sources all the sources that they came from
 * @param mainClass the binary name of the class that {@code java -jar} starts
 * @param classPath the jars and folders that it was compiled against
 */
public record Application(
    List<CompiledClass> classes,
    List<Source> sources,
    Optional<String> mainClass,
    List<Path> classPath) {
  /** Copies the lists. */
  public Application {
    classes = List.copyOf(classes);
    sources = List.copyOf(sources);
    classPath = List.copyOf(classPath);
  }
}

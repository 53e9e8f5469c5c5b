package marcel.maven.worker;

import java.io.Serializable;
import java.util.List;

/**
 * What to compile.
 *
 * @param sources the absolute paths of the source files
 * @param classPath the jars and folders that they see
 * @param dependencies what the pom provides, to which {@code dumbbell} lines are compared
 * @param release the version of Java whose API the sources see
 * @param isStrict whether code that could fail on a null or a cast is an error
 */
public record Job(
    List<String> sources,
    List<String> classPath,
    List<Dependency> dependencies,
    int release,
    boolean isStrict)
    implements Serializable {}

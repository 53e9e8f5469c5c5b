package marcel.maven;

import java.nio.file.Path;
import java.util.List;

/**
 * The main or the test sources of a project.
 *
 * @param sources the folder of the Marcel files
 * @param output the folder of the classes, javac's too
 * @param classPath what the sources see, that folder included
 */
record SourceSet(Path sources, Path output, List<Path> classPath) {}

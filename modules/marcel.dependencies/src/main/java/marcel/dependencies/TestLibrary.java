package marcel.dependencies;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marcel.parser.Cst;

/** JUnit, in {@code lib/junit}. Only test files see it. */
public final class TestLibrary {
  private TestLibrary() {}

  /** {@return whether {@code marcl test} finds a file of this name in a folder} */
  public static boolean isTestFile(String name) {
    return name.endsWith("_test.mcl") || name.endsWith("Test.mcl");
  }

  /** {@return JUnit's jars, and the one that lets a test file use them without imports} */
  public static List<Path> jars() {
    List<Path> jars = new ArrayList<>();
    for (File file : PropertiesFile.filesIn(BundledLibrary.installation().resolve("junit"))) {
      if (file.getName().endsWith(".jar")) {
        jars.add(file.toPath());
      }
    }
    Collections.sort(jars);
    return jars;
  }

  /**
   * {@return the class path on which an editor or {@code marcl fix} checks these files} A project
   * that has a JUnit of its own is tested by its own build, which imports nothing.
   */
  public static List<Path> addedFor(List<Cst.File> files, List<Path> classPath) {
    if (files.stream().noneMatch(file -> isTestFile(file.source().name()))
        || classPath.stream()
            .anyMatch(entry -> BundledLibrary.artifactOf(entry).startsWith("junit"))) {
      return classPath;
    }
    List<Path> all = new ArrayList<>(classPath);
    all.addAll(jars());
    return all;
  }
}

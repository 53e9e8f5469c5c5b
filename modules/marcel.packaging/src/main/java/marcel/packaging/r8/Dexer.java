package marcel.packaging.r8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import marcel.codegen.linkage.ClassLinkage;
import marcel.packaging.contents.Archive;
import marcel.packaging.contents.Libraries;
import marcel.packaging.failure.PackagingException;

/** Translates class files to Android's format, with D8. */
public final class Dexer {
  private static final String ANDROID_11 = "30";

  private Dexer() {}

  /** Translates {@code program}; D8 only looks at {@code surroundings}, for supertypes. */
  public static SortedMap<String, byte[]> dex(Archive program, Archive surroundings)
      throws PackagingException {
    Archive classPath = surroundings.filter(path -> !program.files().containsKey(path));
    try (R8Runner r8 = R8Runner.open()) {
      Path output = r8.file("output.zip");
      r8.compile(
          "D8",
          List.of(
              "--release",
              "--min-api",
              ANDROID_11,
              "--lib",
              R8Runner.JDK,
              "--classpath",
              r8.write("class-path.jar", loadable(classPath)),
              "--output",
              output.toString(),
              r8.write("program.jar", loadable(program))));
      return Libraries.read(List.of(output))
          .getFirst()
          .filter(path -> path.endsWith(".dex"))
          .files();
    } catch (IOException e) {
      throw new PackagingException("cannot write dex files: " + e, e);
    }
  }

  /** D8 ignores paths, so it would take a class's copy in a subfolder for a second definition. */
  private static Archive loadable(Archive program) {
    Archive classes = program.classes();
    return classes.filter(
        path ->
            ClassLinkage.of(classes.files().getOrDefault(path, new byte[0]))
                .map(type -> path.equals(type.name() + ".class"))
                .orElse(!path.startsWith("META-INF/")));
  }
}

package marcel.packaging.r8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import marcel.codegen.outline.Outline;
import marcel.packaging.PackagingException;
import marcel.packaging.contents.Archive;
import marcel.packaging.contents.Libraries;

/** Translates class files to Android's format, with D8. */
public final class Dexer {
  private static final String ANDROID_11 = "30";

  private Dexer() {}

  /** Translates {@code program}; D8 only looks at {@code surroundings}, for supertypes. */
  public static SortedMap<String, byte[]> dex(Archive program, Archive surroundings)
      throws PackagingException {
    Archive classPath = surroundings.filter(path -> !program.files().containsKey(path));
    try (Toolbox toolbox = Toolbox.open()) {
      Path output = toolbox.file("output.zip");
      toolbox.compile(
          "D8",
          List.of(
              "--release",
              "--min-api",
              ANDROID_11,
              "--lib",
              Toolbox.JDK,
              "--classpath",
              toolbox.write("class-path.jar", loadable(classPath)),
              "--output",
              output.toString(),
              toolbox.write("program.jar", loadable(program))));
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
            Outline.of(classes.files().getOrDefault(path, new byte[0]))
                .map(type -> path.equals(type.name() + ".class"))
                .orElse(!path.startsWith("META-INF/")));
  }
}

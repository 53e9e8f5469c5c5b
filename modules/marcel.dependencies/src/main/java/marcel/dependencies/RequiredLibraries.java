package marcel.dependencies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.parser.Cst;

/**
 * What source files add to the class path. Every tool asks here.
 *
 * @param coordinates those of the {@code dumbbell} lines, after any that were pulled earlier
 * @param jars the pulled ones, then the bundled ones, to follow the user's own class path
 * @param isChanging whether another day may give other jars
 */
public record RequiredLibraries(List<Coordinate> coordinates, List<Path> jars, boolean isChanging) {
  /** {@return the needs of files that are compiled together} A failure is an error at its line. */
  public static Diagnosed<RequiredLibraries> of(List<Cst.File> files, Dumbbell dumbbell) {
    return of(List.of(), files, dumbbell);
  }

  /** {@return the same in a shell, where {@code earlier} coordinates are already in use} */
  public static Diagnosed<RequiredLibraries> of(
      List<Coordinate> earlier, List<Cst.File> files, Dumbbell dumbbell) {
    return new LibraryRequest(earlier, files, dumbbell).resolve();
  }

  /** {@return the whole class path} */
  public List<Path> after(List<Path> classPath) {
    List<Path> all = new ArrayList<>(classPath);
    all.addAll(jars);
    return all;
  }
}

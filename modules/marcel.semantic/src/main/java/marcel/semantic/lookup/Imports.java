package marcel.semantic.lookup;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a file brings into scope.
 *
 * @param packageName the file's package, empty for none
 * @param script the file's script class, if it has one
 * @param types the classes that it declares at its top level or imports by name
 * @param failed the names of imports that have been reported as wrong
 * @param wildcardPackages the packages imported whole
 * @param wildcardClasses the classes whose nested classes are all imported
 * @param statics its static imports
 * @param extensions its own extension classes, then those that it imports
 */
public record Imports(
    String packageName,
    @Nullable ClassSymbol script,
    Map<String, ClassSymbol> types,
    Set<String> failed,
    List<String> wildcardPackages,
    List<ClassSymbol> wildcardClasses,
    List<Static> statics,
    List<ClassSymbol> extensions) {

  /** The packages that every file sees. */
  public static final List<String> DEFAULT_PACKAGES =
      List.of(
          "java.lang",
          "java.util",
          "java.io",
          "marcel.lang",
          "marcel.util",
          "marcel.io",
          "marcel.lang.lambda",
          "java.util.regex");

  /**
   * Packages that are tried after everything else, so that they cannot change what a name means.
   */
  public static final List<String> LATER_PACKAGES =
      List.of(
          "java.math",
          "java.time",
          "java.nio.file",
          "java.nio.charset",
          "java.net",
          "java.util.function",
          "java.util.stream",
          "java.util.concurrent",
          "java.util.concurrent.atomic");

  /** The static members of {@code owner} with this name, or all of them. */
  public record Static(ClassSymbol owner, @Nullable String name) {
    public boolean offers(String wanted) {
      return name == null || name.equals(wanted);
    }
  }
}

package marcel.build.jdk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import javax.lang.model.element.TypeElement;

/**
 * Lists the instance methods that the JDK's types have gained since Java 17. A library extension
 * wins over such a method, so that a program means the same on every JDK.
 */
public final class NewerMethods {
  /** The types that the library extends; a method of any other type has no rival. */
  private static final List<Class<?>> EXTENDED_TYPES =
      List.of(
          Iterable.class,
          Map.class,
          CharSequence.class,
          Number.class,
          Character.class,
          File.class,
          Matcher.class);

  private NewerMethods() {}

  /**
   * Writes the list to the file that the one argument names. Every entry stands between two line
   * breaks, so that a reader can search the text without splitting it.
   */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]).toAbsolutePath();
    Files.createDirectories(file.getParent());
    Files.writeString(file, "\n" + String.join("\n", since(17)) + "\n");
  }

  private static SortedSet<String> since(int release) {
    JavaApi current = JavaApi.ofRunningJdk();
    JavaApi older = JavaApi.ofRelease(release);
    SortedSet<String> entries = new TreeSet<>();
    for (TypeElement type : current.exportedTypes()) {
      if (EXTENDED_TYPES.stream().anyMatch(extended -> current.isSubtype(type, extended))) {
        Set<String> known =
            older.find(type.getQualifiedName().toString()).map(older::allMethods).orElse(Set.of());
        for (String method : current.ownMethods(type)) {
          if (!known.contains(method)) {
            entries.add(current.internalName(type) + "." + method);
          }
        }
      }
    }
    return entries;
  }
}

package marcel.packaging.r8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import marcel.packaging.failure.PackagingException;

/** The methods newer than Java 8 that work on Android 11 after D8 has run. */
public final class Backports {
  /**
   * The list for API 30 leaves out what Android 11 has of its own, such as {@code List.of}. That
   * for an old level has both kinds.
   */
  private static final String ANDROID_5 = "21";

  private Backports() {}

  /** Each is spelled as in {@code java/lang/String#repeat(I)Ljava/lang/String;}. */
  public static Set<String> list() throws IOException, PackagingException {
    try (R8Runner r8 = R8Runner.open()) {
      Path output = r8.file("backports.txt");
      r8.list(
          "BackportedMethodList", List.of("--min-api", ANDROID_5, "--output", output.toString()));
      return Set.copyOf(Files.readAllLines(output));
    }
  }
}

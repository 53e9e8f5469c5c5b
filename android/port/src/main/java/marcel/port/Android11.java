package marcel.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import marcel.packaging.contents.Archive;
import marcel.packaging.failure.PackagingException;
import marcel.port.files.Archives;
import marcel.port.files.Layout;
import marcel.port.link.Definitions;
import marcel.port.pack.PlatformPack;

/**
 * Android 11, as code sees it before and after D8.
 *
 * @param signatures what {@link PlatformPack} made
 */
public record Android11(Archive signatures) {
  public static Android11 read() throws PackagingException {
    return new Android11(Archives.read(Layout.PLATFORM));
  }

  /** With those of D8's backports that Java 17 has: the port's class files run there too. */
  public Definitions forClassFiles() {
    return withoutBackports(line -> !line.startsWith(PlatformPack.IN_JAVA_17));
  }

  /** With none of them, since D8 has replaced each call by then. */
  public Definitions onDevice() {
    return withoutBackports(_ -> true);
  }

  private Definitions withoutBackports(Predicate<String> isAbsent) {
    Set<String> absent =
        new String(requireNonNull(signatures.files().get(PlatformPack.BACKPORTED)), UTF_8)
            .lines()
            .filter(isAbsent)
            .map(line -> line.substring(line.indexOf(' ') + 1))
            .collect(Collectors.toSet());
    return Definitions.of(signatures).without(absent::contains);
  }
}

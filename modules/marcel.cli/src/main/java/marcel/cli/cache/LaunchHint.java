package marcel.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.dependencies.BundledJars;

/**
 * Tells the launcher that a script is cached, so that it can choose a start-up cache without the
 * compiler. It must choose before any of our code runs, and with the shell's means alone. So a hint
 * has the script's file name with a suffix for its folder, and these lines, which {@code rerun.sh}
 * reads:
 *
 * <pre>
 * 5f3a…             the build
 * libraries         the start-up cache: this, rerun, or one of the {@link JarCaches}
 * /home/me/a.mcl    the script, and then each other file whose change would undo the hint
 * </pre>
 */
enum LaunchHint {
  /** The launcher did not look for one. */
  UNUSED,
  /** It found none that holds. */
  WANTED,
  /** It expects the script to be cached. */
  FOLLOWED;

  static LaunchHint ofThisProcess() {
    return switch (System.getProperty("marcel.hint", "")) {
      case "wanted" -> WANTED;
      case "followed" -> FOLLOWED;
      default -> UNUSED;
    };
  }

  /** A script that is being edited is never found, so it costs no hints. */
  void found(
      Request request,
      CompiledScript script,
      CompilationInputs inputs,
      String build,
      EntryFolder in) {
    if (this != WANTED) {
      return;
    }
    List<String> lines = new ArrayList<>();
    lines.add(build);
    lines.add(request.file().toString());
    lines.addAll(inputs.siblingFiles());
    for (Path library : script.libraries()) {
      // The build covers our own jars, and a folder's time says nothing of the classes in it.
      if (library.toFile().isDirectory()) {
        return;
      } else if (library.toFile().exists() && !BundledJars.isOne(library)) {
        lines.add(library.toString());
      }
    }
    try {
      lines.add(1, cacheFor(script.libraries(), in));
      in.writeHint(nameOf(request), (String.join("\n", lines) + "\n").getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException _) {
      // The next run starts as this one did.
    }
  }

  private static String cacheFor(List<Path> libraries, EntryFolder in) throws IOException {
    if (libraries.isEmpty()) {
      return "rerun";
    }
    return BundledJars.areAll(libraries)
        ? "libraries"
        : JarCaches.allot(libraries, in.jarCaches()).map(name -> "jars/" + name).orElse("rerun");
  }

  void missed(Request request, EntryFolder in) {
    if (this == FOLLOWED) {
      in.removeHint(nameOf(request));
    }
  }

  private static String nameOf(Request request) {
    Path file = request.file().normalize();
    return file.getFileName() + "." + Integer.toHexString(file.toString().hashCode());
  }
}

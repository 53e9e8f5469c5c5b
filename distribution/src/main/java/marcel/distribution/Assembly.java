package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings a distribution's folder up to date. An unchanged file is left alone, which keeps its AOT
 * cache valid, and a changed one is replaced by renaming, which does not disturb a running script.
 */
public final class Assembly {
  /** A digest of all the other files. It is written last, so it also says that they are whole. */
  private static final Path BUILD_ID = Path.of("lib", "build-id");

  /** The folders that a script gets only if it names them, and the artifacts in each. */
  private static final Map<String, String> OPTIONAL_LIBRARIES =
      Map.of(
          "data", "marcel.data",
          "json", "marcel.json|jackson-annotations|jackson-core|jackson-databind",
          "yaml", "marcel.yaml|jackson-dataformat-yaml|snakeyaml",
          "toml", "marcel.toml|jackson-dataformat-toml",
          "csv", "marcel.csv|commons-csv|commons-io|commons-codec",
          "clargs", "marcel.clargs|commons-cli");

  private static final String RUN_TIME_LIBRARIES =
      "marcel\\.(stdlib|" + String.join("|", OPTIONAL_LIBRARIES.keySet()) + ")-.*";

  private Assembly() {}

  /**
   * Takes the folder to fill, a folder of files to copy, and a class path that names the jars. Each
   * further {@code NAME=FILE} puts the jar {@code marcel.NAME} in {@code lib/NAME}, with the class
   * path that is written in that file.
   */
  public static void main(String[] arguments) throws IOException {
    List<Path> jars = jarsOn(arguments[2]);
    Map<String, List<Path>> subfolders = new TreeMap<>();
    for (String argument : Arrays.copyOfRange(arguments, 3, arguments.length)) {
      String[] parts = argument.split("=", 2);
      List<Path> own =
          jars.stream()
              .filter(jar -> jar.getFileName().toString().startsWith("marcel." + parts[0] + "-"))
              .toList();
      jars.removeAll(own);
      List<Path> all = jarsOn(Files.readString(Path.of(parts[1])));
      all.addAll(own);
      subfolders.put(parts[0], all);
    }
    assemble(Path.of(arguments[0]), Path.of(arguments[1]), jars, subfolders);
  }

  private static List<Path> jarsOn(String classPath) {
    return Stream.of(classPath.strip().split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static void assemble(Path folder, Path fixedFiles, List<Path> jars) throws IOException {
    assemble(folder, fixedFiles, jars, Map.of());
  }

  private static void assemble(
      Path folder, Path fixedFiles, List<Path> jars, Map<String, List<Path>> subfolders)
      throws IOException {
    SortedMap<Path, byte[]> contents = new TreeMap<>();
    for (Path file : filesUnder(fixedFiles)) {
      contents.put(file, Files.readAllBytes(fixedFiles.resolve(file)));
    }
    for (Path jar : jars) {
      contents.put(placeOf(jar), quickToStart(jar, jars));
      contents.putAll(Licences.in(jar));
    }
    for (var subfolder : subfolders.entrySet()) {
      for (Path jar : subfolder.getValue()) {
        contents.put(
            Path.of("lib", subfolder.getKey()).resolve(jar.getFileName()), Files.readAllBytes(jar));
        contents.putAll(Licences.in(jar));
      }
    }

    Files.createDirectories(folder);
    Files.deleteIfExists(folder.resolve(BUILD_ID));
    for (Path file : filesUnder(folder)) {
      if (!contents.containsKey(file)) {
        Files.delete(folder.resolve(file));
      }
    }
    for (var file : contents.entrySet()) {
      update(folder, file.getKey(), file.getValue());
    }
    update(folder, BUILD_ID, (digest(contents) + "\n").getBytes(UTF_8));
  }

  private static byte[] quickToStart(Path jar, List<Path> classPath) throws IOException {
    String name = jar.getFileName().toString();
    JarRewriter.Change switches = JarRewriter.ofEachClass(PatternSwitches::link);
    JarRewriter.Change records = JarRewriter.ofEachClass(RecordMethods::link);
    if (name.matches(RUN_TIME_LIBRARIES)) {
      // A lambda's class of our own making would show in a script's stack traces.
      return JarRewriter.rewrite(jar, classPath, switches);
    } else if (name.startsWith("marcel.cli-")) {
      // None of its lambdas is hot, and ClassFilePrefetch needs the JVM to link one.
      return JarRewriter.rewrite(jar, classPath, switches, records);
    } else if (name.startsWith("marcel.")) {
      return JarRewriter.rewrite(jar, classPath, switches, records, LambdaClasses::link);
    } else if (name.matches("(jackson|commons|snakeyaml)-.*")) {
      // Until a script has run twice, no AOT cache holds these, so spare them the inflating.
      return JarRewriter.rewrite(jar, classPath, Manifests::trim);
    }
    return name.startsWith("picocli-")
        ? JarRewriter.rewrite(jar, classPath, JarRewriter.ofEachClass(OldClasses::upgrade))
        : Signatures.removeFrom(jar);
  }

  /** The launcher puts every jar of {@code lib} itself on the module path. */
  private static Path placeOf(Path jar) {
    String name = jar.getFileName().toString();
    for (var folder : OPTIONAL_LIBRARIES.entrySet()) {
      if (name.matches("(" + folder.getValue() + ")-\\d.*")) {
        return Path.of("lib", folder.getKey(), name);
      }
    }
    if (name.matches("(marcel.lsp|org.eclipse.lsp4j.*|gson)-\\d.*")) {
      return Path.of("lib", "lsp", name);
    }
    if (name.startsWith("jline-")) {
      return Path.of("lib", "jline", name);
    }
    return name.startsWith("r8-") ? Path.of("lib", "r8", "r8.jar") : Path.of("lib", name);
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
  }

  private static void update(Path folder, Path file, byte[] bytes) throws IOException {
    Path target = folder.resolve(file);
    if (Files.exists(target) && Arrays.equals(Files.readAllBytes(target), bytes)) {
      return;
    }
    Path draft = folder.resolve(file + ".draft");
    Files.createDirectories(draft.getParent());
    Files.write(draft, bytes);
    if (file.startsWith("bin") && !draft.toFile().setExecutable(true, false)) {
      throw new IOException("cannot make " + target + " executable");
    }
    Files.move(draft, target, ATOMIC_MOVE);
  }

  private static String digest(SortedMap<Path, byte[]> contents) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      contents.forEach(
          (file, bytes) -> {
            digest.update((file + "\n" + bytes.length + "\n").getBytes(UTF_8));
            digest.update(bytes);
          });
      return HexFormat.of().formatHex(digest.digest(), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}

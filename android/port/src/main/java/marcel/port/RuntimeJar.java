package marcel.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import marcel.packaging.contents.Archive;
import marcel.packaging.contents.Reachability;
import marcel.packaging.failure.PackagingException;
import marcel.port.files.Archives;
import marcel.port.files.Layout;
import marcel.port.link.Definitions;
import marcel.port.link.Unresolved;
import marcel.port.pack.LackingPack;
import marcel.port.pack.LibraryPack;
import marcel.port.pack.PlatformPack;
import marcel.port.r8.Tools;
import marcel.port.translate.LeftOut;
import marcel.port.translate.Translator;

/** Makes all that runs on a device beneath the library, from the distribution's jars. */
final class RuntimeJar {
  private static final List<String> COMPILER =
      List.of(
          "marcel.lexer",
          "marcel.parser",
          "marcel.semantic",
          "marcel.transform",
          "marcel.codegen",
          "marcel.compiler",
          "marcel.tooling",
          "marcel.shell");

  /** What scripts may call. All of it is kept. */
  private static final List<String> LIBRARIES =
      List.of("marcel.stdlib", "data/marcel.data", "json/marcel.json", "csv/marcel.csv");

  /** What a script on a device is told that it cannot have. */
  private static final List<String> ABSENT_LIBRARIES =
      List.of("yaml/marcel.yaml", "toml/marcel.toml", "clargs/marcel.clargs");

  /** What the scripts' libraries call in turn. Scripts do not see it, so it is shrunk. */
  static final List<String> BENEATH_LIBRARIES =
      List.of(
          "eclipse-collections-api",
          "eclipse-collections",
          "json/jackson-annotations",
          "json/jackson-core",
          "json/jackson-databind",
          "csv/commons-codec",
          "csv/commons-csv",
          "csv/commons-io");

  /** The library has classes of these names, which take the place of these. */
  private static final Set<String> REPLACED_BY_LIBRARY =
      Set.of("marcel/compiler/program/CurrentPlatform.class", "marcel/lexer/stack/StackSize.class");

  private final Android11 platform;
  private final Tools tools;
  private final LeftOut leftOut = LeftOut.read();
  private final Archive standIns = Port.standIns();
  private final Translator translator = new Translator(standIns);

  private RuntimeJar(Android11 platform) throws IOException, PackagingException {
    this.platform = platform;
    this.tools = new Tools(platform.signatures());
  }

  static void make() throws IOException, PackagingException {
    Android11 platform = new Android11(PlatformPack.make());
    Archives.write(Layout.PLATFORM, platform.signatures());
    new RuntimeJar(platform).write();
  }

  private void write() throws IOException, PackagingException {
    Archive libraries = ours(LIBRARIES);
    Archive backport = leftOut.removeFrom(Archives.read(Layout.BACKPORT).classes());
    Definitions android = platform.forClassFiles();
    Archive translated =
        translator.translate(
            Archives.join(ours(COMPILER), libraries, beneath(libraries), standIns, backport),
            android);
    Archive roots =
        translated.filter(
            path -> path.startsWith("marcel/") && !REPLACED_BY_LIBRARY.contains(path));
    Archive code =
        Archives.join(
            roots,
            Reachability.within(
                translated.filter(path -> backport.files().containsKey(path)), roots));
    Archive shown = code.filter(path -> libraries.files().containsKey(path));
    Archives.write(Layout.RUNTIME, Archives.join(code, d8(), packs(shown), Licences.all()));
    Definitions replaced = Definitions.of(translated.filter(REPLACED_BY_LIBRARY::contains));
    Unresolved.inClasses(code, replaced.or(android)).requireNone(Translator.ADVICE);
  }

  private Archive ours(List<String> jars) throws IOException, PackagingException {
    return leftOut.removeFrom(
        Archives.read(Layout.jars(jars)).filter(path -> path.startsWith("marcel/")));
  }

  private Archive beneath(Archive libraries) throws IOException, PackagingException {
    Archive all = leftOut.removeFrom(Archives.read(Layout.jars(BENEATH_LIBRARIES)).classes());
    Archive program = Archives.join(libraries.classes(), Reachability.within(all, libraries));
    return tools
        .shrink("libraries", program, Archives.text("libraries.pro"))
        .filter(path -> !libraries.files().containsKey(path));
  }

  private Archive d8() throws IOException, PackagingException {
    Archive r8 = Archives.read(Layout.R8);
    Archive dexer = tools.shrink("d8", r8.classes(), Archives.text("d8.pro"));
    return Archives.join(
        translator.shim(dexer, platform.forClassFiles()),
        r8.filter(path -> path.startsWith("META-INF/services/") || path.endsWith(".properties")));
  }

  /** A device has no modules to say which packages the libraries keep to themselves. */
  private static String concealedPackages() throws IOException {
    Set<String> concealed = new TreeSet<>();
    for (ModuleReference module :
        ModuleFinder.of(Layout.jars(LIBRARIES).toArray(Path[]::new)).findAll()) {
      concealed.addAll(module.descriptor().packages());
      module.descriptor().exports().stream()
          .filter(exported -> !exported.isQualified())
          .forEach(exported -> concealed.remove(exported.source()));
    }
    return String.join("\n", concealed);
  }

  private Archive packs(Archive libraries) throws IOException, PackagingException {
    Archive signatures = platform.signatures().classes();
    return Archives.of(
        Map.of(
            "marcel/android/api.zip",
            Archives.zip(Archives.join(signatures, LibraryPack.make(libraries))),
            "marcel/android/concealed.txt",
            concealedPackages().getBytes(UTF_8),
            "marcel/android/lacking.zip",
            Archives.zip(
                LackingPack.make(signatures, Archives.read(Layout.jars(ABSENT_LIBRARIES))))));
  }
}

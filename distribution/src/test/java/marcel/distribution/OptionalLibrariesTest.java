package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How programs get the libraries for data and options. */
class OptionalLibrariesTest {
  private static final Path MARCL = Checkout.DISTRIBUTION.resolve("bin/marcl");
  private static final Path LIB = Checkout.DISTRIBUTION.resolve("lib");

  private static final String STORE =
      """
      import marcel.csv.*
      import marcel.json.*
      import com.fasterxml.jackson.databind.ObjectMapper
      class Store {
        static fun Object mapper() -> new ObjectMapper()
        static fun DynamicJson json() -> DynamicJson.instance
        static fun dynobj load() -> json().read('[7]')
        static fun dynobj codes() -> DynamicCsv.reader('n\\n007', withHeader: true).findLines { true }.n
      }
      """;

  @TempDir static Path shared;

  private User user;

  @BeforeAll
  static void compileALibrary() throws Exception {
    User author = newUser(shared);
    author.write("Store.mcl", STORE);
    assertThat(author.run(MARCL, "compile", "-j", "Store.mcl")).isEqualTo(printed(""));
  }

  private static String storeJar() {
    return shared.resolve("home/Store.jar").toString();
  }

  private static User newUser(Path folder) throws IOException {
    User user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    // No process here runs long enough to repay the optimising compiler.
    user.environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return user;
  }

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = newUser(folder);
  }

  private static Outcome printed(String out) {
    return new Outcome(0, out, "");
  }

  /** Without one, a test is skipped at a desk and fails in CI. */
  private static Path java17() throws IOException {
    List<Path> homes = new ArrayList<>(Checkout.list(Path.of("/usr/lib/jvm"), ""));
    Optional.ofNullable(System.getenv("JAVA17_HOME")).map(Path::of).ifPresent(homes::addFirst);
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"17")) {
        return home.resolve("bin/java");
      }
    }
    assertThat(System.getenv("CI")).as("CI, since there is no JDK 17").isNotEqualTo("true");
    return abort("no JDK 17 is in JAVA17_HOME or /usr/lib/jvm");
  }

  @Test
  void everyWayToNameALibraryBringsIt() throws Exception {
    user.write(
        "Settings.mcl",
        "class Settings {\n  static fun dynobj load() -> marcel.yaml.DynamicYaml.instance.read('a: 1')\n}");
    user.write(
        "all.mcl",
        """
        import static marcel.csv.DynamicCsv.reader
        import marcel.io.clargs.*
        import com.fasterxml.jackson.databind.ObjectMapper
        println "${reader('x,y').readNext()} ${Settings.load()} ${new ClArgs().width}"
        println "${new marcel.toml.DynamicToml(new ObjectMapper()).read('b = 2')}"
        """);
    for (int run = 0; run < 2; run++) {
      assertThat(user.run(MARCL, "all.mcl")).isEqualTo(printed("[x, y] {a=1} 100\n{b=2}\n"));
    }
    assertThat(user.run(MARCL, "check", "all.mcl")).isEqualTo(printed(""));
    assertThat(user.run(MARCL, "dump", "--stage", "ast", "all.mcl").out()).contains("DynamicToml");
  }

  @Test
  void aScriptThatOnlyMentionsThemHasNone() throws Exception {
    user.write(
        "plain.mcl",
        """
        // import marcel.csv.*
        String name = 'marcel.json.DynamicJson'
        println((Thread.currentThread().contextClassLoader as java.net.URLClassLoader).getURLs().length)
        """);
    assertThat(user.run(MARCL, "plain.mcl")).isEqualTo(printed("0\n"));
  }

  @Test
  void anUnknownNameSuggestsItsImport() throws Exception {
    user.write(
        "bare.mcl", "println DynamicJson.instance\nCsvReader reader\n@Option\nprivate int n");
    assertThat(user.run(MARCL, "bare.mcl").err())
        .contains(
            "add 'import marcel.json.DynamicJson'",
            "add 'import marcel.csv.CsvReader'",
            "add 'import marcel.io.clargs.Option'");
  }

  @Test
  void theShellNeedsOnlyAnImportOrACompiledClass() throws Exception {
    user.write(
        "input",
        "println Store.load()\nimport marcel.yaml.*\nprintln DynamicYaml.instance.read('[1]')\n");
    Path pipe = user.writeProgram("pipe", "\"$1\" -cp \"$2\" <input");
    assertThat(user.run(pipe, MARCL.resolveSibling("marshell").toString(), storeJar()))
        .isEqualTo(printed("[7]\n[1]\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Store.mapper()\nprintln Store.load()", "println Store.json().read('[7]')"})
  void aCompiledClassGetsWhatItNeeds(String script) throws Exception {
    user.write("use.mcl", script);
    assertThat(user.run(MARCL, "-cp", storeJar(), "use.mcl")).isEqualTo(printed("[7]\n"));
  }

  /** Only the compiled class names the CSV library. */
  @ParameterizedTest
  @ValueSource(strings = {"--standalone", "--standalone --no-shrink", "-j"})
  void aJarRunsOnJava17(String form) throws Exception {
    user.write(
        "app.mcl",
        """
        import marcel.io.clargs.*
        import marcel.toml.*
        import marcel.yaml.*
        class Route {
          String name
          List<int> stops
          Set<long> zones
        }
        @Option(validator = { int n -> if (n > 9) throw new IllegalArgumentException('too many') })
        private int seats
        ClArgs.init(this, args)
        Route route = DynamicYaml.instance.read("{name: A, stops: [1, $seats], zones: [3]}", Route.class)
        print DynamicToml.instance.writeAsString(route)
        println Store.codes()
        """);
    Files.copy(Path.of(storeJar()), user.home.resolve("Store.jar"));
    assertThat(user.run(MARCL, ("compile -cp Store.jar " + form + " app.mcl").split(" ")))
        .isEqualTo(printed(""));
    List<String> arguments = new ArrayList<>(List.of("-jar", "app.jar"));
    if (form.equals("-j")) {
      StringBuilder classPath = new StringBuilder("app.jar:Store.jar");
      for (String folder : List.of("", "data", "json", "yaml", "toml", "csv", "clargs")) {
        classPath.append(':').append(LIB.resolve(folder)).append("/*");
      }
      arguments = new ArrayList<>(List.of("-cp", classPath.toString(), "app"));
    }
    arguments.add("--seats=2");
    assertThat(user.run(java17(), arguments.toArray(String[]::new)))
        .isEqualTo(printed("name = 'A'\nstops = [1, 2]\nzones = [3]\n[007]\n"));
  }

  @Test
  void aPulledJacksonWinsAndBringsItsOwnParts() throws Exception {
    user.write(
        ".m2/settings.xml",
        "<settings><mirrors><mirror><id>folder</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
            .formatted(user.home.resolve("remote").toUri()));
    publish("core", "jackson-core", "json");
    user.write(
        "own.mcl",
        """
        dumbbell 'com.fasterxml.jackson.core:jackson-core:2.15.0'
        import com.fasterxml.jackson.core.JsonFactory
        import com.fasterxml.jackson.databind.ObjectMapper
        println marcel.json.DynamicJson.instance.read('[1]')
        for (Class type in [JsonFactory.class, ObjectMapper.class]) {
          println new File(type.protectionDomain.codeSource.location.toURI()).name
        }
        """);
    assertThat(user.run(MARCL, "own.mcl").err()).contains("the bundled parts of Jackson are used");

    // The script cache must not keep that makeshift.
    publish("core", "jackson-databind", "json");
    Outcome outcome = user.run(MARCL, "own.mcl");
    assertThat(outcome.out())
        .as(outcome.err())
        .isEqualTo("[1]\njackson-core-2.15.0.jar\njackson-databind-2.15.0.jar\n");
  }

  /** Serves a bundled jar as another version. */
  private void publish(String group, String artifact, String folder) throws IOException {
    String place =
        "remote/com/fasterxml/jackson/%s/%s/2.15.0/%s-2.15.0".formatted(group, artifact, artifact);
    user.write(
        place + ".pom",
        "<project><modelVersion>4.0.0</modelVersion><groupId>com.fasterxml.jackson.%s</groupId><artifactId>%s</artifactId><version>2.15.0</version></project>"
            .formatted(group, artifact));
    for (Path jar : Checkout.list(LIB.resolve(folder), ".jar")) {
      if (jar.getFileName().toString().startsWith(artifact)) {
        Files.copy(jar, user.home.resolve(place + ".jar"));
      }
    }
  }

  @Test
  void aMillionLinesPassThroughASmallHeapAndAnUnclosedWriterIsReported() throws Exception {
    user.write(
        "stream.mcl",
        """
        import marcel.csv.*
        try (CsvWriter writer = DynamicCsv.fileWriter('big.csv')) {
          writer.write(['n', 'note'])
          for (int n in 1..1000000) writer.write([n, "a note, long enough that the file outgrows the heap: $n"])
        }
        long sum = 0
        try (CsvReader reader = DynamicCsv.fileReader('big.csv', withHeader: true)) {
          reader.forEach { sum += it.n.asInt() }
        }
        println sum
        DynamicCsv.fileWriter('big.csv').write(['lost'])
        """);
    user.environment.merge("JAVA_OPTS", " -Xmx64m", String::concat);
    assertThat(user.run(MARCL, "stream.mcl"))
        .isEqualTo(
            new Outcome(
                0,
                "500000500000\n",
                "big.csv is not written, since its CsvWriter was not closed\n"));
    assertThat(Files.size(user.home.resolve("big.csv"))).isGreaterThan(64L << 20);
  }

  @Test
  void theReportToolTurnsCsvIntoJson() throws Exception {
    String tool = Checkout.ROOT.resolve("examples/csv_report.mcl").toString();
    String sales = Checkout.ROOT.resolve("examples/sales.csv").toString();
    Outcome help = user.run(MARCL, tool, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("usage: csv_report FILE", "--group", "--sum");

    assertThat(user.run(MARCL, tool, sales, "-g", "region", "-s", "amount", "-o", "report.json"))
        .isEqualTo(printed(""));
    assertThat(user.home.resolve("report.json"))
        .hasContent(
            """
            {"lines":3,"sums":{"amount":53.20},"groups":{\
            "North":{"lines":2,"sums":{"amount":35.10}},\
            "South":{"lines":1,"sums":{"amount":18.10}}}}\
            """);

    Outcome wrong = user.run(MARCL, tool, sales, "-s", "price");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).startsWith("csv_report: no column is named 'price'");
  }
}

package marcel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import marcel.cli.process.StandardOutput;
import marcel.dependencies.Coordinate;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Home;
import marcel.dependencies.LibraryStore;
import marcel.dependencies.Progress;
import marcel.dependencies.PullFailure;
import marcel.util.MarcelVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code dumbbell}. Each subcommand is a method, which picocli calls. */
@Command(
    name = "dumbbell",
    description = "Fetches and keeps the libraries of Marcel scripts.",
    version = "Marcel " + MarcelVersion.VERSION,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nA COORDINATE is group:artifact:version, or group:artifact:version:classifier.",
      "'dumbbell COMMAND --help' lists a command's options."
    })
public final class DumbbellCommand {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private final Home home;
  private final PrintStream out;
  private final PrintStream err;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help and exit.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version and exit.")
  boolean version;

  /** A command of the user with this home, who reads these streams. */
  public DumbbellCommand(Home home, PrintStream out, PrintStream err) {
    this.home = home;
    this.out = out;
    this.err = err;
  }

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    StandardOutput.install("dumbbell");
    System.exit(
        new DumbbellCommand(new Home(System.getenv()), System.out, System.err).run(arguments));
  }

  /** {@return the exit status of the command with these words} */
  public int run(String... arguments) {
    return new CommandLine(this)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setOut(new PrintWriter(out, true, out.charset()))
        .setParameterExceptionHandler((mistake, _) -> refuse(mistake))
        .setExecutionExceptionHandler(this::fail)
        .execute(arguments);
  }

  @Command(description = "Fetch libraries with all that they need, and print their jars.")
  void pull(
      @Option(
              names = "--repository",
              paramLabel = "URL",
              description = "One more Maven repository.")
          @Nullable List<String> repositories,
      @Parameters(arity = "1..*", paramLabel = "COORDINATE", description = "Resolved together.")
          List<String> coordinates)
      throws PullFailure {
    List<Coordinate> wanted = new ArrayList<>();
    for (String coordinate : coordinates) {
      wanted.add(Coordinate.parse(coordinate));
    }
    Dumbbell.online(home, repositories == null ? List.of() : repositories, Progress.printedOn(err))
        .refresh(wanted)
        .jars()
        .forEach(out::println);
  }

  @Command(description = "Show each library that was pulled or installed, and its jar.")
  void list() {
    List<LibraryStore.Entry> entries = new LibraryStore(home).entries();
    int width =
        entries.stream()
            .mapToInt(entry -> entry.library().coordinate().toString().length())
            .max()
            .orElse(1);
    for (LibraryStore.Entry entry : entries) {
      out.printf(
          "%-" + width + "s  %-10s  %s%n",
          entry.library().coordinate(),
          entry.origin().name().toLowerCase(Locale.ROOT),
          entry.library().jar());
    }
  }

  @Command(description = "Keep a copy of a local jar under a coordinate.")
  void install(
      @Option(names = "--pom", paramLabel = "FILE", description = "Lists what the jar needs.")
          Optional<Path> pom,
      @Parameters(index = "0", paramLabel = "JAR", description = "The jar to copy.") String first,
      @Parameters(index = "1", paramLabel = "COORDINATE", description = "Its name in scripts.")
          String second)
      throws PullFailure, IOException {
    // The two cannot be mistaken for each other, so either order will do.
    boolean isSwapped = first.split(":", -1).length >= 3 && !Files.exists(Path.of(first));
    Coordinate coordinate = exact(isSwapped ? first : second);
    Path jar = existing(Path.of(isSwapped ? second : first));
    if (pom.isPresent()
        && !Files.readString(existing(pom.get()), ISO_8859_1)
            .replace("\0", "")
            .contains("<project")) {
      throw new PullFailure(pom.get() + " is not a POM");
    }
    try (ZipFile _ = new ZipFile(jar.toFile())) {
      new LibraryStore(home).install(coordinate, jar, pom);
    } catch (ZipException _) {
      throw new PullFailure(jar + " is not a jar");
    }
    out.println("installed " + coordinate);
  }

  @Command(description = "Forget libraries, and delete the jars that dumbbell itself put there.")
  void uninstall(
      @Parameters(arity = "1..*", paramLabel = "COORDINATE", description = "As 'list' shows it.")
          List<String> coordinates)
      throws PullFailure, IOException {
    LibraryStore store = new LibraryStore(home);
    List<Coordinate> known =
        store.entries().stream().map(entry -> entry.library().coordinate()).toList();
    List<Coordinate> unwanted = new ArrayList<>();
    for (String text : coordinates) {
      unwanted.add(exact(text));
      if (!known.contains(unwanted.getLast())) {
        throw new PullFailure(
            text + " was neither pulled nor installed by dumbbell, so nothing is deleted");
      }
    }
    for (Coordinate coordinate : unwanted) {
      for (LibraryStore.Entry entry : store.uninstall(coordinate)) {
        Path jar = entry.library().jar();
        out.println(
            entry.origin() == LibraryStore.Origin.SHARED
                ? "kept " + jar + ", which dumbbell did not put there"
                : "deleted " + jar);
      }
    }
  }

  private static Coordinate exact(String text) throws PullFailure {
    Coordinate coordinate = Coordinate.parse(text);
    if (coordinate.isOpen()) {
      throw new PullFailure(coordinate + " must name one version");
    }
    return coordinate;
  }

  private static Path existing(Path file) throws PullFailure {
    if (!Files.isRegularFile(file)) {
      throw new PullFailure(file + ": no such file");
    }
    return file;
  }

  private int refuse(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    err.println("dumbbell: " + mistake.getMessage());
    err.println(command.getHelp().fullSynopsis().strip());
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help' for more.");
    return WRONG_USAGE;
  }

  private int fail(Exception failure, CommandLine command, ParseResult words) throws Exception {
    String message =
        switch (failure) {
          case PullFailure _ -> failure.getMessage();
          case AccessDeniedException denied -> denied.getFile() + ": permission denied";
          case IOException _ ->
              "cannot " + words.subcommand().commandSpec().name() + ": " + failure.getMessage();
          default -> throw failure;
        };
    err.println("dumbbell: " + message);
    return FAILED;
  }
}

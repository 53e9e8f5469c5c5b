package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import marcel.cli.DumbbellCommand;
import marcel.dependencies.Coordinate;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Home;
import marcel.dependencies.PullFailure;
import marcel.dependencies.Resolution;

/** Someone with a new home, whose settings send every request to a repository of the test's. */
public final class MavenUser {
  public record Outcome(int status, String out, String err) {}

  public final Path folder;
  public final FolderRepository remote;
  public final FolderRepository local;
  public final Map<String, String> environment = new HashMap<>();
  final List<String> progress = new CopyOnWriteArrayList<>();

  public MavenUser(Path root) throws IOException {
    folder = Files.createDirectories(root.resolve("a home"));
    remote = new FolderRepository(Files.createDirectories(root.resolve("remote")));
    local = new FolderRepository(folder.resolve(".m2/repository"));
    environment.put("HOME", folder.toString());
    settings(remote.url(), "");
  }

  /** A repository with the id {@code direct} alone escapes the mirror. */
  public void settings(String mirror, String more) throws IOException {
    write(
        ".m2/settings.xml",
        "<settings><mirrors><mirror><id>mirror</id><mirrorOf>*,!direct</mirrorOf><url>%s</url></mirror></mirrors>%s</settings>"
            .formatted(mirror, more));
  }

  /** From here on, any use of the resolver fails. */
  public void breakSettings() throws IOException {
    write(".m2/settings.xml", "<settings><password>secret</pass></settings>");
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  public Home home() {
    return new Home(environment);
  }

  Dumbbell dumbbell(String... repositories) {
    return Dumbbell.online(home(), List.of(repositories), progress::add);
  }

  /** {@return the names of the jars that these artifacts of {@code org.test} come to} */
  List<String> resolve(String... artifacts) throws PullFailure {
    return names(dumbbell().resolve(coordinates(artifacts)));
  }

  public Outcome command(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new DumbbellCommand(
                home(), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
            .run(arguments);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<Coordinate> coordinates(String... artifacts) throws PullFailure {
    List<Coordinate> coordinates = new ArrayList<>();
    for (String artifact : artifacts) {
      coordinates.add(Coordinate.parse("org.test:" + artifact));
    }
    return coordinates;
  }

  static List<String> names(Resolution resolution) {
    return resolution.jars().stream().map(jar -> jar.getFileName().toString()).toList();
  }
}

package marcel.dependencies;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The files that dumbbell brought into Maven's local repository: the only ones it may delete. */
final class Downloads {
  private static final List<String> CHECKSUMS = List.of(".sha1", ".md5");

  /** A jar or a POM. */
  record Download(Coordinate coordinate, Path file) {
    boolean isPom() {
      return file.toString().endsWith(".pom");
    }
  }

  private final Path folder;

  Downloads(Home home) {
    folder = home.store().resolve("downloaded");
  }

  void note(Coordinate coordinate, Path file) throws IOException {
    new PropertiesFile()
        .put("coordinate", coordinate)
        .put("file", file)
        .put("identity", identityOf(file))
        .write(recordOf(file));
  }

  boolean holds(Path file) {
    return read(recordOf(file)).filter(download -> download.file().equals(file)).isPresent();
  }

  /** {@return those that are still as dumbbell left them} */
  List<Download> all() {
    List<Download> all = new ArrayList<>();
    for (File properties : PropertiesFile.filesIn(folder)) {
      read(properties.toPath()).ifPresent(all::add);
    }
    return all;
  }

  void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    for (String extension : CHECKSUMS) {
      Files.deleteIfExists(Path.of(file + extension));
    }
    Files.deleteIfExists(recordOf(file));
  }

  private Path recordOf(Path file) {
    return PropertiesFile.placeOf(folder, file.toString());
  }

  private static Optional<Download> read(Path place) {
    PropertiesFile properties = PropertiesFile.read(place).orElse(new PropertiesFile());
    try {
      Download download =
          new Download(
              Coordinate.parse(properties.get("coordinate")), Path.of(properties.get("file")));
      return identityOf(download.file()).equals(properties.get("identity"))
          ? Optional.of(download)
          : Optional.empty();
    } catch (PullFailure | IOException | InvalidPathException _) {
      return Optional.empty();
    }
  }

  /** Maven dates a download as the server does, so only the file system's time tells two apart. */
  private static String identityOf(Path file) throws IOException {
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return Files.size(file)
        + " "
        + Files.getLastModifiedTime(file)
        + " "
        + Files.getAttribute(file, isUnix ? "unix:ctime" : "creationTime", NOFOLLOW_LINKS);
  }
}

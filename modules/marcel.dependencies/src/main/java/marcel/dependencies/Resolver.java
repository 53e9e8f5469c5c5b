package marcel.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The service that {@code marcel.dumbbell} provides: Maven's rules, settings and transports. */
public interface Resolver {
  /** Resolves the coordinates together, and downloads what the local repository lacks. */
  Resolution resolve(Request request) throws PullFailure;

  /**
   * One job.
   *
   * @param coordinates what is asked for, each library once
   * @param repositories each {@code --repository}, as it was typed
   * @param refreshes whether to look for newer versions and snapshots even if Maven would not yet
   * @param home where the settings are, and the variables that they may name
   * @param localFiles what dumbbell has put on this machine
   * @param progress hears of downloads
   */
  record Request(
      List<Coordinate> coordinates,
      List<String> repositories,
      boolean refreshes,
      Home home,
      LocalFiles localFiles,
      Progress progress) {}

  /** The files that dumbbell has put on this machine. It may be called on any thread. */
  interface LocalFiles {
    /** {@return the file given to {@code dumbbell install}, which wins over every repository} */
    Optional<Path> installed(Coordinate coordinate, String extension);

    /** {@return the versions in which this library is installed} */
    List<String> installedVersions(Coordinate library);

    /** {@return whether dumbbell downloaded this file, and nothing has replaced it since} */
    boolean isDownloaded(Path file);

    /** Notes a file that has just arrived in the local repository. */
    void noteDownload(Coordinate coordinate, Path file);

    /** Deletes a download that has proved useless, so that the next job fetches it anew. */
    void discard(Path file) throws IOException;
  }
}

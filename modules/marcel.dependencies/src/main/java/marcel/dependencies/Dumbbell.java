package marcel.dependencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns coordinates into jars. Making one reads nothing, and it holds nothing open. */
public final class Dumbbell {
  private final Home home;
  private final List<String> repositories;
  private final Optional<Progress> online;

  private Dumbbell(Home home, List<String> repositories, Optional<Progress> online) {
    this.home = home;
    this.repositories = repositories;
    this.online = online;
  }

  /**
   * {@return one that downloads what is missing}
   *
   * @param repositories each {@code --repository}: {@code URL} or {@code ID=URL}
   */
  public static Dumbbell online(Home home, List<String> repositories, Progress progress) {
    return new Dumbbell(home, List.copyOf(repositories), Optional.of(progress));
  }

  /** {@return one that knows only what is already resolved: it writes and downloads nothing} */
  public static Dumbbell offline(Home home) {
    return new Dumbbell(home, List.of(), Optional.empty());
  }

  /**
   * {@return these libraries and all that they need at run time, resolved together} Of two versions
   * of one library, the first is taken.
   */
  public Resolution resolve(List<Coordinate> coordinates) throws PullFailure {
    if (coordinates.isEmpty()) {
      return Resolution.EMPTY;
    }
    List<Coordinate> wanted = firstOfEach(coordinates);
    Optional<ResolvedSets.Recorded> recorded = new ResolvedSets(home).find(wanted);
    if (recorded.isEmpty()) {
      return ask(wanted, false);
    }
    Resolution known = recorded.get().resolution();
    if (!recorded.get().isDue() || online.isEmpty()) {
      return known;
    }
    try {
      return ask(wanted, false);
    } catch (PullFailure failure) {
      online
          .get()
          .report("warning: keeping the versions of an earlier day: " + failure.getMessage());
      // Without a network, only one run a day is to wait for it.
      keep(wanted, known, online.get());
      return known;
    }
  }

  /** {@return the same as {@link #resolve}, after looking for newer versions and snapshots} */
  public Resolution refresh(List<Coordinate> coordinates) throws PullFailure {
    return coordinates.isEmpty() ? Resolution.EMPTY : ask(firstOfEach(coordinates), true);
  }

  /** {@return the file that changes or goes when these coordinates come to mean other jars} */
  public Path recordOf(List<Coordinate> coordinates) {
    return new ResolvedSets(home).fileOf(firstOfEach(coordinates));
  }

  private Resolution ask(List<Coordinate> wanted, boolean refreshes) throws PullFailure {
    if (online.isEmpty()) {
      throw notPulled(wanted);
    }
    Resolution resolution =
        ResolverLoader.resolve(
            new Resolver.Request(
                wanted, repositories, refreshes, home, new LibraryStore(home), online.get()));
    keep(wanted, resolution, online.get());
    return resolution;
  }

  private PullFailure notPulled(List<Coordinate> wanted) {
    // A line that was added since the last run is the one to point at.
    int known = wanted.size() - 1;
    while (known > 0 && new ResolvedSets(home).find(wanted.subList(0, known)).isEmpty()) {
      known--;
    }
    Coordinate first = wanted.get(known);
    return new PullFailure(
        first + " is not pulled yet; running the file, or 'marcl check', pulls it", first);
  }

  private void keep(List<Coordinate> wanted, Resolution resolution, Progress progress) {
    try {
      new ResolvedSets(home).keep(wanted, resolution);
    } catch (IOException _) {
      progress.report(
          "warning: cannot write under " + home.marcel() + ", so each run resolves again");
    }
  }

  static List<Coordinate> firstOfEach(List<Coordinate> coordinates) {
    List<Coordinate> first = new ArrayList<>();
    for (Coordinate coordinate : coordinates) {
      if (sameLibraryIn(coordinate, first).isEmpty()) {
        first.add(coordinate);
      }
    }
    return first;
  }

  static Optional<Coordinate> sameLibraryIn(Coordinate coordinate, List<Coordinate> others) {
    for (Coordinate other : others) {
      if (other.isSameLibrary(coordinate)) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }
}

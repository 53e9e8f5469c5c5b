package marcel.dependencies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The libraries that dumbbell knows of on this machine, and who put each there. */
public final class LibraryStore implements Resolver.LocalFiles {
  public enum Origin {
    INSTALLED,
    DOWNLOADED,
    /** Found in the local repository, where something else had put it. */
    SHARED
  }

  public record Entry(Library library, Origin origin) {}

  private final ResolvedSets sets;
  private final Downloads downloads;
  private final InstalledJars installed;

  public LibraryStore(Home home) {
    sets = new ResolvedSets(home);
    downloads = new Downloads(home);
    installed = new InstalledJars(home);
  }

  /** {@return each jar once, in the order of the coordinates} */
  public List<Entry> entries() {
    Map<Library, Origin> origins = new HashMap<>();
    for (Library library : sets.libraries()) {
      if (Files.exists(library.jar())) {
        origins.put(library, Origin.SHARED);
      }
    }
    for (Downloads.Download download : downloads.all()) {
      if (!download.isPom()) {
        origins.put(new Library(download.coordinate(), download.file()), Origin.DOWNLOADED);
      }
    }
    installed.all().forEach(library -> origins.put(library, Origin.INSTALLED));

    List<Entry> entries = new ArrayList<>();
    origins.forEach((library, origin) -> entries.add(new Entry(library, origin)));
    entries.sort(
        Comparator.comparing((Entry entry) -> entry.library().coordinate().toString())
            .thenComparing(entry -> entry.library().jar()));
    return entries;
  }

  public void install(Coordinate coordinate, Path jar, Optional<Path> pom) throws IOException {
    installed.add(coordinate, jar, pom);
    // Whatever its version, it may be the one that a range now chooses.
    sets.forget(coordinate::isSameLibrary);
  }

  /** {@return the entries of this coordinate} All are forgotten, and dumbbell's own deleted. */
  public List<Entry> uninstall(Coordinate coordinate) throws IOException {
    List<Entry> found =
        entries().stream()
            .filter(entry -> entry.library().coordinate().equals(coordinate))
            .toList();
    sets.forget(coordinate::equals);
    installed.remove(coordinate);
    // A jar that stays keeps its POM, whoever fetched that.
    boolean keepsPom = found.stream().anyMatch(entry -> entry.origin() == Origin.SHARED);
    if (found.stream().anyMatch(entry -> entry.origin() == Origin.DOWNLOADED)) {
      for (Downloads.Download download : downloads.all()) {
        if (download.coordinate().equals(coordinate) && !(keepsPom && download.isPom())) {
          downloads.delete(download.file());
        }
      }
    }
    return found;
  }

  @Override
  public Optional<Path> installed(Coordinate coordinate, String extension) {
    boolean canBeHere = !coordinate.isOpen() && List.of("jar", "pom").contains(extension);
    return canBeHere ? installed.find(coordinate, extension) : Optional.empty();
  }

  @Override
  public List<String> installedVersions(Coordinate library) {
    return installed.all().stream()
        .map(Library::coordinate)
        .filter(library::isSameLibrary)
        .map(Coordinate::version)
        .toList();
  }

  @Override
  public boolean isDownloaded(Path file) {
    return downloads.holds(file);
  }

  @Override
  public void discard(Path file) throws IOException {
    downloads.delete(file);
  }

  @Override
  public void noteDownload(Coordinate coordinate, Path file) {
    try {
      downloads.note(coordinate, file);
    } catch (IOException _) {
      // The file then counts as Maven's. The user hears of the folder when the set is recorded.
    }
  }
}

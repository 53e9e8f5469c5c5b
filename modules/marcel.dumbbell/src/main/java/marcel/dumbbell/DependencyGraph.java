package marcel.dumbbell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.dependencies.Coordinate;
import marcel.dependencies.Library;
import marcel.dependencies.PullFailure;
import marcel.dependencies.Resolution;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;

/** Has Maven choose the versions from the POMs, then fetches the jars that run. */
record DependencyGraph(
    RepositorySystem system,
    RepositorySystemSession session,
    List<Coordinate> coordinates,
    List<RemoteRepository> repositories,
    Transfers transfers) {
  private static final List<String> RUN_TIME_SCOPES = List.of("compile", "runtime", "system");

  /** A node, and the one that was asked for and led to it. */
  private record Place(DependencyNode node, DependencyNode origin) {
    Artifact artifact() {
      return node.getArtifact();
    }

    /** Such a dependency is no download: its POM gives the path of a file on this machine. */
    boolean isSystem() {
      return node.getDependency().getScope().equals("system");
    }
  }

  Resolution resolve() throws PullFailure {
    FailureMessages messages = new FailureMessages(coordinates, repositories, session.isOffline());
    List<Place> places = new ArrayList<>();
    for (DependencyNode direct : collect(messages).getChildren()) {
      addInOrder(direct, direct, places);
    }
    boolean isChanging =
        coordinates.stream().anyMatch(Coordinate::isOpen)
            || places.stream().map(Place::node).anyMatch(DependencyGraph::isChanging);

    places.removeIf(place -> !isUsable(place));
    List<ArtifactResult> results = fetch(places);
    List<Library> libraries = new ArrayList<>();
    List<PullFailure> failures = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      // All are looked at, so that one run discards every bad download.
      try {
        libraryOf(places.get(i), results.get(i), messages).ifPresent(libraries::add);
      } catch (PullFailure failure) {
        failures.add(failure);
      }
    }
    if (!failures.isEmpty()) {
      throw failures.getFirst();
    }
    return new Resolution(libraries, isChanging);
  }

  /** Warns of what is left out. Many a library runs without its {@code tools.jar} or its zip. */
  private boolean isUsable(Place place) {
    String extension = place.artifact().getExtension();
    String leftOut = Artifacts.nameOf(place.artifact()) + " is left out, since ";
    if (!extension.equals("jar")) {
      if (!extension.equals("pom")) {
        transfers.warnLater(leftOut + "its type '" + extension + "' is not that of a jar");
      }
      return false;
    }
    if (!place.isSystem()) {
      return true;
    }
    String path = session.getSystemDependencyScope().getSystemPath(place.artifact());
    if (path == null || !new File(path).isAbsolute() || !FileKinds.isJar(Path.of(path))) {
      transfers.warnLater(leftOut + "there is no jar at its system path " + path);
      return false;
    }
    return true;
  }

  private DependencyNode collect(FailureMessages messages) throws PullFailure {
    CollectRequest request = new CollectRequest().setRepositories(repositories);
    for (Coordinate coordinate : coordinates) {
      request.addDependency(new Dependency(Artifacts.jarOf(coordinate), "compile"));
    }
    try {
      return system.collectDependencies(session, request).getRoot();
    } catch (DependencyCollectionException e) {
      throw messages.of(e);
    }
  }

  private static void addInOrder(DependencyNode node, DependencyNode origin, List<Place> places) {
    if (RUN_TIME_SCOPES.contains(node.getDependency().getScope())) {
      places.add(new Place(node, origin));
    }
    for (DependencyNode child : node.getChildren()) {
      addInOrder(child, origin, places);
    }
  }

  private static boolean isChanging(DependencyNode node) {
    return node.getArtifact().isSnapshot()
        || (node.getVersionConstraint() != null && node.getVersionConstraint().getRange() != null);
  }

  private List<ArtifactResult> fetch(List<Place> places) {
    try {
      return system.resolveArtifacts(
          session, places.stream().map(place -> new ArtifactRequest(place.node())).toList());
    } catch (ArtifactResolutionException e) {
      return e.getResults();
    }
  }

  /** A coordinate cannot say {@code <type>pom</type>}, so the artifact's own POM is asked. */
  private boolean isListOfLibraries(Place place, ArtifactResult missing) {
    Artifact jar = place.artifact();
    if (!place.node().equals(place.origin())
        || !jar.getClassifier().isEmpty()
        || !missing.getExceptions().stream()
            .allMatch(ArtifactNotFoundException.class::isInstance)) {
      return false;
    }
    ArtifactRequest pom =
        new ArtifactRequest(place.node()).setArtifact(ArtifactDescriptorUtils.toPomArtifact(jar));
    try (InputStream text =
        Files.newInputStream(system.resolveArtifact(session, pom).getArtifact().getPath())) {
      return new MavenXpp3Reader().read(text, false).getPackaging().equals("pom");
    } catch (ArtifactResolutionException | IOException | XmlPullParserException _) {
      return false;
    }
  }

  private Optional<Library> libraryOf(Place place, ArtifactResult result, FailureMessages messages)
      throws PullFailure {
    if (!result.isResolved()) {
      if (isListOfLibraries(place, result)) {
        return Optional.empty();
      }
      throw messages.of(place.artifact(), place.origin(), result.getExceptions());
    }
    Artifact artifact = result.getArtifact();
    Optional<Coordinate> coordinate = Artifacts.coordinateOf(artifact);
    if (coordinate.isEmpty()) {
      throw messages.of(artifact, place.origin(), "that is not a coordinate");
    }
    Path jar = artifact.getPath().toAbsolutePath();
    if (!FileKinds.isJar(jar)) {
      throw messages.of(
          artifact,
          place.origin(),
          transfers.discard(artifact.getPath())
              ? "the download " + jar.getFileName() + " is not a jar, and has not been kept"
              : jar + " is not a jar; delete it to pull anew");
    }
    return Optional.of(new Library(coordinate.get(), jar));
  }
}

package marcel.dumbbell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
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
    List<RemoteRepository> repositories) {
  private static final List<String> RUN_TIME_SCOPES = List.of("compile", "runtime");

  /** A node, and the one that was asked for and led to it. */
  private record Place(DependencyNode node, DependencyNode origin) {}

  Resolution resolve() throws PullFailure {
    FailureMessages messages = new FailureMessages(coordinates, repositories, session.isOffline());
    List<Place> places = new ArrayList<>();
    for (DependencyNode direct : collect(messages).getChildren()) {
      addInOrder(direct, direct, places);
    }
    boolean isChanging =
        coordinates.stream().anyMatch(Coordinate::isOpen)
            || places.stream().map(Place::node).anyMatch(DependencyGraph::isChanging);

    places.removeIf(place -> !place.node().getArtifact().getExtension().equals("jar"));
    List<ArtifactResult> results = fetch(places);
    List<Library> libraries = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      ArtifactResult result = results.get(i);
      if (result.isResolved()) {
        libraries.add(libraryOf(result.getArtifact(), place, messages));
      } else if (!isListOfLibraries(place, result)) {
        throw messages.of(place.node().getArtifact(), place.origin(), result.getExceptions());
      }
    }
    return new Resolution(libraries, isChanging);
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
    Artifact jar = place.node().getArtifact();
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

  private static Library libraryOf(Artifact artifact, Place place, FailureMessages messages)
      throws PullFailure {
    Optional<Coordinate> coordinate = Artifacts.coordinateOf(artifact);
    if (coordinate.isEmpty()) {
      throw messages.of(artifact, place.origin(), "that is not a coordinate");
    }
    Path jar = artifact.getPath().toAbsolutePath();
    try (ZipFile _ = new ZipFile(jar.toFile())) {
      return new Library(coordinate.get(), jar);
    } catch (IOException _) {
      throw messages.of(artifact, place.origin(), jar + " is not a jar; delete it to pull anew");
    }
  }
}

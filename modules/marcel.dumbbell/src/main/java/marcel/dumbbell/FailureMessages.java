package marcel.dumbbell;

import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import marcel.dependencies.Coordinate;
import marcel.dependencies.PullFailure;
import org.eclipse.aether.RequestTrace;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectStepData;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.MetadataTransferException;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.jspecify.annotations.Nullable;

/** Words Maven's nested exceptions as one line, and finds the coordinate that led to them. */
record FailureMessages(
    List<Coordinate> coordinates, List<RemoteRepository> repositories, boolean isOffline) {

  PullFailure of(DependencyCollectionException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof ExecutionException) {
      cause = cause.getCause();
    }
    if (cause instanceof ArtifactDescriptorException pom) {
      var request = pom.getResult().getRequest();
      return of(request.getArtifact(), originIn(request.getTrace()), List.of(pom));
    }
    if (cause instanceof VersionRangeResolutionException range) {
      var request = range.getResult().getRequest();
      String reason =
          find(InvalidVersionSpecificationException.class, range).isPresent()
              ? "its version is not a valid range"
              : firstTransferFault(range.getResult().getExceptions())
                  .orElse("no version in that range is in " + searched());
      return of(request.getArtifact(), originIn(request.getTrace()), reason);
    }
    if (cause instanceof UnsolvableVersionConflictException conflict) {
      List<? extends DependencyNode> path = conflict.getPaths().iterator().next();
      return of(
          path.getLast().getArtifact(),
          originOn(path),
          "no version suits all of " + String.join(" and ", conflict.getVersions()));
    }
    // Only the message has the path that led here.
    String path = String.valueOf(failure.getMessage());
    Coordinate culprit =
        coordinates.stream()
            .filter(asked -> path.contains(" at " + asked.group() + ":" + asked.artifact() + ":"))
            .findFirst()
            .orElse(coordinates.getFirst());
    return new PullFailure("cannot pull " + culprit + ": " + rootOf(failure), culprit);
  }

  PullFailure of(Artifact artifact, @Nullable DependencyNode origin, List<Exception> causes) {
    return of(
        artifact,
        origin,
        firstTransferFault(causes).orElseGet(() -> notFoundMessage(artifact, causes)));
  }

  PullFailure of(Artifact artifact, @Nullable DependencyNode origin, String reason) {
    Artifact asked =
        origin == null
            ? artifact
            : origin.getRelocations().isEmpty()
                ? origin.getArtifact()
                : origin.getRelocations().getFirst();
    Optional<Coordinate> culprit =
        coordinates.stream().filter(coordinate -> names(coordinate, asked)).findFirst();
    String neededBy =
        culprit
            .filter(coordinate -> !names(coordinate, artifact))
            .map(coordinate -> ", which " + coordinate + " needs")
            .orElse("");
    return new PullFailure(
        "cannot pull " + Artifacts.nameOf(artifact) + neededBy + ": " + reason,
        culprit.orElse(null));
  }

  private static boolean names(Coordinate coordinate, Artifact artifact) {
    return coordinate.group().equals(artifact.getGroupId())
        && coordinate.artifact().equals(artifact.getArtifactId())
        && coordinate.classifier().equals(artifact.getClassifier());
  }

  private static @Nullable DependencyNode originIn(@Nullable RequestTrace trace) {
    for (RequestTrace step = trace; step != null; step = step.getParent()) {
      if (step.getData() instanceof CollectStepData data) {
        return originOn(data.getPath());
      }
    }
    return null;
  }

  /** The root stands for the script, and has no dependency. */
  private static @Nullable DependencyNode originOn(List<? extends DependencyNode> path) {
    return path.stream().filter(node -> node.getDependency() != null).findFirst().orElse(null);
  }

  private String notFoundMessage(Artifact artifact, List<Exception> causes) {
    for (Exception cause : causes) {
      Optional<Artifact> missing =
          find(ArtifactNotFoundException.class, cause).map(ArtifactTransferException::getArtifact);
      if (missing.isEmpty() && find(MetadataNotFoundException.class, cause).isEmpty()) {
        return rootOf(cause);
      }
      if (missing.isPresent() && !missing.get().getArtifactId().equals(artifact.getArtifactId())) {
        return "its POM refers to "
            + Artifacts.nameOf(missing.get())
            + ", which is not in "
            + searched();
      }
    }
    return "it is not in " + searched();
  }

  private String searched() {
    return isOffline
        ? "the local repository, and Maven's settings say <offline>"
        : repositories.stream().map(FailureMessages::describe).collect(Collectors.joining(" or "));
  }

  private static Optional<String> firstTransferFault(List<Exception> causes) {
    return causes.stream().flatMap(cause -> ofTransfer(cause).stream()).findFirst();
  }

  /** {@return why a repository gave no answer, or a bad one} "There is none" is a good answer. */
  static Optional<String> ofTransfer(Throwable failure) {
    for (Throwable cause : chainOf(failure)) {
      RemoteRepository repository =
          switch (cause) {
            case ArtifactNotFoundException _, MetadataNotFoundException _ -> null;
            case ArtifactTransferException transfer -> transfer.getRepository();
            case MetadataTransferException transfer -> transfer.getRepository();
            default -> null;
          };
      if (repository != null) {
        return Optional.of(faultOf(repository, cause));
      }
    }
    return Optional.empty();
  }

  private static String faultOf(RemoteRepository repository, Throwable failure) {
    if (repository.isBlocked()) {
      return repository.getMirroredRepositories().stream()
              .map(FailureMessages::describe)
              .collect(Collectors.joining(" and "))
          + " is blocked by the mirror "
          + repository.getId();
    }
    Optional<ChecksumFailureException> checksum = find(ChecksumFailureException.class, failure);
    if (checksum.isPresent()
        && checksum.get().getActual() != null
        && !checksum.get().getActual().isEmpty()) {
      return "checksum mismatch: "
          + describe(repository)
          + " promises "
          + checksum.get().getExpected()
          + " but sent "
          + checksum.get().getActual();
    }
    String proxy =
        repository.getProxy() == null ? "" : " through the proxy " + repository.getProxy();
    return "no download from "
        + describe(repository)
        + proxy
        + ": "
        + (find(UnknownHostException.class, failure).isPresent()
            ? "the host is unknown; is the network up?"
            : rootOf(failure));
  }

  private static String describe(RemoteRepository repository) {
    String name = nameOf(repository.getId(), repository.getUrl());
    return name.equals(repository.getId())
        ? name + " (" + withoutPasswords(repository.getUrl()) + ")"
        : name;
  }

  /** {@return the id, unless the user never chose one} */
  static String nameOf(String id, String url) {
    return id.startsWith(Repositories.MADE_UP) ? withoutPasswords(url) : id;
  }

  static String withoutPasswords(String text) {
    return text.replaceAll("://[^/\\s]*@", "://");
  }

  static String rootOf(Throwable failure) {
    Throwable root = chainOf(failure).getLast();
    String message = root.getMessage() == null ? root.toString() : root.getMessage();
    return withoutPasswords(message.strip().replaceAll("\\s+", " "));
  }

  static <T extends Throwable> Optional<T> find(Class<T> type, Throwable failure) {
    return chainOf(failure).stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  private static List<Throwable> chainOf(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      chain.add(cause);
    }
    return chain;
  }
}

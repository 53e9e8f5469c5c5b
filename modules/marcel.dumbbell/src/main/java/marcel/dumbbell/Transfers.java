package marcel.dumbbell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import marcel.dependencies.PullFailure;
import marcel.dependencies.Resolver;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositoryListener;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;

/** Follows one job's downloads: tells the user, and notes which files are dumbbell's own. */
final class Transfers extends AbstractTransferListener {
  private final Resolver.Request request;
  private final Set<Path> newFiles = ConcurrentHashMap.newKeySet();
  private final Set<Path> fetched = ConcurrentHashMap.newKeySet();
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private final Set<String> laterWarnings = new ConcurrentSkipListSet<>();
  private final Queue<String> corruptLists = new ConcurrentLinkedQueue<>();

  Transfers(Resolver.Request request) {
    this.request = request;
  }

  @Override
  public void transferInitiated(TransferEvent event) {
    // Maven fetches a file anew when it came from another repository. That does not make it ours.
    Path file = event.getResource().getPath();
    if (file != null && (!Files.exists(file) || request.localFiles().isDownloaded(file))) {
      newFiles.add(file);
    }
  }

  @Override
  public void transferStarted(TransferEvent event) {
    TransferResource resource = event.getResource();
    if (resource.getResource() instanceof Artifact) {
      String name = resource.getResourceName();
      long bytes = resource.getContentLength();
      tell(
          "downloading "
              + name.substring(name.lastIndexOf('/') + 1)
              + (bytes < 0 ? "" : " (" + Math.ceilDiv(bytes, 1000) + " kB)")
              + " from "
              + FailureMessages.nameOf(resource.getRepositoryId(), resource.getRepositoryUrl()));
    }
  }

  @Override
  public void transferSucceeded(TransferEvent event) {
    Path file = event.getResource().getPath();
    if (file != null) {
      fetched.add(file);
    }
    if (event.getResource().getResource() instanceof Artifact artifact && newFiles.contains(file)) {
      Artifacts.coordinateOf(artifact)
          .ifPresent(coordinate -> request.localFiles().noteDownload(coordinate, file));
    }
  }

  /** {@return whether the file is now gone} Only what dumbbell has fetched is deleted. */
  boolean discard(Path file) {
    if (!fetched.contains(file) && !request.localFiles().isDownloaded(file)) {
      return false;
    }
    try {
      request.localFiles().discard(file);
      return true;
    } catch (IOException _) {
      return false;
    }
  }

  /** A proxy's login page would otherwise stand for a library's POM for ever, for Maven too. */
  void discardWhatIsNoPom() {
    for (Path file : fetched) {
      if (file.toString().endsWith(".pom") && !FileKinds.isPom(file)) {
        discard(file);
      }
    }
  }

  /** Maven carries on without a list of versions that it could not fetch. */
  @Override
  public void transferFailed(TransferEvent event) {
    TransferResource resource = event.getResource();
    if (resource.getResource() instanceof Metadata metadata) {
      Optional<String> reason = FailureMessages.ofTransfer(event.getException());
      String subject = "the versions of " + metadata.getGroupId() + ":" + metadata.getArtifactId();
      if (FailureMessages.find(ChecksumFailureException.class, event.getException()).isPresent()) {
        corruptLists.add("cannot list " + subject + ": " + reason.orElse(""));
      } else {
        reason.ifPresent(text -> laterWarnings.add("cannot update " + subject + ": " + text));
      }
    }
  }

  /** Maven also carries on without a POM. */
  RepositoryListener poms() {
    return new AbstractRepositoryListener() {
      @Override
      public void artifactDescriptorMissing(RepositoryEvent event) {
        warnOfPom(event, "no POM");
      }

      @Override
      public void artifactDescriptorInvalid(RepositoryEvent event) {
        warnOfPom(event, "an invalid POM");
      }
    };
  }

  private void warnOfPom(RepositoryEvent event, String fault) {
    warnLater(
        Artifacts.nameOf(event.getArtifact())
            + " has "
            + fault
            + ", so its dependencies are unknown");
  }

  void warnLater(String warning) {
    laterWarnings.add(warning);
  }

  void warnAtOnce(String warning) {
    tell("warning: " + warning);
  }

  /** Warns only after a success, since a failure is to be one error and nothing else. */
  void finish() throws PullFailure {
    if (!corruptLists.isEmpty()) {
      throw new PullFailure(corruptLists.element());
    }
    laterWarnings.forEach(this::warnAtOnce);
  }

  private void tell(String line) {
    if (told.add(line)) {
      request.progress().report(line);
    }
  }
}

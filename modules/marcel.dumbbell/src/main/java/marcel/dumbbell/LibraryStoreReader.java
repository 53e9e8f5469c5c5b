package marcel.dumbbell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.dependencies.Resolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * Offers Maven what dumbbell has installed or downloaded, ahead of every repository. Maven alone
 * would disown a download once the {@code --repository} that it came from is no longer named.
 */
record LibraryStoreReader(Resolver.LocalFiles localFiles, LocalRepositoryManager local)
    implements WorkspaceReader {
  private static final WorkspaceRepository REPOSITORY = new WorkspaceRepository("dumbbell");

  @Override
  public WorkspaceRepository getRepository() {
    return REPOSITORY;
  }

  @Override
  public @Nullable File findArtifact(Artifact artifact) {
    return Artifacts.coordinateOf(artifact)
        .flatMap(
            coordinate ->
                localFiles
                    .installed(coordinate, artifact.getExtension())
                    .or(() -> download(artifact)))
        .map(Path::toFile)
        .orElse(null);
  }

  private Optional<Path> download(Artifact artifact) {
    return artifact.isSnapshot()
        ? Optional.empty()
        : Optional.of(local.getAbsolutePathForLocalArtifact(artifact))
            .filter(localFiles::isDownloaded);
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return Artifacts.coordinateOf(artifact).map(localFiles::installedVersions).orElse(List.of());
  }
}

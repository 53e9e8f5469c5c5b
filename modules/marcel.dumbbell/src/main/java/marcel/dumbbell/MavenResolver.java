package marcel.dumbbell;

import java.io.UncheckedIOException;
import java.util.List;
import marcel.dependencies.PullFailure;
import marcel.dependencies.Resolution;
import marcel.dependencies.Resolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.spi.io.PathProcessor;
import org.eclipse.aether.supplier.RepositorySystemSupplier;

/** Resolves coordinates as Maven would the dependencies of a project that has no others. */
public final class MavenResolver implements Resolver {
  /** For the service loader. */
  public MavenResolver() {}

  @Override
  public Resolution resolve(Request request) throws PullFailure {
    UserSettings settings = UserSettings.read(request.home());
    Transfers transfers = new Transfers(request);
    PartialFiles partialFiles = new PartialFiles();
    RepositorySystemSupplier parts =
        new RepositorySystemSupplier() {
          @Override
          protected ChecksumPolicyProvider createChecksumPolicyProvider() {
            return new Checksums();
          }

          @Override
          protected PathProcessor createPathProcessor() {
            return partialFiles;
          }
        };
    try (partialFiles;
        RepositorySystem system = parts.get();
        CloseableSession session = Sessions.open(system, settings, request, transfers)) {
      List<RemoteRepository> repositories =
          new Repositories(system, session)
              .all(
                  request.repositories(), Profiles.repositories(settings, parts.getModelBuilder()));
      Resolution resolution =
          new DependencyGraph(system, session, request.coordinates(), repositories, transfers)
              .resolve();
      transfers.finish();
      return resolution;
    } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
      // So Maven refuses a local repository that it cannot lock, or a name that would leave it.
      throw new PullFailure(
          "cannot pull into " + settings.localRepository() + ": " + FailureMessages.rootOf(e));
    } finally {
      transfers.discardWhatIsNoPom();
    }
  }
}

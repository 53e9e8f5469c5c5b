package marcel.dumbbell;

import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferResource;

/**
 * Refuses a file that differs from its checksum, and takes one that has none. Neither of Maven's
 * policies will do: one only warns of a mismatch, and the other refuses most folders of jars.
 */
final class Checksums implements ChecksumPolicyProvider, ChecksumPolicy {
  @Override
  public ChecksumPolicy newChecksumPolicy(
      RepositorySystemSession session,
      RemoteRepository repository,
      TransferResource resource,
      String policy) {
    return this;
  }

  @Override
  public String getEffectiveChecksumPolicy(
      RepositorySystemSession session, String first, String second) {
    return RepositoryPolicy.CHECKSUM_POLICY_FAIL;
  }

  @Override
  public boolean onChecksumMatch(String algorithm, ChecksumKind kind) {
    return true;
  }

  @Override
  public void onChecksumMismatch(
      String algorithm, ChecksumKind kind, ChecksumFailureException mismatch)
      throws ChecksumFailureException {
    throw mismatch;
  }

  /** A checksum that exists but cannot be read proves nothing. */
  @Override
  public void onChecksumError(String algorithm, ChecksumKind kind, ChecksumFailureException failure)
      throws ChecksumFailureException {
    throw failure;
  }

  @Override
  public void onNoMoreChecksums() {}

  @Override
  public void onTransferRetry() {}

  @Override
  public boolean onTransferChecksumFailure(ChecksumFailureException failure) {
    return false;
  }
}

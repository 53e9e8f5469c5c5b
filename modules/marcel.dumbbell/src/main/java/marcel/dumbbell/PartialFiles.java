package marcel.dumbbell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.aether.spi.io.PathProcessorSupport;

/**
 * Has one job download into {@link PartialFile}s. They are deleted when the JVM is told to stop.
 * What a killed JVM leaves is deleted by the next download into that folder.
 */
final class PartialFiles extends PathProcessorSupport implements AutoCloseable {
  private final Thread hook = new Thread(PartialFile::deleteOwn);

  PartialFiles() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException _) {
      // The JVM is stopping already, so what this job leaves is for the next one to delete.
    }
  }

  @Override
  public CollocatedTempFile newTempFile(Path target) throws IOException {
    PartialFile.deleteAbandonedIn(Files.createDirectories(target.toAbsolutePath().getParent()));
    return new PartialFile(target);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException _) {
      // The hook is running.
    }
  }
}

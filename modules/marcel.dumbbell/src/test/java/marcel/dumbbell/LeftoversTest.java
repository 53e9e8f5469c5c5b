package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.dumbbell.FolderRepository.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import marcel.cli.DumbbellCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A download that goes wrong leaves nothing in the repository that dumbbell shares with Maven. */
class LeftoversTest {
  private static final byte[] PAGE = "<html>Please log in</html>".getBytes(UTF_8);

  private MavenUser user;

  @BeforeEach
  void logIn(@TempDir Path root) throws IOException {
    user = new MavenUser(root);
  }

  @Test
  void downloadsThatAreNoJarsAreFetchedAgain() throws Exception {
    user.remote.publish("a", "1", PAGE, on("b", "1"));
    user.remote.publish("b", "1", PAGE);
    assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("has not been kept");
    assertThat(user.local.fileOf("a", "1", ".jar")).doesNotExist();
    assertThat(user.local.fileOf("a", "1", ".jar.sha1")).doesNotExist();
    assertThat(user.command("list").out()).isEmpty();

    user.remote.publish("a", "1", on("b", "1"));
    user.remote.publish("b", "1");
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar", "b-1.jar");
  }

  @Test
  void soIsOneThatIsNoPom() throws Exception {
    user.remote.publish("a", "1", PAGE);
    user.remote.write(user.remote.fileOf("a", "1", ".pom"), PAGE);
    assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("is not a jar");

    user.remote.publish("a", "1", on("b", "1"));
    user.remote.publish("b", "1");
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar", "b-1.jar");
  }

  @Test
  void aBadFileThatSomeoneElseHasPutThereStays() throws Exception {
    user.local.publish("a", "1", PAGE);
    assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("delete it to pull anew");
    assertThat(user.local.fileOf("a", "1", ".jar")).exists();
  }

  @Test
  void mavensOwnTemporaryFileStays() throws Exception {
    user.remote.publish("a", "1");
    Path mavens = user.write(".m2/repository/org/test/a/1/a-1.jar.1.tmp", "");
    user.resolve("a:1");
    assertThat(temporaryFiles()).containsExactly(mavens);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(120) // Only there to turn a hang into a failure.
  void aStoppedDownloadLeavesNoTemporaryFile(boolean isKilled) throws Exception {
    user.remote.publish("a", "1");
    CountDownLatch stopped = new CountDownLatch(1);
    try (LoopbackServer server = new LoopbackServer(user.remote.folder())) {
      user.settings(server.url(), "");
      server.gate =
          exchange -> {
            if (stopped.getCount() == 0 || !exchange.getRequestURI().getPath().endsWith(".jar")) {
              return false;
            }
            exchange.sendResponseHeaders(200, 1_000_000);
            exchange.getResponseBody().write(new byte[100_000]);
            exchange.getResponseBody().flush();
            await(stopped);
            return true;
          };
      Process pull = startPull();
      try {
        while (temporaryFiles().stream().noneMatch(file -> file.toFile().length() > 10_000)) {
          assertThat(pull.isAlive()).isTrue();
          Thread.sleep(20);
        }
        List<Path> inUse = temporaryFiles();
        PartialFile.deleteAbandonedIn(inUse.getFirst().getParent());
        assertThat(temporaryFiles()).as("the files of a live download").containsAll(inUse);
        if (isKilled) {
          pull.destroyForcibly();
        } else {
          pull.destroy();
        }
        pull.waitFor();
      } finally {
        pull.destroyForcibly();
        stopped.countDown();
      }
      assertThat(temporaryFiles().isEmpty()).isEqualTo(!isKilled);

      assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
      assertThat(temporaryFiles()).isEmpty();
    }
  }

  private Process startPull() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            DumbbellCommand.class.getName(),
            "pull",
            "org.test:a:1");
    builder.environment().clear();
    builder.environment().putAll(user.environment);
    return builder.redirectErrorStream(true).start();
  }

  private static void await(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  private List<Path> temporaryFiles() throws IOException {
    Path folder = Files.createDirectories(user.local.fileOf("a", "1", "").getParent());
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.(tmp|lock)")).toList();
    }
  }
}

package marcel.dumbbell;

import static marcel.dumbbell.FolderRepository.jar;
import static marcel.dumbbell.FolderRepository.on;
import static marcel.dumbbell.MavenUser.coordinates;
import static marcel.dumbbell.MavenUser.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import marcel.dependencies.Dumbbell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is remembered under MARCEL_HOME, and for how long. */
class ResolvedSetsTest {
  @TempDir Path root;
  private MavenUser user;
  private FolderRepository remote;

  @BeforeEach
  void logIn() throws IOException {
    user = new MavenUser(root);
    remote = user.remote;
  }

  @Test
  void aResolvedSetNeedsNoResolver() throws Exception {
    remote.publish("a", "1", on("b", "1"));
    remote.publish("b", "1");
    user.resolve("a:1");
    user.breakSettings();
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar", "b-1.jar");
    assertThatThrownBy(() -> user.resolve("b:1"))
        .hasMessageContaining("settings.xml, line 1")
        .hasMessageNotContaining("secret");
  }

  @Test
  void theOfflineVariantKnowsOnlyWhatIsResolved() throws Exception {
    remote.publish("a", "1");
    remote.publish("b", "1");
    user.resolve("a:1");
    Dumbbell offline = Dumbbell.offline(user.home());
    assertThat(names(offline.resolve(coordinates("a:1")))).containsExactly("a-1.jar");
    assertThatThrownBy(() -> offline.resolve(coordinates("a:1", "b:1")))
        .hasMessageStartingWith("org.test:b:1 is not pulled yet");
    assertThat(user.local.fileOf("b", "1", ".jar")).doesNotExist();
  }

  @Test
  void aDeletedJarIsFetchedAgain() throws Exception {
    remote.publish("a", "1");
    user.resolve("a:1");
    Files.delete(user.local.fileOf("a", "1", ".jar"));
    user.resolve("a:1");
    assertThat(user.local.fileOf("a", "1", ".jar"))
        .hasSameBinaryContentAs(remote.fileOf("a", "1", ".jar"));
  }

  @Test
  void aRangeHoldsUntilItIsRefreshed() throws Exception {
    publishVersions("1", "1.5", "2");
    assertThat(user.resolve("a:[1, 2)")).containsExactly("a-1.5.jar");
    publishVersions("1", "1.5", "1.6", "2");
    assertThat(user.resolve("a:[1,2)")).containsExactly("a-1.5.jar");
    user.dumbbell().refresh(coordinates("a:[1,2)"));
    assertThat(user.resolve("a:[1,2)")).containsExactly("a-1.6.jar");
  }

  @Test
  void aSnapshotIsTheNewestBuild() throws Exception {
    remote.publishSnapshot("a", 1);
    Dumbbell dumbbell = user.dumbbell(remote.url());
    assertThat(dumbbell.resolve(coordinates("a:1-SNAPSHOT")).isChanging()).isTrue();
    remote.publishSnapshot("a", 2);
    assertThat(names(dumbbell.refresh(coordinates("a:1-SNAPSHOT"))))
        .containsExactly("a-1-20200101.000002-2.jar");
  }

  @Test
  void afterADayARangeIsResolvedAgainIfItCanBe() throws Exception {
    publishVersions("1");
    user.resolve("a:[1,)");
    publishVersions("1", "2");
    Files.delete(user.local.folder().resolve("org/test/a/maven-metadata-mirror.xml"));
    Files.delete(user.local.folder().resolve("org/test/a/resolver-status.properties"));
    age("a:[1,)");
    assertThat(user.resolve("a:[1,)")).containsExactly("a-2.jar");

    age("a:[1,)");
    user.breakSettings();
    assertThat(user.resolve("a:[1,)")).containsExactly("a-2.jar");
    assertThat(user.progress.getLast())
        .startsWith("warning: keeping the versions of an earlier day");
  }

  /** Users have such files. This text must never be edited to suit a change of the code. */
  @Test
  void theFirstFormatOpens() throws Exception {
    Path jar = user.write("kept.jar", "12345");
    user.write(
        ".marcel/dumbbell/v1/resolved/2cd13ac54d50403a.properties",
        """
        format=1
        coordinates=org.test\\:a\\:1
        changing=false
        time=0
        count=1
        0.coordinate=org.test\\:a\\:1
        0.size=5
        0.jar=%s
        """
            .formatted(jar));
    assertThat(user.resolve("a:1")).containsExactly("kept.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format=2", "count=9", "0.size=x", "time=\\u", "0.jar=\\u0000"})
  void aRecordThatCannotBeUnderstoodIsMadeAgain(String damage) throws Exception {
    remote.publish("a", "1");
    user.resolve("a:1");
    Path record = user.dumbbell().recordOf(coordinates("a:1"));
    Files.writeString(record, Files.readString(record) + damage);
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    assertThat(record).content().doesNotContain(damage);
  }

  @Test
  void aHomeThatCannotBeWrittenCostsAWarning() throws Exception {
    remote.publish("a", "1");
    user.environment.put("MARCEL_HOME", user.write("a file", "").toString());
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    assertThat(user.progress.getLast()).startsWith("warning: cannot write under");
  }

  @Test
  void pullsMayRunAtOnce() throws Exception {
    remote.publish("a", "1", on("b", "1"));
    remote.publish("b", "1");
    Callable<List<String>> pull = () -> user.resolve("a:1");
    try (ExecutorService threads = Executors.newFixedThreadPool(3)) {
      for (Future<List<String>> jars : threads.invokeAll(Collections.nCopies(3, pull))) {
        assertThat(jars.get()).containsExactly("a-1.jar", "b-1.jar");
      }
    }
  }

  private void publishVersions(String... versions) throws IOException {
    for (String version : versions) {
      remote.publish("a", version);
    }
    remote.listVersions("a", versions);
  }

  private void age(String artifact) throws Exception {
    Path record = user.dumbbell().recordOf(coordinates(artifact));
    Files.writeString(record, Files.readString(record).replaceAll("time=\\d+", "time=0"));
  }
}

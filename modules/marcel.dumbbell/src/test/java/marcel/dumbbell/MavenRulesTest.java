package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.dumbbell.FolderRepository.jar;
import static marcel.dumbbell.FolderRepository.on;
import static marcel.dumbbell.FolderRepository.pom;
import static marcel.dumbbell.MavenUser.coordinates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marcel.dependencies.Coordinate;
import marcel.dependencies.PullFailure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which jars some coordinates come to, and what is said when they come to none. */
class MavenRulesTest {
  @TempDir Path root;
  private MavenUser user;
  private FolderRepository remote;

  @BeforeEach
  void logIn() throws IOException {
    user = new MavenUser(root);
    remote = user.remote;
  }

  @Test
  void takesWhatRunsAndNothingElse() throws Exception {
    remote.publish(
        "app",
        "1",
        on(
            "core",
            "1",
            "<exclusions><exclusion><groupId>org.test</groupId><artifactId>excluded</artifactId></exclusion></exclusions>"),
        on("driver", "1", "<scope>runtime</scope>"),
        on("tests", "1", "<scope>test</scope>"),
        on("container", "1", "<scope>provided</scope>"),
        on("extra", "1", "<optional>true</optional>"));
    remote.publish("core", "1", on("base", "1"), on("excluded", "1"));
    remote.publish("base", "1");
    remote.publish("driver", "1");

    assertThat(user.resolve("app:1"))
        .containsExactly("app-1.jar", "core-1.jar", "base-1.jar", "driver-1.jar");
    assertThat(user.progress)
        .contains("downloading app-1.jar (1 kB) from mirror")
        .noneMatch(line -> line.contains("warning"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bundle", "eclipse-plugin", "ejb", "maven-plugin"})
  void aDependencyOfAnotherTypeMayBeAJar(String type) throws Exception {
    remote.publish("app", "1", on("part", "1", "<type>" + type + "</type>"));
    remote.publish("part", "1", on("base", "1"));
    remote.publish("part", "2");
    remote.publish("base", "1");
    assertThat(user.resolve("app:1")).containsExactly("app-1.jar", "part-1.jar", "base-1.jar");
    assertThat(user.resolve("app:1", "part:2")).containsExactly("app-1.jar", "part-2.jar");
  }

  @Test
  void aDependencyThatIsNoJarIsLeftOutWithAWarning() throws Exception {
    remote.publish(
        "app", "1", on("data", "1", "<type>zip</type>"), on("all", "1", "<type>pom</type>"));
    remote.publish("data", "1");
    remote.publish("all", "1");
    assertThat(user.resolve("app:1")).containsExactly("app-1.jar");
    assertThat(user.progress)
        .filteredOn(line -> line.startsWith("warning"))
        .containsExactly(
            "warning: org.test:data:1 is left out, since its type 'zip' is not that of a jar");
  }

  @Test
  void aSystemDependencyIsTheFileAtItsPath() throws Exception {
    Path here = Files.write(root.resolve("here.jar"), jar(Map.of("id", new byte[1])));
    Path gone = root.resolve("gone.jar");
    String system = "<scope>system</scope><systemPath>%s</systemPath>";
    remote.publish("app", "1", on("core", "1"));
    remote.publish(
        "core",
        "1",
        on("here", "1", system.formatted(here)),
        on("gone", "1", system.formatted(gone)));
    assertThat(user.resolve("app:1")).containsExactly("app-1.jar", "core-1.jar", "here.jar");
    assertThat(user.progress)
        .filteredOn(line -> line.startsWith("warning"))
        .containsExactly(
            "warning: org.test:gone:1 is left out, since there is no jar at its system path "
                + gone);
    assertThat(user.command("uninstall", "org.test:here:1").status()).isZero();
    assertThat(here).exists();
  }

  @Test
  void theNearestVersionWinsAndThenTheFirst() throws Exception {
    remote.publish("a", "1", on("base", "1"));
    remote.publish("b", "1", on("base", "2"));
    for (String version : List.of("1", "2", "3")) {
      remote.publish("base", version);
    }
    assertThat(user.resolve("a:1", "b:1")).containsExactly("a-1.jar", "base-1.jar", "b-1.jar");
    assertThat(user.resolve("b:1", "a:1")).containsExactly("b-1.jar", "base-2.jar", "a-1.jar");
    assertThat(user.resolve("a:1", "base:3")).containsExactly("a-1.jar", "base-3.jar");
    assertThat(user.resolve("base:1", "base:3")).containsExactly("base-1.jar");
  }

  @Test
  void readsParentsAndFollowsRelocations() throws Exception {
    remote.write(
        remote.fileOf("parent", "1", ".pom"),
        pom("parent", "1", "<packaging>pom</packaging><properties><v>2</v></properties>"));
    remote.publish("new", "1");
    remote.write(
        remote.fileOf("new", "1", ".pom"),
        pom(
            "new",
            "1",
            "<parent><groupId>org.test</groupId><artifactId>parent</artifactId><version>1</version></parent>",
            on("base", "${v}")));
    remote.write(
        remote.fileOf("old", "1", ".pom"),
        pom(
            "old",
            "1",
            "<distributionManagement><relocation><artifactId>new</artifactId></relocation></distributionManagement>"));
    remote.publish("base", "2");
    assertThat(user.resolve("old:1")).containsExactly("new-1.jar", "base-2.jar");
  }

  @Test
  void aClassifierChoosesAnotherJar() throws Exception {
    remote.publish("a", "1");
    remote.write(remote.fileOf("a", "1", "-linux.jar"), jar(Map.of("so", new byte[1])));
    assertThat(user.resolve("a:1", "a:1:linux")).containsExactly("a-1.jar", "a-1-linux.jar");
  }

  @Test
  void anArtifactWithoutAJarStandsForItsDependencies() throws Exception {
    remote.write(
        remote.fileOf("all", "1", ".pom"),
        pom("all", "1", "<packaging>pom</packaging>", on("a", "1")));
    remote.publish("a", "1");
    assertThat(user.resolve("all:1")).containsExactly("a-1.jar");
  }

  @Test
  void aJarWithoutAPomOrChecksumIsTakenWithAWarning() throws Exception {
    remote.publish("a", "1");
    Files.delete(remote.fileOf("a", "1", ".pom"));
    Files.delete(remote.fileOf("a", "1", ".jar.sha1"));
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    assertThat(user.progress)
        .contains("warning: org.test:a:1 has no POM, so its dependencies are unknown");
  }

  @Test
  void aMissingLibraryIsNamedAndAskedForAgainNextTime() throws Exception {
    assertThatThrownBy(() -> user.resolve("a:1"))
        .hasMessage("cannot pull org.test:a:1: it is not in mirror (" + remote.url() + ")");
    assertThat(user.progress).isEmpty();
    remote.publish("a", "1");
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "[1,2)"})
  void aMissingDependencyIsBlamedOnWhatNeedsIt(String version) throws Exception {
    remote.publish("a", "1");
    remote.publish("b", "1", on("c", "1"));
    remote.publish("c", "1", on("gone", version));
    PullFailure failure = catchThrowableOfType(PullFailure.class, () -> user.resolve("a:1", "b:1"));
    assertThat(failure)
        .hasMessageStartingWith(
            "cannot pull org.test:gone:" + version + ", which org.test:b:1 needs: ");
    assertThat(failure.culprit()).contains(coordinates("b:1").getFirst());
  }

  @Test
  void aMissingParentIsNamed() throws Exception {
    remote.publish("a", "1");
    remote.write(
        remote.fileOf("a", "1", ".pom"),
        pom(
            "a",
            "1",
            "<parent><groupId>org.test</groupId><artifactId>parent</artifactId><version>1</version></parent>"));
    assertThatThrownBy(() -> user.resolve("a:1"))
        .hasMessageStartingWith(
            "cannot pull org.test:a:1: its POM refers to org.test:parent:1, which is not in mirror");
  }

  @Test
  void rangesThatCannotBeMetAreExplained() throws Exception {
    remote.publish("a", "1", on("base", "[1]"));
    remote.publish("b", "1", on("base", "[2]"));
    remote.publish("base", "1");
    remote.publish("base", "2");
    remote.listVersions("base", "1", "2");
    assertThatThrownBy(() -> user.resolve("a:1", "b:1"))
        .hasMessageContaining("no version suits all of");
    assertThatThrownBy(() -> user.resolve("base:[3,)"))
        .hasMessageContaining("no version in that range");
    assertThatThrownBy(() -> user.resolve("base:[3,")).hasMessageContaining("not a valid range");
  }

  @ParameterizedTest
  @ValueSource(strings = {".jar", ".pom"})
  void aChecksumMismatchIsAnErrorAndKeepsNothing(String ending) throws Exception {
    remote.publish("a", "1");
    Files.writeString(remote.fileOf("a", "1", ending + ".sha1"), "0".repeat(40));
    assertThatThrownBy(() -> user.resolve("a:1"))
        .hasMessageStartingWith("cannot pull org.test:a:1: checksum mismatch");
    assertThat(user.local.fileOf("a", "1", ending)).doesNotExist();
  }

  @Test
  void aFileThatIsNoJarIsRefused() throws Exception {
    remote.publish("a", "1", "<html>".getBytes(UTF_8));
    assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("a-1.jar is not a jar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "a:b",
        "a:b:",
        "a:b:1:",
        "a:b:1:c:d",
        "../..:b:1",
        "..:b:1",
        "a:..:1",
        "a:b:..",
        "a:b:../../x",
        "a:b:1:../x",
        "/a:b:1",
        "a:b\\c:1",
        "a:b:1?x",
        "a:b:%2e",
        "a:b c:1",
        "a:b:${v}",
        "a:b:[../1]",
        "a:b\n:1"
      })
  void onlyNamesAreCoordinates(String text) {
    assertThatThrownBy(() -> Coordinate.parse(text))
        .isInstanceOf(PullFailure.class)
        .hasMessageContaining("is not a coordinate")
        .hasMessageNotContaining("\n");
  }

  @Test
  void aPomCannotLeadOutOfTheLocalRepository() throws Exception {
    remote.publish("a", "1", on("x", "../../../../out"));
    assertThatThrownBy(() -> user.resolve("a:1")).isInstanceOf(PullFailure.class);
    try (Stream<Path> files = Files.list(user.folder.resolve(".m2"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsOnly("repository", "settings.xml");
    }
  }
}

package marcel.dumbbell;

import static marcel.dumbbell.FolderRepository.jar;
import static marcel.dumbbell.FolderRepository.on;
import static marcel.dumbbell.FolderRepository.pom;
import static marcel.dumbbell.MavenUser.coordinates;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import marcel.dumbbell.MavenUser.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The subcommands, and above all what uninstall may delete. */
class DumbbellCommandTest {
  @TempDir Path root;
  private MavenUser user;
  private FolderRepository remote;

  @BeforeEach
  void logIn() throws IOException {
    user = new MavenUser(root);
    remote = user.remote;
  }

  private String ownJar() throws IOException {
    return Files.write(root.resolve("own.jar"), jar(Map.of("own", new byte[1]))).toString();
  }

  @Test
  void pullPrintsTheJarsAndListSaysWhoseTheyAre() throws Exception {
    remote.publish("a", "1", on("mavens", "1"));
    user.local.publish("mavens", "1");
    Path a = user.local.fileOf("a", "1", ".jar");
    Path mavens = user.local.fileOf("mavens", "1", ".jar");
    assertThat(user.command("list")).isEqualTo(new Outcome(0, "", ""));

    Outcome pulled = user.command("pull", "org.test:a:1");
    assertThat(pulled.out().lines()).containsExactly(a.toString(), mavens.toString());
    assertThat(pulled.err()).contains("dumbbell: downloading a-1.jar");
    assertThat(user.command("list").out().lines())
        .containsExactly(
            "org.test:a:1       downloaded  " + a, "org.test:mavens:1  shared      " + mavens);
  }

  @Test
  void uninstallDeletesADownloadButNotWhatItNeeds() throws Exception {
    remote.publish("a", "1", on("b", "1"));
    remote.publish("b", "1");
    user.resolve("a:1");
    Path sources = Files.writeString(user.local.fileOf("a", "1", "-sources.jar"), "an editor's");

    assertThat(user.command("uninstall", "org.test:a:1").status()).isZero();
    assertThat(user.local.fileOf("a", "1", ".jar")).doesNotExist();
    assertThat(user.local.fileOf("a", "1", ".pom")).doesNotExist();
    assertThat(sources).exists();
    assertThat(user.command("list").out().lines())
        .singleElement()
        .asString()
        .startsWith("org.test:b:1");
  }

  @Test
  void uninstallKeepsWhatMavenPutThere() throws Exception {
    user.local.publish("a", "1");
    assertThat(user.command("uninstall", "org.test:a:1").status()).isOne();
    user.resolve("a:1");
    assertThat(user.command("uninstall", "org.test:a:1").out())
        .contains("which dumbbell did not put there");
    assertThat(user.local.fileOf("a", "1", ".jar")).exists();
    assertThat(user.local.fileOf("a", "1", ".pom")).exists();
    assertThat(user.command("list").out()).isEmpty();
  }

  @Test
  void uninstallKeepsADownloadThatMavenHasReplaced() throws Exception {
    remote.publish("a", "1");
    user.resolve("a:1");
    user.local.publish("a", "1", jar(Map.of("rebuilt", new byte[1])));
    user.command("uninstall", "org.test:a:1");
    assertThat(user.local.fileOf("a", "1", ".jar")).exists();
  }

  @Test
  void uninstallKeepsAJarThatMavenHadFromAnotherRepository() throws Exception {
    remote.publish("a", "1");
    user.local.publish("a", "1");
    user.write(
        ".m2/repository/org/test/a/1/_remote.repositories", "a-1.jar>other=\na-1.pom>other=\n");
    user.resolve("a:1");
    user.command("uninstall", "org.test:a:1");
    assertThat(user.local.fileOf("a", "1", ".jar")).exists();
  }

  @Test
  void anInstalledJarHidesMavensOwnUntilItIsUninstalled() throws Exception {
    user.local.publish("a", "1");
    Path mavens = user.local.fileOf("a", "1", ".jar");
    byte[] before = Files.readAllBytes(mavens);
    user.resolve("a:1");

    assertThat(user.command("install", ownJar(), "org.test:a:1").status()).isZero();
    Path installed = user.dumbbell().resolve(coordinates("a:1")).jars().getFirst();
    assertThat(installed).hasSameBinaryContentAs(root.resolve("own.jar"));

    assertThat(user.command("uninstall", "org.test:a:1").out())
        .isEqualTo("deleted " + installed + "\n");
    assertThat(user.dumbbell().resolve(coordinates("a:1")).jars()).containsExactly(mavens);
    assertThat(mavens).hasBinaryContent(before);
    assertThat(root.resolve("own.jar")).exists();
  }

  @Test
  void anInstalledJarMayHaveDependenciesAndBeChosenByARange() throws Exception {
    remote.publish("b", "1");
    Path pom = user.write("pom.xml", pom("a", "2", "", on("b", "1")));
    user.command("install", "org.test:a:2", ownJar(), "--pom", pom.toString());
    user.command("install", ownJar(), "org.test:a:2:linux");
    assertThat(user.resolve("a:[1,3)", "a:2:linux"))
        .containsExactlyInAnyOrder("a-2.jar", "b-1.jar", "a-2-linux.jar");
    assertThat(user.command("list").out()).contains("org.test:a:2:linux  installed");
  }

  @Test
  void mistakesAreRefused() throws Exception {
    String text = user.write("notes.txt", "text").toString();
    assertThat(user.command("install", text, "a:b:1"))
        .isEqualTo(new Outcome(1, "", "dumbbell: " + text + " is not a jar\n"));
    assertThat(user.command("install", "--pom", text, ownJar(), "a:b:1").err())
        .contains("is not a POM");
    assertThat(user.command("install", text + "x", "a:b:1").err()).contains("no such file");
    assertThat(user.command("install", ownJar(), "a:b:[1,)").err())
        .contains("must name one version");
    assertThat(user.command("install", ownJar(), "..:..:..").err()).contains("is not a coordinate");
    assertThat(user.command("pull", "--repository", "nowhere", "a:b:1").err())
        .contains("--repository takes");
    assertThat(user.command().status()).isEqualTo(2);
    assertThat(user.command("pull").status()).isEqualTo(2);
    assertThat(user.command("--help").out()).contains("pull", "list", "install", "uninstall");
    assertThat(user.folder.resolve(".marcel")).doesNotExist();
  }
}

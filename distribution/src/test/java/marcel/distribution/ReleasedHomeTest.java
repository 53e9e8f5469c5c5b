package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A {@code MARCEL_HOME} that the release wrote opens whole. The one repository is empty. */
class ReleasedHomeTest {
  private static final Path BIN = Checkout.DISTRIBUTION.resolve("bin");
  private static final String SEARCH_HISTORY = "\022";

  private User user;

  @BeforeEach
  void upgrade(@TempDir Path folder) throws IOException {
    user = new User(folder.toRealPath().resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    user.useRepository("empty");
    StoredHome.unpack(Release.RECORDED.resolve("home"), user.home);
  }

  @Test
  void everyLibraryIsListedWithItsOrigin() throws Exception {
    assertThat(user.run(BIN.resolve("dumbbell"), "list")).isEqualTo(recorded("list.out"));
  }

  @Test
  void resolvedSetsAreNotResolvedAgain() throws Exception {
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=classes.log::filecount=0");
    for (String name : List.of("fixed", "changing")) {
      Path script = Release.SOURCES.resolve("home/" + name + ".mcl");
      assertThat(user.run(BIN.resolve("marcl"), script.toString()))
          .isEqualTo(recorded(name + ".out"));
      assertThat(user.home.resolve("classes.log"))
          .content()
          .contains("shop.units")
          .doesNotContain("org.eclipse.aether");
    }
  }

  @Test
  void anInstalledLibraryStillBringsItsDependencies() throws Exception {
    Outcome pulled = user.run(BIN.resolve("dumbbell"), "pull", "shop:greeting:1.0");
    assertThat(pulled.out().lines())
        .as(pulled.err())
        .containsExactly(
            user.home + "/.marcel/dumbbell/v1/installed/shop/greeting/1.0/greeting-1.0.jar",
            user.home + "/.m2/repository/shop/units/1.0/units-1.0.jar");
  }

  @Test
  void uninstallingDeletesOnlyWhatDumbbellBrought() throws Exception {
    Path repository = user.home.resolve(".m2/repository");
    Outcome outcome =
        user.run(BIN.resolve("dumbbell"), "uninstall", "shop:prices:1.0", "shop:labels:1.0");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(StoredHome.filesUnder(repository))
        .map(file -> file.getFileName().toString())
        .containsExactly("labels-1.0.jar", "labels-1.0.pom", "units-1.0.jar", "units-1.0.pom");
  }

  @Test
  void theShellRunsItsScriptAndRecallsEarlierInputs() throws Exception {
    assumeTrue(Typist.isAvailable(user) || System.getenv("CI") != null, "util-linux is missing");
    Path history = user.home.resolve(".marcel/marshell/history");
    String before = Files.readString(history);
    StringBuilder keys = new StringBuilder();
    for (String part : List.of("fun int area", "println area", "println greet")) {
      keys.append(SEARCH_HISTORY).append(part).append('\r');
    }
    Outcome outcome = Typist.type(user, BIN.resolve("marshell"), keys + ":exit\r");
    assertThat(outcome.out()).contains("42\r\n", "Hello, Zoë \\ Ada\r\n");
    assertThat(history).content().startsWith(before);
  }

  private Outcome recorded(String output) throws IOException {
    String text = Files.readString(Release.RECORDED.resolve(output));
    return new Outcome(0, text.replace(StoredHome.HOME, user.home.toString()), "");
  }
}

package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that were compiled with the release give what they gave there. */
class ReleasedJarsTest {
  private static final Path LIBRARY = Release.RECORDED.resolve("depot.jar");

  private User user;

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
  }

  @Test
  void aProgramRunsOnTodaysStandardLibrary() throws Exception {
    assertThat(Release.tour(user, LIBRARY, Checkout.DISTRIBUTION)).isEqualTo(recorded("tour.out"));
  }

  @Test
  void aLibraryServesTodaysCompiler() throws Exception {
    assertThat(run(LIBRARY, "client.mcl")).isEqualTo(recorded("client.out"));
  }

  @Test
  void aTransformationActsAtEveryPhase() throws Exception {
    assertThat(run(Release.RECORDED.resolve("audit.jar"), "audited.mcl"))
        .isEqualTo(recorded("audited.out"));
  }

  private Outcome run(Path jar, String script) throws Exception {
    Path marcl = Checkout.DISTRIBUTION.resolve("bin/marcl");
    return user.run(marcl, "-cp", jar.toString(), Release.SOURCES.resolve(script).toString());
  }

  private static Outcome recorded(String output) throws IOException {
    return new Outcome(0, Files.readString(Release.RECORDED.resolve(output)), "");
  }
}

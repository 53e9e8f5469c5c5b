package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import marcel.distribution.User.Outcome;
import marcel.distribution.User.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's {@code bin/marcl}, with a stand-in for Maven that copies the distribution. */
class CheckoutLauncherTest {
  private static final String SOURCE = "my checkout/modules/marcel.lexer/src/main/java/deep/A.java";

  private User user;
  private Path marcl;

  @BeforeEach
  void checkOut(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    Path checkout = user.home.resolve("my checkout");
    for (String part :
        List.of(
            "bin",
            "pom.xml",
            ".mvn",
            "build-tools/pom.xml",
            "build-tools/src/main",
            "distribution/pom.xml",
            "distribution/src/main",
            "modules/marcel.lexer/pom.xml")) {
      Checkout.copy(Checkout.ROOT.resolve(part), checkout.resolve(part));
    }
    marcl = checkout.resolve("bin/marcl");
    user.write(SOURCE, "first");
    user.write("hello.mcl", "println('hello')");
    user.write("builds", "");
    Path maven =
        user.writeProgram(
            "tools/mvn",
            """
        echo build >>"$HOME/builds"
        echo chatter
        while [ -e "$HOME/pause" ]; do sleep 0.1; done
        [ ! -e "$HOME/fail" ] && rm -rf target/marcel && cp -R "$BUILT" target/marcel
        """);
    user.environment.put("PATH", maven.getParent() + ":" + System.getenv("PATH"));
    user.environment.put("BUILT", Checkout.DISTRIBUTION.toString());
    user.environment.put("MARCEL_AOT", "off");
  }

  private int builds() throws IOException {
    return Files.readAllLines(user.home.resolve("builds")).size();
  }

  private int buildsAfterARun() throws Exception {
    assertSaysHello(user.run(marcl, "hello.mcl"));
    return builds();
  }

  private static void assertSaysHello(Outcome outcome) {
    assertThat(outcome.out()).as(outcome.err()).isEqualTo("hello\n");
  }

  @Test
  void buildsOnlyWhenASourceHasChanged() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    user.write("my checkout/modules/marcel.lexer/src/test/ATest.java", "a test");
    assertThat(buildsAfterARun()).isEqualTo(1);
    Path source = user.write(SOURCE, "second");
    assertThat(buildsAfterARun()).isEqualTo(2);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plus(Duration.ofDays(1))));
    assertThat(buildsAfterARun()).isEqualTo(2);
    Files.delete(source);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  void noticesNewFilesAndEditsUnderAnyName() throws Exception {
    String odd = SOURCE.replace("deep/A.java", "it's $(exit) \\ */.hidden");
    user.write(odd, "first");
    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(buildsAfterARun()).isEqualTo(1);
    user.write(odd, "second");
    assertThat(buildsAfterARun()).isEqualTo(2);
    user.write(SOURCE.replace("A.java", "deeper/B.java"), "new");
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  void onceBuiltItNeedsNoOtherProgram() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    user.environment.put("PATH", user.home.resolve("no programs").toString());
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(new Outcome(0, "hello\n", ""));
  }

  @Test
  void aSecondLaunchWaitsForTheFirstOnesBuild() throws Exception {
    Path pause = user.write("pause", "");
    Running first = user.start(marcl, "hello.mcl");
    User.waitUntil(() -> builds() == 1);
    Running second = user.start(marcl, "hello.mcl");
    User.waitUntil(() -> Files.readString(second.err()).contains("waiting"));
    Files.delete(pause);
    assertSaysHello(first.finish());
    assertSaysHello(second.finish());
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aKilledBuildLeavesNeitherItsLockNorItsClasses() throws Exception {
    Path pause = user.write("pause", "");
    Running killed = user.start(marcl, "hello.mcl");
    User.waitUntil(() -> builds() == 1);
    Path halfWritten =
        user.write("my checkout/modules/marcel.lexer/target/quick/classes/A.class", "");
    killed.kill();
    Files.delete(pause);
    assertThat(buildsAfterARun()).isEqualTo(2);
    assertThat(halfWritten).doesNotExist();
  }

  @Test
  void aFailedBuildShowsItsLogAndNeverRunsTheStaleCompiler() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    user.write(SOURCE, "second");
    Path fail = user.write("fail", "");
    Outcome outcome = user.run(marcl, "hello.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("chatter", "the build failed");
    Files.delete(fail);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }
}

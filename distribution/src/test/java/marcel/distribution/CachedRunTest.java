package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.distribution.User.Outcome;
import marcel.distribution.User.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache of compiled scripts, as real processes use it. */
class CachedRunTest {
  private static final Outcome HELLO = new Outcome(0, "hello\n", "");
  private static final Path MARCL = Checkout.DISTRIBUTION.resolve("bin/marcl");

  private User user;

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    user.write("hello.mcl", "println('hello')");
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> paths = Files.walk(user.home.resolve(".cache/marcel/scripts"))) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  private boolean compiles(Path marcl) throws Exception {
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(HELLO);
    return Files.readString(user.home.resolve("classes.log")).contains("marcel.lexer.Lexer");
  }

  @Test
  void aSecondRunOfTheSameBuildCompilesNothing() throws Exception {
    Path installation = Checkout.copy(Checkout.DISTRIBUTION, user.home.resolve("tools"));
    Path marcl = installation.resolve("bin/marcl");
    assertThat(compiles(marcl)).isTrue();
    assertThat(compiles(marcl)).isFalse();
    Files.writeString(installation.resolve("lib/build-id"), "another\n");
    assertThat(compiles(marcl)).isTrue();
  }

  @Test
  void firstRunsAtOnceLeaveOneEntry() throws Exception {
    List<Running> runs =
        List.of(
            user.start(MARCL, "hello.mcl"),
            user.start(MARCL, "hello.mcl"),
            user.start(MARCL, "hello.mcl"));
    for (Running run : runs) {
      assertThat(run.finish()).isEqualTo(HELLO);
    }
    assertThat(entries()).hasSize(1);
  }

  @Test
  void aFullDiskCostsOnlyTheEntry() throws Exception {
    // With files limited to one block, the write fails halfway, as it does on a full disk.
    Path limited = user.writeProgram("limited", "ulimit -f 1 && exec \"$@\"");
    user.environment.put("JAVA_OPTS", "-XX:-UsePerfData");
    assertThat(user.run(limited, MARCL.toString(), "hello.mcl")).isEqualTo(HELLO);
    assertThat(entries()).isEmpty();
  }
}

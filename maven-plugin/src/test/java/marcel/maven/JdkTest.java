package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkTest {
  @TempDir Path folder;

  private Path jdk(String version) throws IOException {
    Path home = Files.createDirectories(folder.resolve(version));
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    return home;
  }

  @Test
  void takesTheFirstThatIsNewEnough() throws Exception {
    List<Path> homes = List.of(folder, jdk("1.8.0_402"), jdk("24.0.2"), jdk("26"), jdk("25.0.3"));
    assertThat(Jdk.firstOf(homes).home()).isEqualTo(jdk("26"));
  }

  @Test
  void withoutOneItSaysWhatToDo() {
    assertThatThrownBy(() -> Jdk.firstOf(List.of(jdk("17.0.15"))))
        .hasMessageContainingAll("17.0.15", "JAVA_HOME=", "-Dmarcel.jdk=", "<version>25</version>");
    assertThatThrownBy(() -> Jdk.named(jdk("21"))).hasMessageStartingWith("marcel.jdk must be");
  }

  @Test
  void theReleaseLiesBetween17AndTheJdksOwn() throws Exception {
    Jdk jdk = Jdk.named(jdk("25.0.3"));
    jdk.requireApiOf(17);
    jdk.requireApiOf(25);
    assertThatThrownBy(() -> jdk.requireApiOf(16)).hasMessageEndingWith("17 to 25, not 16");
    assertThatThrownBy(() -> jdk.requireApiOf(26)).hasMessageEndingWith("17 to 25, not 26");
  }
}

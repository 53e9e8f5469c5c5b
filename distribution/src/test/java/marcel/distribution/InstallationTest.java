package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
  private User user;

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("a home"));
    user.environment.put("MARCEL_AOT", "off");
    user.write("hello.mcl", "println([1, 2].sum())");
  }

  @ParameterizedTest
  @CsvSource({".tar.gz, tar -xzf", ".zip, unzip -q"})
  void anUnpackedArchiveRunsScripts(String extension, String unpack) throws Exception {
    Path archive = Checkout.list(Checkout.ROOT.resolve("target"), extension).getLast();
    Path program = user.writeProgram("unpack", unpack + " \"$1\" && marcel-*/bin/marcl hello.mcl");
    assertThat(user.run(program, archive.toString())).isEqualTo(new Outcome(0, "3\n", ""));
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    try (Stream<Path> files = Files.walk(Checkout.DISTRIBUTION.resolve("lib"))) {
      assertThat(
              files.filter(file -> file.getFileName().toString().matches("(?!marcel\\.).*\\.jar")))
          .isNotEmpty()
          .allSatisfy(
              jar ->
                  assertThat(Checkout.DISTRIBUTION.resolve(Licences.folderOf(jar)))
                      .isNotEmptyDirectory());
    }
  }

  @Test
  void installingAgainReplacesMarcelAndKeepsTheUsersFiles() throws Exception {
    Path install = builtCheckout().resolve("install.sh");
    assertThat(user.run(install).status()).isZero();
    Path own = user.write(".marcel/bin/mine", "mine");
    Path stale = user.write(".marcel/libexec/marcel/lib/stale.jar", "");

    assertThat(user.run(install).status()).isZero();

    assertThat(own).hasContent("mine");
    assertThat(stale).doesNotExist();
    assertThat(Checkout.list(user.home.resolve(".marcel/libexec"), "")).hasSize(1);
    assertThat(user.run(user.home.resolve(".marcel/bin/marcl"), "hello.mcl"))
        .isEqualTo(new Outcome(0, "3\n", ""));
  }

  @Test
  void installingRefusesToReplaceAnotherProgram() throws Exception {
    Path other = user.write("prefix/bin/marcl", "other");
    Outcome outcome = user.run(builtCheckout().resolve("install.sh"), "prefix");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("bin/marcl is in the way");
    assertThat(other).hasContent("other");
  }

  @Test
  void completionOffersTheSubcommandsOptions() throws Exception {
    Path program =
        user.writeProgram(
            "complete",
            """
            exec bash -c '. "$0/completion/marcl.bash"
              COMP_WORDS=("$0/bin/marcl" compile --class) COMP_CWORD=2
              _marcl; printf "%s\\n" "${COMPREPLY[@]}"' "$1"
            """);
    assertThat(user.run(program, Checkout.DISTRIBUTION.toString()).out().lines())
        .contains("--class", "--class-path")
        .allMatch(option -> option.startsWith("--class"));
  }

  /** A checkout whose build is up to date. The real one is locked by the build that tests it. */
  private Path builtCheckout() throws IOException {
    Path root = user.home.resolve("checkout");
    for (String path :
        List.of(
            "install.sh",
            "build-tools/src/main/shell",
            "distribution/src/main/dist",
            "target/marcel")) {
      Checkout.copy(Checkout.ROOT.resolve(path), root.resolve(path));
    }
    user.write("checkout/target/marcel/.inputs", "");
    return root;
  }
}

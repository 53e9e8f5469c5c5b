package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.dumbbell.MavenUser.coordinates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;

/** The settings of Maven, and what may happen on a network. */
class SettingsTest {
  @TempDir Path root;
  private MavenUser user;
  private FolderRepository remote;

  @BeforeEach
  void logIn() throws IOException {
    user = new MavenUser(root);
    remote = user.remote;
  }

  private LoopbackServer serve() throws IOException {
    remote.publish("a", "1");
    LoopbackServer server = new LoopbackServer(remote.folder());
    user.settings(server.url(), "");
    return server;
  }

  private static LoopbackServer.Gate asking(
      int status, String challenge, String header, String login) {
    String expected = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    return exchange -> {
      if (expected.equals(exchange.getRequestHeaders().getFirst(header))) {
        return false;
      }
      exchange.getResponseHeaders().add(challenge, "Basic realm=\"test\"");
      exchange.sendResponseHeaders(status, -1);
      return true;
    };
  }

  private static LoopbackServer.Gate asking(String login) {
    return asking(401, "WWW-Authenticate", "Authorization", login);
  }

  private static String server(String id, String password) {
    return "<servers><server><id>%s</id><username>ann</username><password>%s</password></server></servers>"
        .formatted(id, password);
  }

  @Test
  void theDefaultRepositoryIsMavensCentral() throws Exception {
    var defaults =
        Profiles.repositories(
            UserSettings.read(user.home()), new RepositorySystemSupplier().getModelBuilder());
    assertThat(defaults).hasSize(1);
    assertThat(defaults.getFirst().getId()).isEqualTo("central");
    assertThat(defaults.getFirst().getProtocol()).isEqualTo("https");
  }

  @Test
  void theLocalRepositoryMayBeElsewhere() throws Exception {
    remote.publish("a", "1");
    user.settings(remote.url(), "<localRepository>${user.home}/jars</localRepository>");
    user.resolve("a:1");
    Path folder = user.folder.resolve("jars/org/test/a/1");
    assertThat(folder.resolve("a-1.jar")).exists();
    // In the form that lets Maven 3.8 use the jar offline.
    assertThat(folder.resolve("_remote.repositories")).content().contains("a-1.jar>mirror=");
  }

  @Test
  void aPasswordMayComeFromAVariable() throws Exception {
    try (LoopbackServer server = serve()) {
      server.gate = asking("ann:sesame");
      user.settings(server.url(), server("mirror", "${env.SECRET}"));
      user.environment.put("SECRET", "wrong");
      assertThatThrownBy(() -> user.resolve("a:1"))
          .hasMessageContaining("401")
          .hasMessageNotContaining("wrong");
      user.environment.put("SECRET", "sesame");
      assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    }
  }

  @Test
  void aPasswordMayBeEncrypted() throws Exception {
    DefaultPlexusCipher cipher = new DefaultPlexusCipher();
    try (LoopbackServer server = serve()) {
      server.gate = asking("ann:sesame");
      user.settings(server.url(), server("mirror", cipher.encryptAndDecorate("sesame", "master")));
      assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("401");
      assertThat(user.progress)
          .singleElement()
          .asString()
          .contains("cannot decrypt the password of mirror");

      user.write(
          ".m2/settings-security.xml",
          "<settingsSecurity><master>%s</master></settingsSecurity>"
              .formatted(cipher.encryptAndDecorate("master", "settings.security")));
      assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    }
  }

  @Test
  void aServerMayTakeATokenInAHeader() throws Exception {
    try (LoopbackServer server = serve()) {
      server.gate = asking(401, "WWW-Authenticate", "Token", "ann");
      user.settings(
          server.url(),
          "<servers><server><id>mirror</id><configuration><httpHeaders><property><name>Token</name><value>Basic YW5u</value></property></httpHeaders></configuration></server></servers>");
      assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
    }
  }

  @Test
  void requestsGoThroughTheProxy() throws Exception {
    try (LoopbackServer server = serve();
        LoopbackServer proxy = new LoopbackServer(remote.folder())) {
      proxy.gate = asking(407, "Proxy-Authenticate", "Proxy-Authorization", "ann:sesame");
      user.settings(
          server.url(),
          "<proxies><proxy><id>p</id><host>127.0.0.1</host><port>%d</port><username>ann</username><password>sesame</password></proxy></proxies>"
              .formatted(proxy.port()));
      assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
      assertThat(server.requests).isEmpty();
    }
  }

  @Test
  void anActiveProfileAddsItsRepositories() throws Exception {
    FolderRepository other = new FolderRepository(root.resolve("other"));
    other.publish("a", "1");
    user.settings(
        remote.url(),
        "<profiles><profile><id>p</id><activation><property><name>env.AT_WORK</name></property></activation><repositories><repository><id>direct</id><url>%s</url></repository></repositories></profile></profiles>"
            .formatted(other.url()));
    assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("it is not in mirror");
    user.environment.put("AT_WORK", "yes");
    assertThat(user.resolve("a:1")).containsExactly("a-1.jar");
  }

  @Test
  void offlineSettingsSendNothing() throws Exception {
    try (LoopbackServer server = serve()) {
      user.local.publish("b", "1");
      user.settings(server.url(), "<offline>true</offline>");
      assertThat(user.resolve("b:1")).containsExactly("b-1.jar");
      assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("<offline>");
      assertThat(server.requests).isEmpty();
    }
  }

  @Test
  void aTypedRepositoryTakesItsLoginFromItsIdOrItsAddress() throws Exception {
    FolderRepository other = new FolderRepository(root.resolve("other"));
    other.publish("a", "1");
    other.publish("b", "1");
    user.settings(remote.url(), server("work", "sesame"));
    try (LoopbackServer server = new LoopbackServer(other.folder())) {
      server.gate = asking("ann:sesame");
      user.dumbbell("work=" + server.url()).resolve(coordinates("a:1"));
      user.dumbbell(server.url().replace("//", "//ann:sesame@")).resolve(coordinates("b:1"));
    }
    assertThat(user.progress).isNotEmpty().noneMatch(line -> line.contains("sesame"));
    // What was pulled from there serves other sets too.
    assertThat(user.resolve("a:1", "b:1")).containsExactly("a-1.jar", "b-1.jar");
  }

  @Test
  void aServerThatHangsUpIsOneLine() throws Exception {
    try (LoopbackServer server = serve()) {
      server.gate = _ -> true;
      assertThatThrownBy(() -> user.resolve("a:1"))
          .hasMessageStartingWith(
              "cannot pull org.test:a:1: no download from mirror (" + server.url() + "): ")
          .hasMessageNotContaining("\n");
    }
  }

  @Test
  void anInterruptedDownloadLeavesNothingBroken() throws Exception {
    try (LoopbackServer server = serve()) {
      server.gate =
          exchange -> {
            if (!exchange.getRequestURI().getPath().endsWith(".jar")) {
              return false;
            }
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write(new byte[10]);
            exchange.getResponseBody().flush();
            throw new IOException("the line is cut");
          };
      assertThatThrownBy(() -> user.resolve("a:1")).hasMessageContaining("no download from mirror");
      assertThat(user.local.fileOf("a", "1", ".jar")).doesNotExist();

      server.gate = _ -> false;
      user.resolve("a:1");
      assertThat(user.local.fileOf("a", "1", ".jar"))
          .hasSameBinaryContentAs(remote.fileOf("a", "1", ".jar"));
    }
  }
}

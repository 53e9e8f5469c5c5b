package marcel.dumbbell;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Server;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.AuthenticationSelector;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;
import org.sonatype.plexus.components.sec.dispatcher.SecDispatcherException;

/** The names and passwords of the settings. A server's password is decrypted when it is needed. */
final class Credentials implements AuthenticationSelector {
  private final UserSettings settings;
  private final Consumer<String> warnings;

  Credentials(UserSettings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  @Override
  public @Nullable Authentication getAuthentication(RemoteRepository repository) {
    Server server = settings.values().getServer(repository.getId());
    return server == null ? null : of(server.getId(), server.getUsername(), server.getPassword());
  }

  @Nullable Authentication of(Proxy proxy) {
    return of(proxy.getId(), proxy.getUsername(), proxy.getPassword());
  }

  private @Nullable Authentication of(String id, @Nullable String name, @Nullable String password) {
    return new AuthenticationBuilder()
        .addUsername(name)
        .addPassword(password == null ? null : decrypted(id, password))
        .build();
  }

  private String decrypted(String id, String password) {
    Path master = settings.folder().resolve("settings-security.xml");
    try {
      return new DefaultSecDispatcher(new DefaultPlexusCipher(), Map.of(), master.toString())
          .decrypt(password);
    } catch (SecDispatcherException | IllegalArgumentException _) {
      // Like Maven, try it as it stands: a plain password may have braces in it.
      warnings.accept("cannot decrypt the password of " + id + " with " + master);
      return password;
    }
  }
}

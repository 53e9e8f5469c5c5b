package marcel.dumbbell;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.dependencies.PullFailure;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.AuthenticationBuilder;

/** The repositories to ask, each with its mirror, proxy and credentials. */
record Repositories(RepositorySystem system, RepositorySystemSession session) {
  /** Starts the id of a repository that was typed without one. */
  static final String MADE_UP = "dumbbell-";

  private static final Pattern NAMED = Pattern.compile("(\\w[\\w.-]*)=(.+)");
  private static final List<String> SCHEMES = List.of("https", "http", "file");

  /** Those that the user typed come first, and no mirror replaces them: they would be pointless. */
  List<RemoteRepository> all(List<String> typed, List<RemoteRepository> configured)
      throws PullFailure {
    List<RemoteRepository> all = new ArrayList<>();
    for (String option : typed) {
      all.add(parse(option));
    }
    List<String> ids = all.stream().map(RemoteRepository::getId).toList();
    all.addAll(
        system.newResolutionRepositories(
            session, configured.stream().filter(other -> !ids.contains(other.getId())).toList()));
    return all;
  }

  private RemoteRepository parse(String option) throws PullFailure {
    Matcher named = NAMED.matcher(option);
    URI address = addressOf(named.matches() ? named.group(2) : option);
    String url = FailureMessages.withoutPasswords(address.toString());
    String id = named.matches() ? named.group(1) : idFor(url);
    RemoteRepository bare = new RemoteRepository.Builder(id, "default", url).build();
    return new RemoteRepository.Builder(bare)
        .setProxy(session.getProxySelector().getProxy(bare))
        .setAuthentication(
            address.getUserInfo() == null
                ? session.getAuthenticationSelector().getAuthentication(bare)
                : authenticationOf(address.getUserInfo()))
        .build();
  }

  /** The local repository notes each file's origin by this name, so it must last between runs. */
  private static String idFor(String url) {
    return MADE_UP + Integer.toHexString(url.hashCode());
  }

  private static Authentication authenticationOf(String userInfo) {
    String[] parts = userInfo.split(":", 2);
    return new AuthenticationBuilder()
        .addUsername(parts[0])
        .addPassword(parts.length == 2 ? parts[1] : "")
        .build();
  }

  private static URI addressOf(String text) throws PullFailure {
    File folder = new File(text);
    if (!text.isEmpty() && folder.isDirectory()) {
      return folder.toPath().toAbsolutePath().normalize().toUri();
    }
    try {
      URI address = new URI(text);
      if (!address.isOpaque()
          && SCHEMES.contains(String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT))) {
        return address;
      }
    } catch (URISyntaxException _) {
      // Refused below, like any other text.
    }
    throw new PullFailure(
        "--repository takes an https, http or file URL, or a folder, not '"
            + FailureMessages.withoutPasswords(text)
            + "'");
  }
}

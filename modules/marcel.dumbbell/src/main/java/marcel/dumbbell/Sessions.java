package marcel.dumbbell;

import java.util.HashMap;
import java.util.Map;
import marcel.dependencies.Resolver;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Server;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.MirrorSelector;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.ProxySelector;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/** Sets Maven Resolver up as the settings and the request say. */
final class Sessions {
  private static final int MILLISECONDS_TO_CONNECT = 10_000;
  private static final int MILLISECONDS_OF_SILENCE = 60_000;

  private Sessions() {}

  static CloseableSession open(
      RepositorySystem system,
      UserSettings settings,
      Resolver.Request request,
      Transfers transfers) {
    Credentials credentials = new Credentials(settings, transfers::warnAtOnce);
    SessionBuilderSupplier defaults = new SessionBuilderSupplier(system);
    SessionBuilder builder =
        defaults
            .get()
            .setArtifactTypeRegistry(FileKinds.addTo(defaults.getArtifactTypeRegistry()))
            .setSystemProperties(settings.properties())
            .setConfigProperties(configuration(settings))
            .setCache(new DefaultRepositoryCache())
            .setOffline(settings.values().isOffline())
            .setMirrorSelector(mirrors(settings))
            .setProxySelector(proxies(settings, credentials))
            .setAuthenticationSelector(credentials)
            // A failure is not remembered: the next run may have a network, or a mended repository.
            .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false))
            .setTransferListener(transfers)
            .setRepositoryListener(transfers.poms())
            .withLocalRepositories(new LocalRepository(settings.localRepository()));
    if (request.refreshes()) {
      builder.setMetadataUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
    }
    LocalRepositoryManager local;
    try (CloseableSession draft = builder.build()) {
      local = draft.getLocalRepositoryManager();
    }
    return builder.setWorkspaceReader(new LibraryStoreReader(request.localFiles(), local)).build();
  }

  private static Map<String, Object> configuration(UserSettings settings) {
    Map<String, Object> values = new HashMap<>();
    values.put(ConfigurationProperties.USER_AGENT, "Marcel-Dumbbell");
    values.put(ConfigurationProperties.CONNECT_TIMEOUT, MILLISECONDS_TO_CONNECT);
    values.put(ConfigurationProperties.REQUEST_TIMEOUT, MILLISECONDS_OF_SILENCE);
    // Maven 3.8 and 3.9 share the local repository, and know a file's origin by its plain id.
    values.put(ConfigurationProperties.REPOSITORY_TRACKING_REPOSITORY_KEY_FUNCTION, "simple");
    // Else a downloaded snapshot would be copied over the one that 'mvn install' has put there.
    values.put("aether.artifactResolver.snapshotNormalization", false);
    // A repository's list of its groups would outweigh the few files that a script needs.
    values.put("aether.remoteRepositoryFilter.prefixes", false);
    for (Server server : settings.values().getServers()) {
      if (server.getConfiguration() instanceof Xpp3Dom configuration
          && configuration.getChild("httpHeaders") != null) {
        values.put(
            ConfigurationProperties.HTTP_HEADERS + "." + server.getId(),
            read(configuration.getChild("httpHeaders")));
      }
    }
    for (String name : settings.properties().stringPropertyNames()) {
      if (name.startsWith(ConfigurationProperties.PREFIX_AETHER)) {
        values.put(name, settings.properties().getProperty(name));
      }
    }
    return values;
  }

  private static Map<String, String> read(Xpp3Dom headers) {
    Map<String, String> values = new HashMap<>();
    for (Xpp3Dom header : headers.getChildren()) {
      Xpp3Dom name = header.getChild("name");
      Xpp3Dom value = header.getChild("value");
      if (name != null && value != null) {
        values.put(name.getValue(), value.getValue());
      }
    }
    return values;
  }

  private static MirrorSelector mirrors(UserSettings settings) {
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    for (Mirror mirror : settings.values().getMirrors()) {
      mirrors.add(
          mirror.getId(),
          mirror.getUrl(),
          mirror.getLayout(),
          false,
          mirror.isBlocked(),
          mirror.getMirrorOf(),
          mirror.getMirrorOfLayouts());
    }
    // Maven's own settings do the same, since anyone on the way could swap a jar sent in the clear.
    return mirrors.add("plain-http", "blocked:", "default", false, true, "external:http:*", "");
  }

  private static ProxySelector proxies(UserSettings settings, Credentials credentials) {
    DefaultProxySelector proxies = new DefaultProxySelector();
    for (org.apache.maven.settings.Proxy proxy : settings.values().getProxies()) {
      if (proxy.isActive()) {
        proxies.add(
            new Proxy(proxy.getProtocol(), proxy.getHost(), proxy.getPort(), credentials.of(proxy)),
            proxy.getNonProxyHosts());
      }
    }
    return proxies;
  }
}

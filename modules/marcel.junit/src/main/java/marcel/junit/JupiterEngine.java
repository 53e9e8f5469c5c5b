package marcel.junit;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import marcel.cli.testing.engine.TestEngine;
import marcel.lang.Script;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayNameGenerator;
import org.junit.jupiter.api.TestInstance;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a class on the JUnit Platform. */
public final class JupiterEngine implements TestEngine {
  /** It would repeat what {@link Results} reports. A logger that no one holds is forgotten. */
  private static final Logger DISCOVERY_ISSUES =
      Logger.getLogger("org.junit.platform.launcher.core.DiscoveryIssueNotifier");

  /** For the service loader. */
  public JupiterEngine() {
    DISCOVERY_ISSUES.setLevel(Level.OFF);
  }

  @Override
  public void run(Class<?> type, Predicate<String> wanted, Listener listener) {
    Results results = new Results(listener, wanted);
    PostDiscoveryFilter filter = test -> FilterResult.includedIf(isWanted(test, wanted));
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(DiscoverySelectors.selectClass(type))
            .filters(filter)
            .listeners(results)
            .configurationParameter(
                DisplayNameGenerator.DEFAULT_GENERATOR_PROPERTY_NAME,
                DisplayNameGenerator.Simple.class.getName());
    if (Script.class.isAssignableFrom(type)) {
      configureForScript(request, type);
    }
    LauncherFactory.create().execute(request.build(), results);
  }

  /** A script's class can have no annotation, so it gets by configuration what those would say. */
  private static void configureForScript(LauncherDiscoveryRequestBuilder request, Class<?> script) {
    request
        .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "true")
        .configurationParameter(
            "junit.jupiter.extensions.autodetection.include", ScriptInstances.class.getName());
    boolean sharesInstance =
        Arrays.stream(script.getDeclaredMethods())
            .filter(method -> !Modifier.isStatic(method.getModifiers()))
            .anyMatch(
                method ->
                    method.isAnnotationPresent(BeforeAll.class)
                        || method.isAnnotationPresent(AfterAll.class));
    if (sharesInstance) {
      request.configurationParameter(
          TestInstance.Lifecycle.DEFAULT_LIFECYCLE_PROPERTY_NAME,
          TestInstance.Lifecycle.PER_CLASS.name());
    }
  }

  private static boolean isWanted(TestDescriptor test, Predicate<String> wanted) {
    return wanted.test(test.getDisplayName())
        || (test.getSource().orElse(null) instanceof MethodSource method
            && wanted.test(Results.fullName(method)));
  }
}

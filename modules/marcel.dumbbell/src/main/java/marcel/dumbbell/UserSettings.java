package marcel.dumbbell;

import java.nio.file.Path;
import java.util.Properties;
import marcel.dependencies.Home;
import marcel.dependencies.PullFailure;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;

/**
 * The user's {@code settings.xml}, over that of {@code MAVEN_HOME}, with {@code ${…}} filled in.
 *
 * @param values what the files say
 * @param folder the user's {@code .m2}
 * @param properties what {@code ${…}} may name: the JVM's properties, and variables as {@code
 *     env.X}
 */
record UserSettings(Settings values, Path folder, Properties properties) {
  static UserSettings read(Home home) throws PullFailure {
    Properties properties = new Properties();
    for (String name : System.getProperties().stringPropertyNames()) {
      properties.setProperty(name, System.getProperty(name, ""));
    }
    properties.setProperty("user.home", home.user().toString());
    home.environment().forEach((name, value) -> properties.setProperty("env." + name, value));

    Path folder = home.user().resolve(".m2");
    DefaultSettingsBuildingRequest request =
        new DefaultSettingsBuildingRequest()
            .setSystemProperties(properties)
            .setUserSettingsFile(folder.resolve("settings.xml").toFile());
    String maven = home.environment().getOrDefault("MAVEN_HOME", "");
    if (!maven.isEmpty()) {
      request.setGlobalSettingsFile(Path.of(maven, "conf", "settings.xml").toFile());
    }
    try {
      Settings values =
          new DefaultSettingsBuilderFactory().newInstance().build(request).getEffectiveSettings();
      return new UserSettings(values, folder, properties);
    } catch (SettingsBuildingException e) {
      throw new PullFailure(describe(e));
    }
  }

  Path localRepository() {
    String chosen = properties.getProperty("maven.repo.local", values.getLocalRepository());
    return chosen == null || chosen.isBlank()
        ? folder.resolve("repository")
        : Path.of(chosen).toAbsolutePath();
  }

  private static String describe(SettingsBuildingException failure) {
    SettingsProblem problem =
        failure.getProblems().stream()
            .filter(found -> found.getSeverity() != SettingsProblem.Severity.WARNING)
            .findFirst()
            .orElseThrow();
    String line = problem.getLineNumber() > 0 ? ", line " + problem.getLineNumber() : "";
    // The XML parser quotes the text around a mistake, which may be a password.
    String reason =
        problem.getException() == null ? problem.getMessage() : "it is not readable XML";
    return "cannot use " + problem.getSource() + line + ": " + reason;
  }
}

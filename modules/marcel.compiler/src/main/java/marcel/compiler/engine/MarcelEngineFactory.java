package marcel.compiler.engine;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import marcel.compiler.host.Host;
import marcel.compiler.host.HostClasses;
import marcel.util.MarcelVersion;
import org.jspecify.annotations.Nullable;

/** Describes the engine and makes instances of it. Finding it costs nothing until one is made. */
public final class MarcelEngineFactory implements ScriptEngineFactory {
  private static final String NAME = "marcel";

  private @Nullable HostClasses platform;

  /** For the service loader. */
  public MarcelEngineFactory() {}

  /** {@return an engine whose scripts see the classes of this thread's context class loader} */
  @Override
  public ScriptEngine getScriptEngine() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return new MarcelEngine(this, Host.of(loader == null ? platform() : platform().with(loader)));
  }

  private synchronized HostClasses platform() {
    if (platform == null) {
      platform = HostClasses.none();
    }
    return platform;
  }

  @Override
  public String getEngineName() {
    return "Marcel";
  }

  @Override
  public String getEngineVersion() {
    return MarcelVersion.VERSION;
  }

  @Override
  public String getLanguageName() {
    return "Marcel";
  }

  @Override
  public String getLanguageVersion() {
    return MarcelVersion.VERSION;
  }

  @Override
  public List<String> getNames() {
    return List.of(NAME, "Marcel");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("mcl");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-marcel");
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME -> NAME;
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Objects.requireNonNull(object, "object")
        + "."
        + Objects.requireNonNull(method, "method")
        + "("
        + join(", ", arguments)
        + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("$", "\\$")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    return "println(\"" + escaped + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return join("\n", statements);
  }

  /** Refuses a null, which {@link String#join} would spell out. */
  private static String join(String separator, String[] parts) {
    return String.join(separator, List.of(parts));
  }
}

package marcel.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.lexer.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class TransformationsTest {
  /** Reports its own name, so that the diagnostics show the order. */
  public abstract static class Announcing extends Fixtures.OnFile {
    @Override
    public void transformSyntax(SyntaxSite site) {
      site.error(site.span(), getClass().getSimpleName());
    }
  }

  public static final class Alpha extends Announcing {}

  public static final class Beta extends Announcing {}

  public static final class Gamma extends Announcing {
    @Override
    public List<String> runsBefore() {
      return List.of(Alpha.class.getName(), "not.Installed");
    }
  }

  public static final class Delta extends Announcing {
    @Override
    public List<String> runsAfter() {
      return List.of(Alpha.class.getName());
    }

    @Override
    public List<String> runsBefore() {
      return List.of(Gamma.class.getName());
    }
  }

  @TempDir Path folder;

  private static List<String> messages(Transformations transformations) {
    return Fixtures.PARSING.run(Fixtures.source(""), transformations).diagnostics().stream()
        .map(Diagnostic::message)
        .toList();
  }

  private static List<String> messages(SyntaxTreeTransformation... transformations) {
    return messages(Transformations.of(List.of(transformations)));
  }

  private List<String> messagesOfProviders(String... names) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(SyntaxTreeTransformation.class.getName()), List.of(names));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return messages(Transformations.visibleTo(loader));
    }
  }

  @Test
  void theOrderIsByNameUnlessDeclared() {
    assertThat(messages(new Beta(), new Alpha())).containsExactly("Alpha", "Beta");
    assertThat(messages(new Delta(), new Alpha())).containsExactly("Alpha", "Delta");
    assertThat(messages(new Alpha(), new Gamma(), new Beta()))
        .containsExactly("Beta", "Gamma", "Alpha");
  }

  @Test
  void aCycleIsAnErrorThatNamesItsMembers() {
    assertThat(messages(new Alpha(), new Gamma(), new Delta()))
        .singleElement()
        .asString()
        .contains("cycle", "Alpha", "Gamma", "Delta");
  }

  @Test
  void providersAreFoundOnAClassPath() throws IOException {
    assertThat(messages(Transformations.installed())).isEmpty();
    assertThat(messagesOfProviders(Beta.class.getName(), Alpha.class.getName()))
        .containsExactly("Alpha", "Beta");
  }

  @Test
  void aProviderThatCannotBeLoadedIsAnErrorThatNamesIt() throws IOException {
    assertThat(messagesOfProviders("com.example.Missing"))
        .singleElement()
        .asString()
        .contains("cannot be loaded", "com.example.Missing");
  }
}

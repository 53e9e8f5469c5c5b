package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DocumentationTool;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the Javadoc of every exported package. docs/building.md explains what is excused. */
class JavadocTest {
  private static final Path LIBRARIES = Checkout.DISTRIBUTION.resolve("lib");

  @TempDir Path folder;

  @Test
  void everyExportedPackageIsDocumentedWithoutWarnings() throws Exception {
    List<String> modules = exportingModules();
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    DocumentationTool javadoc = ToolProvider.getSystemDocumentationTool();
    boolean built;
    try (StandardJavaFileManager files =
        javadoc.getStandardFileManager(findings, Locale.ROOT, UTF_8)) {
      built = javadoc.getTask(null, files, findings, null, options(modules), null).call();
    }

    assertThat(findings.getDiagnostics())
        .filteredOn(finding -> finding.getKind() != Diagnostic.Kind.NOTE && !isExcused(finding))
        .isEmpty();
    assertThat(built).isTrue();
    assertThat(modules)
        .contains("marcel.lexer", "marcel.stdlib")
        .allSatisfy(module -> assertThat(folder.resolve(module)).isNotEmptyDirectory());
  }

  /** DocLint has one switch for all that is missing, so its findings are told apart here. */
  private static boolean isExcused(Diagnostic<? extends JavaFileObject> finding) {
    String message = finding.getMessage(Locale.ROOT);
    String file = finding.getSource() == null ? "" : finding.getSource().toUri().getPath();
    if (message.matches("no @(param|return|throws)\\b.*")) {
      return file.contains("/modules/marcel.stdlib/") || file.contains("/modules/marcel.semantic/");
    }
    return message.equals("no comment") && file.contains("/templates/marcel/lang/methods/");
  }

  private static List<String> exportingModules() {
    return ModuleFinder.of(LIBRARIES).findAll().stream()
        .map(ModuleReference::descriptor)
        .filter(module -> module.name().startsWith("marcel."))
        .filter(module -> module.exports().stream().anyMatch(exported -> !exported.isQualified()))
        .map(ModuleDescriptor::name)
        .sorted()
        .toList();
  }

  private List<String> options(List<String> modules) throws Exception {
    Path jspecify =
        Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> options = new ArrayList<>(List.of("-quiet", "-d", folder.toString()));
    // Excused warnings count toward the limit, past which the others would be dropped.
    options.addAll(List.of("-Xdoclint:all", "-Xmaxwarns", String.valueOf(Integer.MAX_VALUE)));
    options.addAll(List.of("--module-path", LIBRARIES + File.pathSeparator + jspecify));
    options.addAll(List.of("--module", String.join(",", modules)));
    for (String module : modules) {
      options.addAll(List.of("--module-source-path", module + "=" + sources(module)));
    }
    return options;
  }

  private static String sources(String module) {
    Path home = Checkout.ROOT.resolve("modules").resolve(module);
    Path written = home.resolve("src/main/java");
    Path generated = home.resolve("target/generated-sources/templates");
    return Files.isDirectory(generated)
        ? written + File.pathSeparator + generated
        : written.toString();
  }
}

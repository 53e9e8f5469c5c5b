package marcel.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layers, checked on the jars that are shipped. */
class ArchitectureTest {
  /** What each module stands on. It may require these, and whatever they stand on. */
  private static final Map<String, List<String>> FOUNDATIONS =
      Map.ofEntries(
          Map.entry(
              "marcel.stdlib",
              List.of("org.eclipse.collections.api", "org.eclipse.collections.impl")),
          Map.entry("marcel.data", List.of()),
          Map.entry(
              "marcel.json",
              List.of("marcel.stdlib", "marcel.data", "com.fasterxml.jackson.databind")),
          Map.entry(
              "marcel.yaml",
              List.of(
                  "marcel.json", "com.fasterxml.jackson.dataformat.yaml", "org.yaml.snakeyaml")),
          Map.entry("marcel.toml", List.of("marcel.json", "com.fasterxml.jackson.dataformat.toml")),
          Map.entry(
              "marcel.csv", List.of("marcel.stdlib", "marcel.data", "org.apache.commons.csv")),
          Map.entry("marcel.clargs", List.of("marcel.stdlib", "org.apache.commons.cli")),
          Map.entry("marcel.lexer", List.of()),
          Map.entry("marcel.parser", List.of("marcel.lexer")),
          Map.entry("marcel.semantic", List.of("marcel.parser")),
          Map.entry("marcel.transform", List.of("marcel.semantic")),
          Map.entry("marcel.codegen", List.of("marcel.semantic")),
          Map.entry(
              "marcel.compiler", List.of("marcel.transform", "marcel.codegen", "marcel.stdlib")),
          Map.entry("marcel.tooling", List.of("marcel.compiler")),
          Map.entry("marcel.testkit", List.of("marcel.compiler")),
          Map.entry("marcel.packaging", List.of("marcel.codegen", "marcel.stdlib")),
          Map.entry("marcel.dependencies", List.of("marcel.compiler")),
          Map.entry("marcel.shell", List.of("marcel.tooling")),
          Map.entry(
              "marcel.cli",
              List.of(
                  "marcel.shell",
                  "marcel.dependencies",
                  "marcel.packaging",
                  "info.picocli",
                  "org.jline.reader")),
          Map.entry(
              "marcel.lsp",
              List.of(
                  "marcel.tooling",
                  "marcel.dependencies",
                  "org.eclipse.lsp4j",
                  "org.eclipse.lsp4j.jsonrpc",
                  "com.google.gson")));

  /**
   * These are no JPMS modules. Each has a subfolder of {@code lib}, and a class loader of its own.
   */
  private static final Set<String> CLASS_PATH_JARS = Set.of("marcel.dumbbell");

  private static final ModuleFinder SHIPPED =
      ModuleFinder.of(
          Stream.of("", "data", "json", "yaml", "toml", "csv", "clargs", "lsp")
              .map(Checkout.DISTRIBUTION.resolve("lib")::resolve)
              .toArray(Path[]::new));

  static Set<String> modules() {
    return FOUNDATIONS.keySet();
  }

  @Test
  void everyModuleHasItsPlace() throws IOException {
    assertThat(
            Checkout.list(Checkout.ROOT.resolve("modules"), "").stream()
                .map(folder -> folder.getFileName().toString())
                .filter(name -> name.startsWith("marcel.") && !CLASS_PATH_JARS.contains(name)))
        .containsExactlyInAnyOrderElementsOf(modules());
  }

  @Test
  void classPathJarsStayOffTheModulePath() {
    for (String name : CLASS_PATH_JARS) {
      assertThat(SHIPPED.find(name)).isEmpty();
      assertThat(Checkout.DISTRIBUTION.resolve("lib").resolve(name.substring("marcel.".length())))
          .isDirectoryContaining("glob:**/" + name + "-*.jar");
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noModuleRequiresUpward(String module) {
    ModuleDescriptor descriptor = SHIPPED.find(module).orElseThrow().descriptor();
    assertThat(descriptor.isAutomatic()).isFalse();
    assertThat(
            descriptor.requires().stream()
                .map(ModuleDescriptor.Requires::name)
                .filter(
                    name ->
                        ModuleFinder.ofSystem().find(name).isEmpty()
                            && !name.equals("org.jspecify")))
        .isSubsetOf(beneath(module).toList());
  }

  private static Stream<String> beneath(String module) {
    return FOUNDATIONS.getOrDefault(module, List.of()).stream()
        .flatMap(lower -> Stream.concat(Stream.of(lower), beneath(lower)));
  }

  @Test
  void onlyTheGeneratorAndTheClassReaderUseTheClassFileApi() throws IOException {
    assertThat(classFileApiUsers())
        .isNotEmpty()
        .allMatch(
            name ->
                name.startsWith("marcel.codegen.")
                    || name.startsWith("marcel.semantic.classfile."));
  }

  @Test
  void noExportedSignatureMentionsTheClassFileApi() throws Exception {
    List<String> exported =
        modules().stream()
            .flatMap(module -> SHIPPED.find(module).orElseThrow().descriptor().exports().stream())
            .map(ModuleDescriptor.Exports::source)
            .toList();
    List<String> signatures = new ArrayList<>();
    for (String name : classFileApiUsers()) {
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      if (exported.contains(type.getPackageName()) && Modifier.isPublic(type.getModifiers())) {
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
            .map(Executable::toGenericString)
            .forEach(signatures::add);
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
      }
    }
    assertThat(signatures).noneMatch(signature -> signature.contains("java.lang.classfile"));
  }

  private static List<String> classFileApiUsers() throws IOException {
    List<String> users = new ArrayList<>();
    for (String module : modules()) {
      ModuleReference reference = SHIPPED.find(module).orElseThrow();
      try (ModuleReader reader = reference.open();
          Stream<String> files = reader.list()) {
        for (String file : files.filter(name -> name.endsWith(".class")).toList()) {
          try (InputStream bytes = reader.open(file).orElseThrow()) {
            if (new String(bytes.readAllBytes(), ISO_8859_1).contains("java/lang/classfile/")) {
              users.add(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
            }
          }
        }
      }
    }
    return users;
  }
}

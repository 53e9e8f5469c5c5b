package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    workspace.write("src/Report.mcl", "package shop\nclass Item {}\nprintln('ran')");
  }

  @Test
  void compileWritesClassesByPackageAndRunsNothing() throws Exception {
    assertThat(workspace.marcl("compile", "src/Report.mcl")).isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.files())
        .containsExactlyInAnyOrder("src/Report.mcl", "shop/Report.class", "shop/Item.class");
  }

  @Test
  void executeKeepsWhatIsAskedFor() throws Exception {
    assertThat(workspace.marcl("-cj", "src/Report.mcl")).isEqualTo(new Outcome(0, "ran\n", ""));
    assertThat(workspace.files())
        .containsExactlyInAnyOrder(
            "src/Report.mcl", "shop/Report.class", "shop/Item.class", "Report.jar");
  }

  @Test
  void aJarNamesItsMainClassAndIsReproducible() throws Exception {
    workspace.marcl("compile", "-j", "src/Report.mcl");
    byte[] first = workspace.read("Report.jar");
    workspace.marcl("compile", "-j", "./src/../src/Report.mcl");
    assertThat(workspace.read("Report.jar")).isEqualTo(first);
    try (JarFile jar = new JarFile(workspace.folder().resolve("Report.jar").toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
          .isEqualTo("shop.Report");
      assertThat(jar.stream().map(JarEntry::getName))
          .containsExactly(JarFile.MANIFEST_NAME, "shop/", "shop/Item.class", "shop/Report.class");
      assertThat(jar.stream().map(JarEntry::getTimeLocal))
          .containsOnly(LocalDateTime.of(1980, 2, 1, 0, 0));
    }
  }

  @Test
  void aCompileErrorLeavesTheEarlierOutput() throws Exception {
    workspace.write("Report.jar", "earlier");
    workspace.write("src/Report.mcl", "println(unknown)");
    assertThat(workspace.marcl("compile", "-cj", "src/Report.mcl").status()).isEqualTo(1);
    assertThat(workspace.files()).containsExactlyInAnyOrder("src/Report.mcl", "Report.jar");
    assertThat(workspace.folder().resolve("Report.jar")).hasContent("earlier");
  }

  @Test
  void oneFileThatCannotBeWrittenStopsAll() throws Exception {
    workspace.write("shop/Item.class", "earlier");
    Files.createDirectory(workspace.folder().resolve("Report.jar"));
    Outcome outcome = workspace.marcl("compile", "-cj", "src/Report.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("cannot write", "Report.jar").hasLineCount(1);
    assertThat(workspace.files()).containsExactlyInAnyOrder("src/Report.mcl", "shop/Item.class");
    assertThat(workspace.folder().resolve("shop/Item.class")).hasContent("earlier");
  }

  @Test
  void compilingAgainReplacesWhatChangedAndDatesTheRest() throws Exception {
    workspace.marcl("compile", "src/Report.mcl");
    byte[] report = workspace.read("shop/Report.class");
    byte[] item = workspace.read("shop/Item.class");
    Path itemFile = workspace.folder().resolve("shop/Item.class");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(itemFile, longAgo);
    workspace.write("src/Report.mcl", "package shop\nclass Item {}\nprintln('nar')");

    assertThat(workspace.marcl("compile", "src/Report.mcl").status()).isZero();
    assertThat(workspace.read("shop/Report.class")).hasSameSizeAs(report).isNotEqualTo(report);
    assertThat(workspace.read("shop/Item.class")).isEqualTo(item);
    assertThat(Files.getLastModifiedTime(itemFile)).isGreaterThan(longAgo);
  }

  @Test
  void neverOverwritesTheSource() throws Exception {
    workspace.write("odd.jar", "println(1)");
    assertThat(workspace.marcl("compile", "-j", "odd.jar").err()).contains("it is the source file");
    assertThat(workspace.folder().resolve("odd.jar")).hasContent("println(1)");
  }
}

package marcel.build.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class TemplateExpanderTest {
  @TempDir Path templates;
  @TempDir Path output;

  @BeforeEach
  void expandTwoLists() throws IOException {
    Files.writeString(templates.resolve("traits.ini"), "[int]\nX = Int\n[long]\nX = Long");
    Files.createDirectory(templates.resolve("lists"));
    expandWith("XList", "#type $X$List for int long\nclass $X$List {}");
  }

  private void expandWith(String name, String template) throws IOException {
    Files.writeString(templates.resolve("lists/" + name + ".java.template"), template);
    TemplateExpander.main(new String[] {templates.toString(), output.toString()});
  }

  @Test
  void sourcesLandInTheTemplatesPackage() {
    assertThat(output.resolve("lists/IntList.java")).content().endsWith("class IntList {}\n");
    assertThat(output.resolve("lists/LongList.java")).content().endsWith("class LongList {}\n");
  }

  @Test
  void onlyChangedSourcesAreWrittenAgain() throws IOException {
    Path unchanged = output.resolve("lists/IntList.java");
    Files.setLastModifiedTime(unchanged, FileTime.fromMillis(0));
    expandWith("XList", "#type $X$List for int long\nclass $X$List {}\n#if long\n// new\n#end");
    assertThat(Files.getLastModifiedTime(unchanged).toMillis()).isZero();
    assertThat(output.resolve("lists/LongList.java")).content().endsWith("// new\n");
  }

  @Test
  void staleExpansionsAreDeletedButOtherSourcesAreKept() throws IOException {
    Path handWritten = Files.writeString(output.resolve("lists/Mine.java"), "class Mine {}");
    expandWith("XList", "#type $X$List for int");
    assertThat(output.resolve("lists/LongList.java")).doesNotExist();
    assertThat(handWritten).exists();
  }

  @Test
  void twoTemplatesCannotGiveOneType() {
    assertThatThrownBy(() -> expandWith("Y", "#type IntList"))
        .hasMessage("lists/Y.java.template:1: another template also gives IntList");
  }
}

package marcel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.compiler.Compiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps every compiler working on the same program. */
class SampleProgramTest {
  private static final int LINES = 300;

  private static String printedByMarcel;

  @TempDir Path folder;

  @BeforeAll
  static void runTheMarcelProgram(@TempDir Path classes) throws Exception {
    ClassFiles.write(ClassFiles.of(SampleProgram.ofLines(LINES)), classes);
    printedByMarcel = java(classes, SampleProgram.MAIN_CLASS);
  }

  @Test
  void eachCopyPrintsALineOfItsOwn() {
    assertThat(printedByMarcel.lines()).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void theSampleHasAsManyLinesAsAreCounted() {
    assertThat(SampleProgram.ofLines(LINES).text()).hasLineCount(LINES);
    assertThat(SampleProgram.ofLines(33_000).text()).hasLineCount(33_000).doesNotEndWith("\n\n\n");
  }

  @Test
  void theSampleHasNoWarningOrNote() {
    assertThat(Compiler.standard().compile(List.of(SampleProgram.ofLines(LINES))).diagnostics())
        .isEmpty();
  }

  @Test
  void theJavaTwinPrintsTheSame() throws Exception {
    assertThat(printedBy(SampleProgram.JAVA, "com.sun.tools.javac.Main"))
        .isEqualTo(printedByMarcel);
  }

  @Test
  void theJaninoTwinPrintsTheSame() throws Exception {
    assertThat(
            printedBy(SampleProgram.JANINO, "org.codehaus.commons.compiler.samples.CompilerDemo"))
        .isEqualTo(printedByMarcel);
  }

  @Test
  void theGroovyTwinPrintsTheSame() throws Exception {
    assertThat(printedBy(SampleProgram.GROOVY, "org.codehaus.groovy.tools.FileSystemCompiler"))
        .isEqualTo(printedByMarcel);
  }

  private String printedBy(SampleProgram twin, String compiler) throws Exception {
    java(folder, compiler, "-d", folder.toString(), twin.write(LINES, folder).toString());
    return java(folder, SampleProgram.MAIN_CLASS);
  }

  private static String java(Path classes, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-cp");
    command.add(classes + File.pathSeparator + System.getProperty("java.class.path"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}

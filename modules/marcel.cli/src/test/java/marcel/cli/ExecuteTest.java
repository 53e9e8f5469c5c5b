package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import marcel.cli.Workspace.Outcome;
import marcel.cli.run.ScriptFailure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecuteTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private Outcome run(String script) throws Exception {
    workspace.write("a.mcl", script);
    return workspace.marcl("a.mcl");
  }

  private String traceOf(String script) {
    StringWriter trace = new StringWriter();
    assertThrows(ScriptFailure.class, () -> run(script))
        .thrown()
        .printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  @Test
  void passesArgumentsAndLeavesNoFile() throws Exception {
    workspace.write("a.mcl", "for (String word in args) println(word)");
    assertThat(workspace.marcl("a.mcl", "-h", "@a.mcl", "two words"))
        .isEqualTo(new Outcome(0, "-h\n@a.mcl\ntwo words\n", ""));
    assertThat(workspace.files()).containsExactly("a.mcl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2024 my-script.v2.mcl", "String.mcl", "tool", "sub/folder/a.mcl", ".hidden"})
  void runsAFileOfAnyName(String name) throws Exception {
    workspace.write(name, "#!/usr/bin/env marcl\nString word = 'ran'\nprintln(word)");
    assertThat(workspace.marcl(name)).isEqualTo(new Outcome(0, "ran\n", ""));
  }

  @Test
  void anEmptyFileDoesNothing() throws Exception {
    assertThat(run("")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void saysWhenThereIsNothingToRun() throws Exception {
    assertThat(run("class A {}"))
        .isEqualTo(
            new Outcome(
                0, "", "marcl: warning: a.mcl only declares types, so there is nothing to run\n"));
  }

  @Test
  void reportsEveryErrorAndRunsNothing() throws Exception {
    Outcome outcome = run("println('early')\nprintln(first)\nprintln(second)");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err())
        .startsWith("a.mcl:2:9: error")
        .contains("println(first)", "^", "\na.mcl:3:9: error");
  }

  @Test
  void aTraceHoldsOnlyTheScriptsFrames() {
    String trace =
        traceOf(
            """
        fun void fail() {
          RuntimeException outer = new RuntimeException("outer", new Exception("cause"))
          outer.addSuppressed(new Exception("suppressed"))
          throw outer
        }
        fail()
        """);
    assertThat(trace).contains("(a.mcl:2)", "(a.mcl:3)", "(a.mcl:6)", "Caused by", "Suppressed");
    assertThat(trace.lines().filter(line -> line.strip().startsWith("at ")))
        .allMatch(frame -> frame.contains("(a.mcl") || frame.contains("marcel.lang."));
  }

  @Test
  void aFailedStaticInitialiserIsTheScriptsFailure() {
    assertThat(traceOf("static int size = Integer.parseInt('x')\nprintln(size)"))
        .contains("NumberFormatException", "(a.mcl:1)")
        .doesNotContain("marcel.cli", "java.lang.invoke");
  }

  @Test
  void theCompilersLibrariesAreOutOfReach() {
    assertThat(traceOf("Class.forName('picocli.CommandLine')"))
        .startsWith("java.lang.ClassNotFoundException")
        .doesNotContain("marcel.compiler", "marcel.dependencies", "marcel.cli");
  }

  @Test
  void theContextLoaderIsTheScripts() throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    assertThat(
            run("println(Thread.currentThread().getContextClassLoader().equals(this.getClass().getClassLoader()))")
                .out())
        .isEqualTo("true\n");
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "greeter.jar", "*", "./*"})
  void usesALibraryOnTheClassPath(String entry) throws Exception {
    workspace.write(
        "src/greeter.mcl", "package tools\nclass Greeter { static fun String greet() -> 'hello' }");
    workspace.write("a.mcl", "import tools.Greeter\nprintln(Greeter.greet())");
    assertThat(
            workspace.marcl("compile", entry.equals(".") ? "-c" : "-j", "src/greeter.mcl").status())
        .isZero();
    assertThat(workspace.marcl("-cp", entry, "a.mcl")).isEqualTo(new Outcome(0, "hello\n", ""));
    assertThat(workspace.marcl("a.mcl").status()).isEqualTo(1);
  }

  @Test
  void warnsOfAMissingClassPathEntry() throws Exception {
    workspace.write("a.mcl", "println(1)");
    assertThat(workspace.marcl("-cp", "gone.jar", "a.mcl"))
        .isEqualTo(
            new Outcome(
                0, "1\n", "marcl: warning: the class path entry gone.jar does not exist\n"));
  }

  @Test
  void aDamagedJarIsNamedAndIsNoFaultOfTheCompiler() throws Exception {
    workspace.write("a.mcl", "println(1)");
    workspace.write("damaged.jar", "not a jar");
    Outcome outcome = workspace.marcl("-cp", "damaged.jar", "a.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("damaged.jar").doesNotContain("internal");
  }
}

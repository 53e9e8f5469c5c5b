package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void compilesAFolderWithCyclesIntoALibrary() throws Exception {
    workspace.write(
        "src/p/A.mcl",
        "package p\nimport q.B\nclass A { B b\n static fun int twice(int n = 4) -> n * 2 }");
    workspace.write("src/q/B.mcl", "package q\nimport p.A\nclass B { A a }");
    workspace.write("use.mcl", "import p.A\nprintln(A.twice() + A.twice(n: 1))");
    assertThat(workspace.marcl("compile", "-cj", "-d", "out", "src", "./src/p/A.mcl"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.files()).contains("out/p/A.class", "out/q/B.class", "out/src.jar");
    for (String classPath : List.of("out", "out/src.jar", "out/*")) {
      assertThat(workspace.marcl("-cp", classPath, "use.mcl"))
          .isEqualTo(new Outcome(0, "10\n", ""));
    }
  }

  @ParameterizedTest
  @CsvSource({"two", "./two.mcl"})
  void mainChoosesAmongScripts(String main) throws Exception {
    workspace.write("one.mcl", "println(1)");
    workspace.write("two.mcl", "println(2)");
    assertThat(workspace.marcl("compile", "-j", ".").err()).contains("--main: one, two");
    assertThat(workspace.marcl("compile", "-j", "--main", "three", ".").status()).isEqualTo(2);
    assertThat(workspace.files()).hasSize(2);
    workspace.marcl("compile", "-o", "dist/app.jar", "--main", main, ".");
    try (JarFile jar = new JarFile(workspace.folder().resolve("dist/app.jar").toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class")).isEqualTo("two");
    }
  }

  @Test
  void aScriptFindsTheSiblingsThatItNamesAndNoOthers() throws Exception {
    workspace.write(
        "src/app/main.mcl",
        "package app\nimport extension text.Loud\nString s = Greeter.greet()\nprintln(s.loud())");
    workspace.write(
        "src/app/Greeter.mcl",
        "package app\nimport text.*\nclass Greeter { static fun String greet() -> Words.hello() }");
    workspace.write(
        "src/text/Words.mcl", "package text\nclass Words { static fun String hello() -> 'hi' }");
    workspace.write(
        "src/text/Loud.mcl",
        "package text\nextension class Loud for String { fun String loud() -> this + '!' }");
    workspace.write("src/app/Broken.mcl", "class Broken {{{");
    workspace.write("src/app/String.mcl", "println(((");
    assertThat(workspace.marcl("src/app/main.mcl")).isEqualTo(new Outcome(0, "hi!\n", ""));
    assertThat(workspace.marcl("check", "src/app/main.mcl")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void anErrorInANamedSiblingIsShownThere() throws Exception {
    workspace.write("main.mcl", "new Item()");
    workspace.write("Item.mcl", "class Item { Nope n }");
    assertThat(workspace.marcl("main.mcl").err()).startsWith("Item.mcl:1:14: error");
  }

  @Test
  void javaAndMarcelCallEachOther() throws Exception {
    workspace.write(
        "Shapes.java",
        """
        public class Shapes {
          public sealed interface Shape permits Square { default String kind() { return "shape"; } }
          public record Square(int side) implements Shape {}
          public static int sum(int... all) { return java.util.Arrays.stream(all).sum(); }
        }
        """);
    workspace.write(
        "src/Report.mcl",
        """
        class Report {
          static fun String of(Shapes.Square square) -> square.kind() + Shapes.sum(square.side(), 2)
        }
        """);
    workspace.write(
        "Caller.java",
        "public class Caller { public static String call() { return Report.of(new Shapes.Square(3)); } }");
    workspace.write("main.mcl", "println(Caller.call())");
    javac("Shapes.java");
    assertThat(workspace.marcl("compile", "-cp", "out", "-d", "out", "src"))
        .isEqualTo(new Outcome(0, "", ""));
    javac("Caller.java");
    assertThat(workspace.marcl("-cp", "out", "main.mcl")).isEqualTo(new Outcome(0, "shape5\n", ""));
  }

  @Test
  void androidRejectsWhatItLacksAndWritesNothing() throws Exception {
    workspace.write("a.mcl", "println(1)\nprintln(java.net.http.HttpClient.newHttpClient())");
    assertThat(workspace.marcl("compile", "--dex", "a.mcl").err()).startsWith("a.mcl:2:");
    assertThat(workspace.files()).containsExactly("a.mcl");
  }

  @Test
  void dexIsWrittenBesideTheClasses() throws Exception {
    workspace.write("a.mcl", "println(1)");
    assertThat(workspace.marcl("compile", "--dex", "-d", "out", "a.mcl"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.files()).contains("out/a.class", "out/classes.dex");
  }

  private void javac(String file) {
    String out = workspace.folder().resolve("out").toString();
    String classPath = out + File.pathSeparator + System.getProperty("java.class.path");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    out,
                    workspace.folder().resolve(file).toString()))
        .isZero();
  }
}

package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.AnnotatedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java and its tools see each {@code ?} as JSpecify's annotation. */
class NullnessOutputTest {
  private static String brief(AnnotatedType type) {
    return type.toString()
        .replace("@org.jspecify.annotations.Nullable()", "@N")
        .replaceAll("java\\.\\w+\\.", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String                                | String
          String?                               | @N String
          T?                                    | @N T
          List<String?>[]                       | List<@N String>[]
          String?[]                             | @N String[]
          int[]?                                | int @N[]
          Map<String?, List<? extends Number?>> | Map<@N String, List<? extends @N Number>>
          Comparator<? super T?>?               | @N Comparator<? super @N T>
          """)
  void reflectionSeesAMembersMarks(String written, String seen) throws Exception {
    Class<?> type =
        FromSource.load(
                "abstract class A<T> { public %s f; abstract fun %1$s m(int n, %1$s p) }"
                    .formatted(written))
            .type("A");
    var method = type.getDeclaredMethods()[0];
    assertThat(
            List.of(
                type.getField("f").getAnnotatedType(),
                method.getAnnotatedReturnType(),
                method.getAnnotatedParameterTypes()[1]))
        .map(NullnessOutputTest::brief)
        .containsOnly(seen);
  }

  @Test
  void reflectionSeesAHeadersMarks() {
    Class<?> type =
        FromSource.load(
                """
                abstract class A<T extends Object?, U extends Runnable?> extends ArrayList<T?>
                    implements Runnable, Comparable<String?> {}
                """)
            .type("A");
    assertThat(
            List.of(
                type.getTypeParameters()[0].getAnnotatedBounds()[0],
                type.getTypeParameters()[1].getAnnotatedBounds()[0],
                type.getAnnotatedSuperclass(),
                type.getAnnotatedInterfaces()[1]))
        .map(NullnessOutputTest::brief)
        .containsExactly("@N Object", "@N Runnable", "ArrayList<@N T>", "Comparable<@N String>");
  }

  @Test
  void onlyStrictClassesAreNullMarked() {
    String text = "class A { static class B {} }";
    assertThat(new Loaded(FromSource.generate(text, true)).type("A$B"))
        .hasAnnotation(NullMarked.class);
    assertThat(FromSource.load(text).type("A").getAnnotations()).isEmpty();
  }

  @Test
  void aMarkThatTheSourceWroteIsNotRepeated() throws Exception {
    String text =
        "import org.jspecify.annotations.*\n@NullMarked class A { @Nullable public String? f }";
    Class<?> type = new Loaded(FromSource.generate(text, true)).type("A");
    assertThat(type.getAnnotations()).hasSize(1);
    assertThat(brief(type.getField("f").getAnnotatedType())).isEqualTo("@N String");
  }

  @Test
  void nullAwayRejectsACallerThatIgnoresThem(@TempDir Path folder) throws Exception {
    write(folder, true, "class Strict { static fun void greet(String name, String? title) {} }");
    write(
        folder,
        false,
        """
        class Loose {
          static fun String? find() -> null
          static fun String name() -> 'Ada'
          static fun void greet(String name) {}
        }
        """);
    Path client =
        Files.writeString(
            folder.resolve("Client.java"),
            """
            @org.jspecify.annotations.NullMarked class Client {
              int ignores() { return Loose.find().length(); }
              int tests() { String s = Loose.find(); return s == null ? 0 : s.length(); }
              int trusts() { Loose.greet(null); return Loose.name().length(); }
              void givesNull() { Strict.greet(null, "Dr"); }
              void mayGiveNull() { Strict.greet("Ada", null); }
            }
            """);
    String said = nullAway(client);
    assertThat(Pattern.compile("java:(\\d): error: \\[NullAway]").matcher(said).results())
        .as(said)
        .map(error -> error.group(1))
        .containsExactly("2", "5");
  }

  private static void write(Path folder, boolean isStrict, String text) throws Exception {
    for (CompiledClass type : FromSource.generate(text, isStrict).artifact()) {
      Files.write(folder.resolve(type.binaryName() + ".class"), type.bytes());
    }
  }

  /** Error Prone needs javac's packages opened, as the build itself opens them. */
  private static String nullAway(Path source) throws Exception {
    String ownPath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    Files.readAllLines(Path.of("../../.mvn/jvm.config")).forEach(line -> command.add("-J" + line));
    command.addAll(
        List.of(
            "-J-Duser.language=en",
            "-proc:none",
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-Xplugin:ErrorProne -XepDisableAllChecks -Xep:NullAway:ERROR"
                + " -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:JSpecifyMode=true",
            "-processorpath",
            ownPath,
            "-cp",
            source.getParent() + File.pathSeparator + ownPath,
            source.toString()));
    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (var said = javac.inputReader()) {
      return said.readAllAsString();
    }
  }
}

package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution's launcher, moved to a path that is hard on shell scripts, without a cache. */
class LauncherTest {
  private static final Outcome HELLO = new Outcome(0, "hello\n", "");
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  private static Path marcl;
  private User user;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    marcl =
        Checkout.copy(Checkout.DISTRIBUTION, folder.resolve("it's [my] $tools *"))
            .resolve("bin/marcl");
  }

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
    user.write("hello.mcl", "println('hello')");
  }

  private Outcome run(String script, String... arguments) throws Exception {
    user.write("a.mcl", script);
    String[] words = new String[arguments.length + 1];
    words[0] = "a.mcl";
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    return user.run(marcl, words);
  }

  @Test
  void runsThroughAChainOfSymbolicLinks() throws Exception {
    Path folderLink = Files.createSymbolicLink(user.home.resolve("their bin"), marcl.getParent());
    Files.createSymbolicLink(user.home.resolve("absolute"), folderLink.resolve("marcl"));
    Path relative = Files.createDirectory(user.home.resolve("bin")).resolve("m");
    Files.createSymbolicLink(relative, Path.of("../absolute"));
    assertThat(user.run(relative, "hello.mcl")).isEqualTo(HELLO);
  }

  @Test
  void passesArgumentsUntouched() throws Exception {
    String[] words = {
      "two  words", "", "*", "$HOME", "`id`", "'\"\\", "a\nb", "-h", "--", "@hello.mcl", "-J-Xmx1m"
    };
    assertThat(run("print(String.join('|', args))", words))
        .isEqualTo(new Outcome(0, String.join("|", words), ""));
  }

  @Test
  void speaksUtf8InTheCLocale() throws Exception {
    user.environment.put("LC_ALL", "C");
    user.write("a.mcl", "println(args[0] + ' ✓')\nSystem.err.println('é')");
    // Through a script, because this JVM's own locale may not be able to pass such an argument.
    Path caller = user.writeProgram("caller", "cp a.mcl été.mcl && exec \"$1\" été.mcl crème");
    assertThat(user.run(caller, marcl.toString())).isEqualTo(new Outcome(0, "crème ✓\n", "é\n"));
  }

  @Test
  void honoursJavaOptsWithoutExpandingPatterns() throws Exception {
    user.write("-Dsecond=file", "");
    user.environment.put("JAVA_OPTS", "-Dfirst=1  -Dsecond=*");
    assertThat(run("print(System.getProperty('first') + System.getProperty('second'))").out())
        .isEqualTo("1*");
  }

  @Test
  void onlyACompilationGivesUpTheOptimisingJit() throws Exception {
    user.environment.put("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    assertThat(user.run(marcl, "check", "hello.mcl").err()).contains("TieredStopAtLevel=1");
    assertThat(user.run(marcl, "hello.mcl", "check").err())
        .contains("UseParallelGC", "Tier4InvocationThreshold=50000")
        .doesNotContain("TieredStopAtLevel");
  }

  @Test
  void theUsersCollectorReplacesOurs() throws Exception {
    user.environment.put("JAVA_OPTS", "-XX:+UseG1GC");
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(HELLO);
    user.write("options", "-XX:+UseG1GC");
    user.environment.put("JAVA_OPTS", "@options");
    assertThat(user.run(marcl, "check", "hello.mcl")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void keepsTheJvmsComplaintsOffStandardOutput() throws Exception {
    user.environment.put("JAVA_OPTS", "-Xmx1k");
    Outcome outcome = user.run(marcl, "hello.mcl");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("heap");
  }

  @Test
  void millionsOfBracketsMeetTheNestingLimitInASmallHeap() throws Exception {
    user.environment.put("JAVA_OPTS", "-Xmx128m");
    Outcome outcome = run("(".repeat(2_000_000) + "1" + ")".repeat(2_000_000));
    assertThat(outcome.err()).containsOnlyOnce("error[").contains("more than 5000 levels");
  }

  @Test
  void scriptsReachTheWholeJdk() throws Exception {
    assertThat(
            run(
                """
        import java.sql.Types
        import java.net.http.HttpClient
        import com.sun.net.httpserver.Headers
        print("${Types.INTEGER} ${HttpClient.class.getSimpleName()} ${new Headers().size()}")
        """))
        .isEqualTo(new Outcome(0, "4 HttpClient 0", ""));
  }

  @Test
  void scriptsRecurseDeeply() throws Exception {
    assertThat(
            run("fun int depth(int n) -> n == 0 ? 0 : depth(n - 1) + 1\nprint(depth(100000))")
                .out())
        .isEqualTo("100000");
  }

  @Test
  void exitStatusesAreJavas() throws Exception {
    assertThat(run("System.exit(7)").status()).isEqualTo(7);
    assertThat(run("println(unknown)").status()).isEqualTo(1);
    assertThat(user.run(marcl, "--frobnicate").status()).isEqualTo(2);
  }

  @Test
  void anUncaughtExceptionFailsTheProcessAfterItsOtherThreadsEnd() throws Exception {
    Outcome outcome =
        run(
            """
        class Follower extends Thread {
          final Thread leader
          constructor(this.leader)
          override fun void run() {
            leader.join()
            println("outlived")
          }
        }
        new Follower(Thread.currentThread()).start()
        throw new IllegalStateException("boom")
        """);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("outlived\n");
    assertThat(outcome.err())
        .startsWith("Exception in thread \"main\" java.lang.IllegalStateException: boom")
        .contains("(a.mcl:10)")
        .doesNotContain("marcel.cli");
  }

  @Test
  void aPlainRunDoesNotLoadPicocli() throws Exception {
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(HELLO);
    assertThat(user.home.resolve("classes.log"))
        .content()
        .contains("marcel.cli.Marcl")
        .doesNotContain("picocli");
  }

  @Test
  void aCompiledJarRunsWithTheLibrary() throws Exception {
    assertThat(user.run(marcl, "compile", "-j", "hello.mcl").status()).isZero();
    String classPath = "hello.jar:" + marcl.getParent().resolveSibling("lib") + "/*";
    assertThat(user.run(JDK.resolve("bin/java"), "-cp", classPath, "hello")).isEqualTo(HELLO);
  }

  @Test
  void passesOverAnOlderJdkToOneOnThePathOrInAnInstallFolder() throws Exception {
    hideEveryJdkButAnOldOne();
    user.environment.put("PATH", user.home.resolve("jdks/old/bin") + ":" + JDK.resolve("bin"));
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(HELLO);

    user.environment.put("PATH", user.home.resolve("jdks/old/bin").toString());
    Files.createSymbolicLink(
        Files.createDirectories(user.home.resolve("jdks/mac.jdk/Contents")).resolve("Home"), JDK);
    assertThat(user.run(marcl, "hello.mcl")).isEqualTo(HELLO);
  }

  @Test
  void saysWhatToInstallWhenThereIsNoJdk() throws Exception {
    hideEveryJdkButAnOldOne();
    Outcome outcome = user.run(marcl, "hello.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("no JDK 25", "Install", "JAVA_HOME");
  }

  private void hideEveryJdkButAnOldOne() throws IOException {
    user.write("jdks/old/release", "JAVA_VERSION=\"17.0.25\"\n");
    user.writeProgram("jdks/old/bin/java", "exit 99");
    user.writeProgram("jdks/old/bin/javac", "exit 99");
    user.environment.put("JAVA_HOME", user.home.resolve("jdks/old").toString());
    user.environment.put("PATH", user.home.resolve("jdks/old/bin").toString());
    user.environment.put("MARCEL_JDK_FOLDERS", user.home.resolve("jdks").toString());
  }
}

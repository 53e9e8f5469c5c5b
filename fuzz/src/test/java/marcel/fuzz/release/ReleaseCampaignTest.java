package marcel.fuzz.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import marcel.fuzz.Finding;
import marcel.fuzz.release.Subject.OneFile;
import marcel.fuzz.release.Verdict.Agrees;
import marcel.fuzz.release.Verdict.Differs;
import marcel.fuzz.running.Runner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The campaign can fail, and fails only for a reason. This checkout stands for the release, and a
 * fault is planted in a copy by changing each text before it is compiled.
 */
class ReleaseCampaignTest {
  @TempDir static Path scratch;

  private static Version sound;
  private static Runner runner;

  @BeforeAll
  static void load() throws Exception {
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    sound = new Version(Version.compilerIn(classPath), classPath);
    runner = new Runner(scratch);
  }

  @AfterAll
  static void endTheWorker() {
    runner.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          println(1 < 2)              | <      | >       | it prints false for true
          println([n: 1])             | 1      | 1.5     | it prints a decimal for an integer
          println([1].toString())     | .toString() | "" | it prints '[' for an array's identity
          println('a'.length())       | length | lenght  | it no longer compiles: unknown-member
          fun Object f() -> 'a'       | Object | String  | a class loses a member
          int n = 1; println(1 / n)   | = 1    | = 0     | it throws java.lang.ArithmeticException where the release returns
          int n = 3; while (n > 0) n-- | n--   | n += 0  | it runs on where the release returns
          while (true) println('a')   | 'a'    | 1       | it prints an integer for text
          while (true) println('a')   | true   | false   | it returns where the release runs on
          """)
  void eachKindOfDifferenceHasItsName(String text, String right, String wrong, String kind) {
    assertThat(behaviour(planted(right, wrong)).of(script(text)))
        .isInstanceOfSatisfying(
            Differs.class, differs -> assertThat(differs.finding().kind()).isEqualTo(kind));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          println(new Object())                                         | RAN_ALIKE
          String s = null; try { s.length() } catch (Exception e) { println(e) } | RAN_ALIKE
          print(1); while (true) { try { while (true) {} } catch (Throwable e) { println(e) } } | BEGAN_ALIKE
          fun int f(int n) -> f(n + 1); f(0)                            | BEGAN_ALIKE
          println(new long[2000000000].length)                          | BEGAN_ALIKE
          println(UUID.randomUUID())                                    | UNSTEADY
          System.exit(3)                                                | VERIFIED
          println(nonesuch)                                             | REFUSED
          """)
  void otherBytesAloneAreNoDifference(String text, Agrees expected) {
    assertThat(behaviour(withOtherLineNumbers()).of(script(text))).isEqualTo(expected);
  }

  @Test
  void aProgramThatTouchesFilesIsNotRun() {
    Subject subject = script("new File('made.txt').writeText('text')");
    assertThat(behaviour(withOtherLineNumbers()).of(subject)).isEqualTo(Agrees.VERIFIED);
    assertThat(scratch.resolve("made.txt")).doesNotExist();
  }

  @Test
  void aProgramThatSleepsIsAbandonedAndTheNextOneRuns() {
    Comparison comparison = behaviour(planted("1000000", "0"));
    assertThat(comparison.of(script("print('a'); Thread.sleep(1000000)")))
        .isEqualTo(Agrees.BEGAN_ALIKE);
    assertThat(comparison.of(script("1000000"))).isEqualTo(Agrees.RAN_ALIKE);
  }

  @Test
  void theSameBytesAreRunOnlyIfTheLibraryHasChanged() throws Exception {
    Subject subject = script("println(Class.forName('Answer').getField('N').get(null))");
    assertThat(behaviour(sound).of(subject)).isEqualTo(Agrees.SAME_BYTES);
    assertThat(new SameBehaviour(withAnswer(1), withAnswer(2), scratch, runner).of(subject))
        .isEqualTo(
            new Differs(
                "on the new library, it prints an integer for an integer",
                "release:  1 | (returns)\ncheckout: 2 | (returns)"));
  }

  @Test
  void classesThatTheJvmRefusesAreADifference() {
    Compiling breaking =
        (files, classPath) -> {
          Product product = sound.compiler().compile(files, classPath);
          product.classes().values().forEach(bytes -> bytes[5] = 1); // The minor version.
          return product;
        };
    assertThat(behaviour(new Version(breaking, sound.library())).of(script("println(1)")))
        .isInstanceOfSatisfying(
            Differs.class,
            differs -> assertThat(differs.finding().kind()).startsWith("the JVM refuses a class"));
  }

  @Test
  void comparingBytesSeesAnyChangeInClassesOrDiagnostics() {
    Comparison moved = new SameBytes(sound, withOtherLineNumbers(), scratch);
    assertThat(moved.of(script("println(1)")))
        .isEqualTo(new Differs("the bytes differ", "in the class test"));
    assertThat(moved.of(script("println(nonesuch)"))).isInstanceOf(Differs.class);
    Comparison same = new SameBytes(sound, sound, scratch);
    assertThat(Subject.cases())
        .filteredOn(subject -> subject.name().startsWith("apart "))
        .extracting(same::of)
        .contains(Agrees.SAME_BYTES)
        .hasOnlyElementsOfType(Agrees.class);
  }

  @Test
  void generatedProgramsNoticeAnOverloadThatIsChosenByATypeArgument() {
    // As if the overloads for an Object were passed over wherever something else is known.
    Version eager = planted("\"Object ${x?.getClass()?.simpleName}\"", "'String'");
    Comparison comparison = behaviour(eager);
    assertThat(Stream.iterate(0, seed -> seed + 1).limit(40))
        .anyMatch(seed -> comparison.of(Subject.generated(seed)) instanceof Differs);
  }

  @Test
  void aCampaignShrinksCountsAndKeepsWhatDiffers(@TempDir Path folder) {
    Subject faulty = script("int unused = 0\nprintln(1 < 2)\n");
    List<Subject> cases = List.of(faulty, script("println(2 == 3)\nprintln('a')\n"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = new Report(new PrintStream(out, true, UTF_8), folder, List.of());
    new ReleaseCampaign(behaviour(planted("1 <", "1 >")), report).run(cases, 0, 40, 0);

    assertThat(report.conclude()).isFalse();
    assertThat(out.toString(UTF_8))
        .contains("// case test\nprintln(1 <2)\n\nit prints false for true\n")
        .contains("2 cases: ", "40 mutants: ", "1 times: it prints false for true");
    assertThat(folder.resolve("it_prints_false_for_true/case_test.mcl"))
        .content()
        .startsWith(faulty.text());
  }

  @Test
  void aCorrectionExcusesOnlyItsOwnKindInItsOwnPrograms(@TempDir Path folder) {
    Correction correction = new Correction("order", "it prints false for true", "<");
    Finding explained = new Finding("it prints false for true", "");
    assertThat(correction.explains(explained, script("1 > 2"))).isFalse();
    assertThat(correction.explains(new Finding("it prints false for text", ""), script("1 < 2")))
        .isFalse();

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = new Report(new PrintStream(out, true, UTF_8), folder, List.of(correction));
    report.add(script("1 < 2"), explained, () -> "shrunk");
    assertThat(report.conclude()).isTrue();
    assertThat(out.toString(UTF_8)).startsWith("1 times, corrected: order");
  }

  @Test
  void aCorrectionOfTheCompilerNeedsItsOwnCall() {
    Subject program = script("Long n = 2\nprintln(n == 2)");
    Predicate<String> isExplained =
        calls ->
            Correction.SINCE_THE_RELEASE.stream()
                .anyMatch(
                    correction ->
                        correction.explains(
                            new Finding("it prints true for false", Correction.CALLS + calls),
                            program));

    assertThat(isExplained)
        .accepts("[+Boxes.equal, -Long.equals]")
        .rejects("[]", "[-Boxes.equal]", "[+Objects.equals]", "[+Long.valueOf]");
  }

  private static Comparison behaviour(Version checkout) {
    return new SameBehaviour(sound, checkout, scratch, runner);
  }

  private static Subject script(String text) {
    return new OneFile("case test", "test.mcl", text);
  }

  private static Version planted(String right, String wrong) {
    return rewriting(text -> text.replace(right, wrong));
  }

  private static Version withOtherLineNumbers() {
    return rewriting(text -> "\n" + text);
  }

  private static Version rewriting(UnaryOperator<String> change) {
    Compiling compiler =
        (files, classPath) -> {
          SequencedMap<String, String> changed = new LinkedHashMap<>(files);
          changed.replaceAll((_, text) -> change.apply(text));
          return sound.compiler().compile(changed, classPath);
        };
    return new Version(compiler, sound.library());
  }

  /** This version, with one more class in its library. */
  private static Version withAnswer(int value) throws Exception {
    String text = "class Answer { public static int N = " + value + " }";
    Product product =
        sound.compiler().compile(new LinkedHashMap<>(Map.of("Answer.mcl", text)), List.of());
    Path jar = scratch.resolve("answer" + value + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Answer.class"));
      out.write(product.classes().get("Answer"));
    }
    List<Path> library = new ArrayList<>(sound.library());
    library.add(jar);
    return new Version(sound.compiler(), library);
  }
}

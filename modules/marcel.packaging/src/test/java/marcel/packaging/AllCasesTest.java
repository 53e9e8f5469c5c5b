package marcel.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marcel.codegen.CompiledClass;
import marcel.lexer.Source;
import marcel.packaging.Machine.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every runnable case as one application, because a run of R8 takes long. */
class AllCasesTest {
  private static final Map<MovedCase, String> SCRIPTS = new LinkedHashMap<>();
  private static Application application;
  private static Bundle bundle;
  private static Path jar;

  @TempDir static Path scratch;

  @BeforeAll
  static void shrinkThemAll() throws Exception {
    List<CompiledClass> classes = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (MovedCase test : MovedCase.all()) {
      Application one = Programs.compile(List.of(test.source()));
      classes.addAll(one.classes());
      sources.addAll(one.sources());
      SCRIPTS.put(test, one.mainClass().orElseThrow());
    }
    assertThat(SCRIPTS).isNotEmpty();
    assertThat(classes).map(CompiledClass::binaryName).doesNotHaveDuplicates();
    application = new Application(classes, sources, Optional.empty(), List.of());
    bundle = Bundle.standalone(application);
    jar = Files.write(scratch.resolve("cases.jar"), bundle.jar());
  }

  @Test
  void eachPrintsTheSameOnJdk17() throws Exception {
    Map<MovedCase, Outcome> outcomes = runAll(Machine.java17());
    Map<MovedCase, String> expected = new LinkedHashMap<>();
    for (MovedCase test : SCRIPTS.keySet()) {
      expected.put(test, test.expectedOutput());
    }
    assertSoftly(
        softly ->
            expected.forEach(
                (test, output) -> {
                  Outcome outcome = outcomes.get(test);
                  softly.assertThat(test.unmoved(outcome.out())).as(test.name()).isEqualTo(output);
                  softly
                      .assertThat(outcome.status())
                      .as(test.name())
                      .isEqualTo(test.expectedStatus());
                }));
  }

  private static Map<MovedCase, Outcome> runAll(String java) throws Exception {
    List<String> jvm = List.of(java, "-Xss16m", "-Dfile.encoding=UTF-8", "-cp", jar.toString());
    Map<MovedCase, Outcome> outcomes = new LinkedHashMap<>();
    List<MovedCase> sharing = new ArrayList<>();
    for (MovedCase test : SCRIPTS.keySet()) {
      if (test.needsOwnProcess()) {
        outcomes.put(test, runAlone(jvm, test));
      } else {
        sharing.add(test);
      }
    }
    ProcessBuilder command = new ProcessBuilder(new ArrayList<>(jvm)).directory(scratch.toFile());
    command
        .command()
        .add(Path.of("src/test/resources/RunScripts.java").toAbsolutePath().toString());
    sharing.forEach(test -> command.command().add(SCRIPTS.get(test)));
    Outcome runner = Machine.run(scratch, command);
    assertThat(runner.status()).as(runner.err()).isZero();
    for (MovedCase test : sharing) {
      String status = Files.readString(scratch.resolve(SCRIPTS.get(test) + ".status"));
      String output = Files.readString(scratch.resolve(SCRIPTS.get(test) + ".out"));
      outcomes.put(test, new Outcome(Integer.parseInt(status), output, ""));
    }
    return outcomes;
  }

  private static Outcome runAlone(List<String> jvm, MovedCase test) throws Exception {
    ProcessBuilder command = new ProcessBuilder(new ArrayList<>(jvm));
    command.command().add(SCRIPTS.get(test));
    command.command().addAll(test.arguments());
    command.environment().put("LC_ALL", "C.UTF-8");
    if (Files.exists(test.sibling(".in"))) {
      command.redirectInput(test.sibling(".in").toFile());
    }
    return Machine.run(scratch, command.directory(test.file().getParent().toFile()));
  }

  @Test
  void dexdumpVerifiesTheDexAndFindsEveryClass() throws Exception {
    String dexdump = Machine.dexdump();
    List<String> found = new ArrayList<>();
    for (var dex : bundle.dex().entrySet()) {
      Path file = Files.write(scratch.resolve(dex.getKey()), dex.getValue());
      Outcome dump = Machine.run(scratch, new ProcessBuilder(dexdump, file.toString()));
      assertThat(dump.status()).as(dump.err()).isZero();
      Pattern.compile("Class descriptor +: 'L(.*);'")
          .matcher(dump.out())
          .results()
          .forEach(match -> found.add(match.group(1).replace('/', '.')));
    }
    assertThat(found)
        .contains(
            "marcel.lang.Script",
            "org.eclipse.collections.impl.list.mutable.primitive.IntArrayList")
        .containsAll(application.classes().stream().map(CompiledClass::binaryName).toList());
  }

  @Test
  void allTheRuntimeThatTheyNeedIsWellUnderOneMegabyte() throws Exception {
    assertThat(Files.size(jar) - Bundle.of(application).jar().length).isLessThan(900_000);
  }

  @Test
  void whatIsLeftOfEclipseCollectionsLinksOnAndroid() throws Exception {
    var files = Programs.unzip(Files.readAllBytes(jar));
    assertThat(AndroidTest.missingReferencesIn(files, "org/eclipse/")).isEmpty();
  }
}

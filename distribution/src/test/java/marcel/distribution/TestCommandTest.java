package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** {@code marcl test}. Each run takes a second or two, so each test asks several things of one. */
class TestCommandTest {
  private static final Path MARCL = Checkout.DISTRIBUTION.resolve("bin/marcl");

  private User user;

  @BeforeEach
  void logIn(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("a home"));
    user.environment.put("MARCEL_AOT", "off");
    user.environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @Test
  void theFilesShareOnePreparedBuildAndATransformationIsNoTest() throws Exception {
    user.write(
        "idle.mcl",
        """
        class Idle implements marcel.transform.SyntaxTreeTransformation {
          override fun Optional<String> annotation() -> Optional.empty()
        }
        """);
    user.write("a_test.mcl", "class A {}");
    user.write("b_test.mcl", "class B {}");
    String words = "test --transformations idle.mcl -cp absent a_test.mcl b_test.mcl idle.mcl";

    Outcome outcome = user.run(MARCL, words.split(" "));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .containsOnlyOnce("the class path entry absent does not exist")
        .contains("a_test.mcl has no test", "b_test.mcl has no test")
        .contains("idle.mcl is named by --transformations, so it cannot also be run");
  }

  @Test
  void runsTheTestsOfScriptsAndClasses() throws Exception {
    user.write("Cart.mcl", "class Cart { list<int> prices = [] }");
    user.write(
        "cart_test.mcl",
        """
        cart = new Cart()
        @BeforeEach fun fill() { cart.prices << 3 }
        @Test fun first() { cart.prices << 4; assertEquals([3, 4], cart.prices) }
        @Test fun second() { cart.prices << 5; assertEquals([a: [3, 5]], [a: cart.prices]) }
        @Test fun refuses() -> assertThrows(NumberFormatException.class) { 'x'.toInt() }
        @Disabled('later') @Test fun off() { fail() }
        @Test fun assumes(@TempDir Path folder) { assumeFalse(folder.exists()) }
        @ParameterizedTest(name = '{0}') @CsvSource(['a,1', 'bb,2'])
        @DisplayName('lengths') fun measures(String text, int n) { assert text.size == n }
        class Threads {
          @Test fun leavesOne() { new Thread({ Thread.sleep(1000000) }).start() }
          @Nested class Inner { @Test fun deep() {} }
          static class Apart { @Test fun alone() {} }
        }
        """);
    user.write(
        "a/SameTest.mcl",
        """
        dumbbell 'shop:greeting:1.0'
        @BeforeAll fun open() { opened = shop.Greeting.text() }
        @Test fun greets() { assert opened == 'hello' }
        """);
    user.write("b/SameTest.mcl", "class SameTest { @Test fun own() {} }");
    user.write("b/UserTest.mcl", "@Test fun uses() { new SameTest() }");
    user.write("b/helper.mcl", "@Test fun notInATestFile() { fail() }");
    user.write(
        "library/Greeting.mcl", "package shop\nclass Greeting { static fun text() -> 'hello' }");
    user.useRepository("repository");
    String artifact = "repository/shop/greeting/1.0/greeting-1.0";
    user.write(
        artifact + ".pom",
        "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId>"
            + "<artifactId>greeting</artifactId><version>1.0</version></project>");
    assertThat(user.run(MARCL, "compile", "-o", artifact + ".jar", "library").status()).isZero();

    Outcome outcome = user.run(MARCL, "test");

    assertThat(outcome.out().lines())
        .as(outcome.err())
        .containsSubsequence(
            "a/SameTest.mcl", "  ok    greets", "b/SameTest.mcl", "  ok    SameTest > own")
        .contains(
            "  ok    lengths > bb",
            "  skip  off",
            "  ok    Threads > Inner > deep",
            "  ok    Threads.Apart > alone")
        .endsWith("11 passed, 0 failed, 2 skipped");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void everyKindOfFailureIsReportedAndStopsNoOtherTest() throws Exception {
    user.write("a_test.mcl", "@Test fun broken() { nonesuch() }");
    user.write("Tool.mcl", "class Tool { static fun quit() { System.exit(0) } }");
    user.write(
        "b_test.mcl",
        """
        @Test @DisplayName('<b> & "c"') fun odd() { fail("]]> \\u0001\\n<x/>") }
        @Test fun exits() { Tool.quit() }
        @Test fun crashes() { throw new IOException('outer', new Error('inner')) }
        @Test private fun hidden() {}
        @Test fun differs() { assertNotEquals(['a'], List.of('a')) }
        @Test fun several() { assertAll({ Integer.parseInt('x') }) }
        @Test fun passes() {}
        """);
    user.write("c_test.mcl", "@Test fun ends() { Runtime.runtime.exit(0) }");

    Outcome outcome = user.run(MARCL, "test", "--junit-xml", "reports/all.xml");

    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("a_test.mcl:1:22: error[unknown-function]");
    assertThat(outcome.out())
        .contains("System.exit(0) was called", "Tool.quit(Tool.mcl:1)", "(b_test.mcl:2)")
        .contains(
            "Caused by: java.lang.Error: inner", "must not be private", "no later test has run")
        .contains("java.lang.Integer.parseInt")
        .doesNotContain("junit", "reflect", "marcel.cli", "java.util.stream")
        .endsWith("1 passed, 8 failed, 0 skipped\n");
    Document report =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(user.home.resolve("reports/all.xml").toFile());
    XPath path = XPathFactory.newDefaultInstance().newXPath();
    assertThat(path.evaluate("concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors)", report))
        .isEqualTo("9 5 3");
    assertThat(path.evaluate("//testcase[@name='<b> & \"c\"']/failure/@message", report))
        .isEqualTo("]]> \\u0001\n<x/>");
    assertThat(path.evaluate("//testsuite[@name='a_test.mcl']//error", report))
        .contains("nonesuch");
  }

  @Test
  void aFilterChoosesTestsAndFindingNoneFails() throws Exception {
    assertThat(user.run(MARCL, "test").status()).isOne();
    user.write(
        "test/checks.mcl",
        "class Sums { @Test fun adds() {}; @Test fun fails() { fail() }; @Test private fun lost() {} }");
    assertThat(user.run(MARCL, "test", "test/checks.mcl", "--filter", "sums.a*s"))
        .isEqualTo(
            new Outcome(
                0, "test/checks.mcl\n  ok    Sums > adds\n\n1 passed, 0 failed, 0 skipped\n", ""));
    assertThat(user.run(MARCL, "test", "test/checks.mcl", "--filter", "nonesuch"))
        .isEqualTo(new Outcome(1, "", "marcl: no test matches the filter\n"));
  }

  @Test
  void theAdviceToFixATestFileWorks() throws Exception {
    user.write("a_test.mcl", "@Test fun adds() { var n = 1; assertEquals(1, n) }");
    assertThat(user.run(MARCL, "test").err()).endsWith("run: marcl fix a_test.mcl\n");
    assertThat(user.run(MARCL, "fix", "a_test.mcl").status()).isZero();
    assertThat(user.home.resolve("a_test.mcl")).content().startsWith("@Test fun adds() { def n");
  }

  @Test
  void theManualsExampleChecksAndGivesTheManualsOutput() throws Exception {
    List<String> blocks =
        Pattern.compile("(?s)```[\\w ]*\n(.*?)```")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/testing.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    user.write("prices_test.mcl", blocks.get(0));
    assertThat(user.run(MARCL, "test")).isEqualTo(new Outcome(1, blocks.get(1), ""));
    assertThat(user.run(MARCL, "check", "prices_test.mcl")).isEqualTo(new Outcome(0, "", ""));
  }
}

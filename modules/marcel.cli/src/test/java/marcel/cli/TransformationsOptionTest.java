package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Transformations that are written in Marcel, and lie in the program's own folder. */
class TransformationsOptionTest {
  private static final String NAMED =
      """
      import marcel.transform.*
      import marcel.semantic.symbol.ClassType

      @interface named { String value = 'nobody' }
      class Names { static fun String of(String name) -> name.toUpperCase() }
      class Unused {}

      class Naming implements SyntaxTreeTransformation {
        override fun Optional<String> annotation() -> Optional.of('named')
        override fun void transformSymbols(SymbolSite site) {
          def holes = [Names: ClassType.of('Names'), name: site.values().get('value')]
          site.addMember(site.member('fun String name() -> #Names.of(#name)', holes))
        }
        override fun void transformAll(List<SymbolSite> sites) {
          sites[0].addResource('lists/named é.txt', "${sites.size()} named")
        }
      }
      """;

  private Workspace workspace;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    workspace.write("named.mcl", NAMED);
    workspace.write(
        "main.mcl",
        """
        @named('ann') class A {}
        @named class B {}
        print([new A().name(), new B().name()])
        print(new String(A.class.getResourceAsStream('/lists/named é.txt').readAllBytes()))
        """);
  }

  private Outcome marcl(String command, String rest) throws Exception {
    return workspace.marcl((command + " --transformations named.mcl " + rest).split(" "));
  }

  @Test
  void aScriptRunsWithTheHelpersAndResources() throws Exception {
    assertThat(marcl("execute", "main.mcl")).isEqualTo(new Outcome(0, "[ANN, NOBODY]2 named", ""));
    assertThat(workspace.files()).containsExactlyInAnyOrder("main.mcl", "named.mcl");
  }

  @Test
  void theirFileIsNoPartOfAFolderThatIsCheckedOrFixed() throws Exception {
    assertThat(marcl("check", "named.mcl")).isEqualTo(new Outcome(0, "", ""));
    assertThat(marcl("fix", ".").status()).isZero();
  }

  @Test
  void theirFileCannotAlsoBeRunOrFixed() throws Exception {
    String refusal = "marcl: named.mcl is named by --transformations, so it cannot also be run\n";
    assertThat(marcl("execute", "named.mcl")).isEqualTo(new Outcome(2, "", refusal));
    assertThat(marcl("fix", "named.mcl"))
        .isEqualTo(
            new Outcome(
                2, "", "marcl: no file is left to fix, since --transformations names them all\n"));
  }

  @Test
  void aMissingClassPathEntryIsReportedOnce() throws Exception {
    assertThat(marcl("execute", "-cp absent main.mcl").err())
        .isEqualTo("marcl: warning: the class path entry absent does not exist\n");
  }

  @Test
  void aJarHoldsWhatTheProgramNeedsAndNoTransformation() throws Exception {
    assertThat(marcl("compile", "-c -d out -o a.jar .").status()).isZero();
    try (JarFile jar = new JarFile(workspace.folder().resolve("a.jar").toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .contains("A.class", "Names.class", "named.class", "lists/named é.txt")
          .doesNotContain("Naming.class", "Unused.class");
    }
    assertThat(new String(workspace.read("out/lists/named é.txt"), UTF_8)).isEqualTo("2 named");
  }

  @Test
  void aDumpShowsTheAddedMembersAsMarcel() throws Exception {
    assertThat(marcl("dump", "--stage expanded main.mcl").out())
        .contains("class A {\n  fun String name() -> Names.of('ann')\n}");
  }

  @Test
  void aMistakeIsShownInTheirOwnFile() throws Exception {
    workspace.write("named.mcl", NAMED.replace("site.values()", "site.valus()"));
    Outcome misspelt = marcl("execute", "main.mcl");
    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.err())
        .startsWith("named.mcl:11:")
        .contains("SymbolSite has no method 'valus'");

    workspace.write("named.mcl", NAMED.replace("sites[0]", "sites[2]"));
    assertThat(marcl("execute", "main.mcl").err())
        .contains("the transformation Naming failed", "at Naming.transformAll(named.mcl:15)");
  }

  @Test
  void aClassOfTheCompilerIsOfferedForImport() throws Exception {
    workspace.write("named.mcl", NAMED + "class Holder { FieldInfo field }\n");
    assertThat(marcl("execute", "main.mcl").err())
        .contains("add 'import marcel.semantic.symbol.FieldInfo'");
  }

  @Test
  void aFileWithoutOneIsRefused() throws Exception {
    workspace.write("named.mcl", "@interface named {}");
    Outcome outcome = marcl("check", "main.mcl");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("no class in named.mcl implements");
  }
}

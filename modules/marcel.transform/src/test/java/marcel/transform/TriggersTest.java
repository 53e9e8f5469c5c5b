package marcel.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TriggersTest {
  private static List<Site> sites(String trigger, String text) {
    List<Site> sites = new ArrayList<>();
    SyntaxTreeTransformation recorder =
        new SyntaxTreeTransformation() {
          @Override
          public Optional<String> annotation() {
            return Optional.ofNullable(trigger);
          }

          @Override
          public void transformSyntax(SyntaxSite site) {
            sites.add(site);
          }
        };
    assertThat(Fixtures.parse(text, recorder).diagnostics()).isEmpty();
    return sites;
  }

  private static boolean triggers(String trigger, String header, String written) {
    return !sites(trigger, header + "\n@" + written + " class A {}").isEmpty();
  }

  @Test
  void everyKindOfDeclarationIsASiteInSourceOrderButAClassAfterItsMembers() {
    List<Site> sites =
        sites(
            "mark",
            """
            @mark class A {
              @mark int field
              @mark constructor(@mark int first) {}
              @other fun void function(int plain, @mark int second) {}
            }
            """);

    assertThat(sites)
        .extracting(
            site ->
                site.target().getClass().getSimpleName()
                    + site.parameter().map(parameter -> " " + parameter.name().text()).orElse(""))
        .containsExactly(
            "Field", "Constructor", "Constructor first", "Function second", "ClassDeclaration");
  }

  @Test
  void withoutATriggerTheFileIsTheOneSite() {
    assertThat(sites(null, "@a class A {}\n@b class B {}"))
        .singleElement()
        .satisfies(site -> assertThat(site.file().items()).hasSize(2));
  }

  @Test
  void theTriggerMayBeNamedInAnyWayThatATypeMay() {
    assertThat(triggers("a.b.timed", "", "a.b.timed")).isTrue();
    assertThat(triggers("a.b.timed", "import a.b.timed", "timed")).isTrue();
    assertThat(triggers("a.b.timed", "import a.b.timed as clocked", "clocked")).isTrue();
    assertThat(triggers("a.b.timed", "import a.b.*", "timed")).isTrue();
    assertThat(triggers("a.b.timed", "package a.b", "timed")).isTrue();
    assertThat(triggers("marcel.lang.data$Exclude", "", "data.Exclude")).isTrue();
    assertThat(triggers("a.Outer$Inner", "import a.Outer", "Outer.Inner")).isTrue();
  }

  @Test
  void anotherTypeOfTheSameNameIsNoTrigger() {
    assertThat(triggers("a.b.timed", "", "timed")).isFalse();
    assertThat(triggers("a.b.timed", "import a.b.*", "untimed")).isFalse();
    assertThat(triggers("a.b.timed", "import a.b.*\nimport c.timed", "timed")).isFalse();
    assertThat(triggers("marcel.lang.data", "class data {}", "data")).isFalse();
  }
}

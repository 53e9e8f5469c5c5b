package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** All that a pom could say to the release's plugin, it can say to this one. */
class ReleasedGoalsTest {
  private static Document descriptor;

  @BeforeAll
  static void read() throws Exception {
    try (InputStream in = CompileMojo.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      descriptor = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
  }

  @ParameterizedTest
  @CsvSource({"compile, compile", "testCompile, test-compile"})
  void aGoalKeepsItsPhaseAndNeedsNoConfiguration(String goal, String phase) throws Exception {
    assertThat(text("/plugin/goalPrefix")).isEqualTo("marcel");
    assertThat(text(mojo(goal) + "/phase")).isEqualTo(phase);
    for (int i = 1; !text(required(goal, i)).isEmpty(); i++) {
      assertThat(text(mojo(goal) + "/configuration/" + text(required(goal, i)) + "/@default-value"))
          .as("the default of %s", text(required(goal, i)))
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "compile, sourceDirectory, java.io.File, '', ${project.basedir}/src/main/marcel",
    "compile, release, int, ${marcel.release}, 17",
    "compile, jdk, java.io.File, ${marcel.jdk}, ''",
    "compile, skip, boolean, ${marcel.skip}, false",
    "testCompile, testSourceDirectory, java.io.File, '', ${project.basedir}/src/test/marcel",
    "testCompile, release, int, ${marcel.release}, 17",
    "testCompile, jdk, java.io.File, ${marcel.jdk}, ''",
    "testCompile, skip, boolean, ${marcel.skip}, false",
  })
  void aParameterKeepsItsTypePropertyAndDefault(
      String goal, String name, String type, String property, String fallback) throws Exception {
    assertThat(
            text(mojo(goal) + "/parameters/parameter[name='" + name + "'][editable='true']/type"))
        .isEqualTo(type);
    String configuration = mojo(goal) + "/configuration/" + name;
    assertThat(text(configuration)).startsWith(property);
    assertThat(text(configuration + "/@default-value")).isEqualTo(fallback);
  }

  @Test
  void thereIsAGoalThatDescribesTheOthers() throws Exception {
    assertThat(text(mojo("help") + "/requiresProject")).isEqualTo("false");
  }

  private static String mojo(String goal) {
    return "/plugin/mojos/mojo[goal='" + goal + "']";
  }

  private static String required(String goal, int position) {
    return mojo(goal) + "/parameters/parameter[required='true'][" + position + "]/name";
  }

  private static String text(String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, descriptor);
  }
}

package marcel.packaging.contents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergerTest {
  private final Merger merger = new Merger();

  private String merged(String path) {
    for (String name : List.of("one", "two")) {
      merger.add(new Archive(name, new TreeMap<>(Map.of(path, name.getBytes(UTF_8)))));
    }
    return new String(merger.merged().files().get(path), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LICENSE",
        "LICENCE.md",
        "LICENSE.MIT",
        "LICENSE-EPL-1.0.txt",
        "COPYING",
        "META-INF/license.txt",
        "META-INF/NOTICE",
        "META-INF/LICENSE-2.0",
        "META-INF/thirdparty-LICENSE",
        "META-INF/THIRD-PARTY-NOTICES.txt",
        "META-INF/DEPENDENCIES",
        "META-INF/services/java.sql.Driver"
      })
  void legalTextsAndServiceListsAreJoined(String path) {
    assertThat(merged(path)).isEqualTo("one\ntwo");
    assertThat(merger.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dependencies.json",
        "dependencies.txt",
        "dependencies",
        "META-INF/dependencies.properties",
        "LICENSE.json",
        "LICENSE-2.0.xml",
        "license.key",
        "LICENSE_KEY",
        "license-plates.txt",
        "licensed.txt",
        "notices.txt",
        "notice_fr.md",
        "notice.png",
        "templates/LICENSE"
      })
  void ofAnyOtherFileTheFirstWins(String path) {
    assertThat(merged(path)).isEqualTo("one");
    assertThat(merger.warnings()).singleElement().asString().startsWith(path + " of two");
  }
}

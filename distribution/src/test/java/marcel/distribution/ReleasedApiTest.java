package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import marcel.distribution.api.Breaks;
import marcel.distribution.api.Exports;
import marcel.distribution.api.Listing;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The shipped modules export all that the release's did. docs/compatibility.md has the rules. */
class ReleasedApiTest {
  private static final Path SIGNATURES = Release.FOLDER.resolve("changed-signatures.txt");

  private static List<Path> jars;
  private static Map<String, Breaks> modules;

  @BeforeAll
  static void compare() throws IOException {
    jars = Exports.jarsOf(Checkout.DISTRIBUTION);
    Map<String, Listing> current = Exports.of(jars, Exports.Detail.FULL);
    modules = new TreeMap<>();
    for (Path file : Checkout.list(Release.API, ".txt")) {
      String module = file.getFileName().toString().replace(".txt", "");
      Listing now = current.getOrDefault(module, new Listing(Map.of()));
      modules.put(module, new Breaks(Listing.parse(Files.readString(file)), now));
    }
    assertThat(modules).containsKeys("marcel.stdlib", "marcel.semantic", "marcel.json");
  }

  @Test
  void nothingIsRemovedOrChanged() {
    assertThat(modules.values()).flatMap(Breaks::ofErasedApi).isEmpty();
  }

  @Test
  void eachChangedSignatureIsRecorded() throws IOException {
    Map<String, Set<String>> changed = new LinkedHashMap<>();
    modules.values().forEach(module -> changed.putAll(module.changedSignatures().traits()));
    Path found = Checkout.ROOT.resolve("target/changed-signatures.txt");
    Files.writeString(found, new Listing(changed).text());
    assertThat(changed)
        .as("the changed generic signatures. If all are meant, copy %s to %s", found, SIGNATURES)
        .containsExactlyInAnyOrderEntriesOf(Listing.parse(Files.readString(SIGNATURES)).traits());
  }

  @Test
  void noChangedSignatureBreaksJavaSource() {
    assertThat(modules.values()).flatMap(module -> module.ofJavaSource(jars)).isEmpty();
  }
}

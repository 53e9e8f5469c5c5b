package marcel.distribution;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import marcel.distribution.PackageGraph.Use;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that {@link ArchitectureTest}'s checks of packages can fail. */
class PackageGraphTest {
  /** Each arrow of the ring is another kind of reference. The package d only leads into it. */
  private static final Map<String, String> SOURCES =
      Map.of(
          "A", "package a; public class A { class Inner { Object made = new b.B(); } }",
          "B", "package b; public class B { java.util.List<c.C> onlyInASignature; }",
          "C", "package c; public class C { void onlyInADescriptor(a.A[] all) {} }",
          "D", "package d; class D extends a.A {}",
          "E", "package d; class E {}");

  private static PackageGraph graph;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    for (var source : SOURCES.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
    graph = PackageGraph.ofFolder(folder);
  }

  @Test
  void findsACycleThroughSeveralPackages() {
    assertThat(graph.usesInCycles(_ -> false, identity()))
        .containsExactly("a.A -> b", "b.B -> c", "c.C -> a");
  }

  @Test
  void anIgnoredUseClosesNoCycle() {
    assertThat(graph.usesInCycles(use -> use.user().equals("b.B"), identity())).isEmpty();
  }

  @Test
  void aStarCoversOnlyThePackagesInside() {
    Use forced = new Use("a.Entry", "a.*");
    assertThat(forced.covers(new Use("a.Entry", "a.b.c"))).isTrue();
    assertThat(forced.covers(new Use("a.Entry", "ab"))).isFalse();
    assertThat(forced.covers(new Use("a.Other", "a.b"))).isFalse();
  }

  @Test
  void aGroupHidesOnlyTheCyclesInsideIt() {
    assertThat(graph.usesInCycles(_ -> false, name -> name.replaceAll("[bc]", "a"))).isEmpty();
    assertThat(graph.usesInCycles(_ -> false, name -> name.replace("b", "a")))
        .containsExactly("b.B -> c", "c.C -> a");
  }

  @Test
  void countsSourceFilesRatherThanClasses() {
    assertThat(graph.largerThan(1)).isEqualTo(Map.of("d", 2));
    assertThat(graph.largerThan(2)).isEmpty();
  }
}

package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing is timed here. Each size would not end if a step doubled the work. */
class KnownTypeGrowthTest {
  private static final int DEPTH = 50;
  private static final int LINKS = 2_000;
  private static final Compiler COMPILER = Compiler.standard();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Optional.of(it).map {                                          | }.get()
          List.of(it).map {                                              | }[0]
          Objects.requireNonNull(Optional.of(it).map {                   | }).get()
          Stream.of(it).collect(Collectors.mapping({                     | }, Collectors.toList()))[0]
          String.valueOf(Optional.of(it).map {                           | }.get())
          it instanceof Comparable ? Optional.of(it).map {               | }.get() : 'no'
          """)
  void lambdasNest(String opening, String closing) throws Exception {
    String nested = opening.repeat(DEPTH) + "it.toUpperCase()" + closing.repeat(DEPTH);

    assertThat(printedBy("println Optional.of('a').map { " + nested + " }.get().concat('!')"))
        .isEqualTo("A!");
  }

  @Test
  void aLongChainKeepsItsType() throws Exception {
    String chain = "Optional.of(0)" + ".map { it + 1 }".repeat(LINKS) + ".get()";

    assertThat(printedBy("println " + chain + " * 2")).isEqualTo("4000");
  }

  @Test
  void aTargetPassesThroughALongChain() throws Exception {
    String order = "Comparator.comparing { it.length() }" + ".reversed()".repeat(LINKS);

    assertThat(printedBy("println Stream.of('bb', 'a').min(" + order + ").get()")).isEqualTo("a");
  }

  @Test
  void aTypeThatDoublesIsCutShort() throws Exception {
    String steps =
        IntStream.range(0, 100)
            .mapToObj(i -> "def e%d = Map.entry(e%d, e%2$d)\n".formatted(i + 1, i))
            .collect(Collectors.joining());

    assertThat(printedBy("def e0 = 'a'\n" + steps + "println e2.key.value.toUpperCase()"))
        .isEqualTo("A");
  }

  @Test
  void aMemberThatGrowsItsOwnTypeEnds() throws Exception {
    String script =
        """
        class Nest<T> {
          fun Nest<Map<T, T>> deeper() -> new Nest<>()
          fun String name() -> 'nest'
        }
        println new Nest<String>()%s.name()
        """
            .formatted(".deeper()".repeat(200));

    assertThat(printedBy(script)).isEqualTo("nest");
  }

  @Test
  void expansiveSupertypesAndRecursiveBoundsEnd() throws Exception {
    String script =
        """
        interface Sink<T> { fun String name() -> 'sink' }
        class Left<T> implements Sink<Sink<? super Left<Left<T>>>> {}
        class Right<T> implements Sink<Sink<? super Right<Map<T, T>>>> {}
        class Graph<N extends Graph<N, E>, E extends Map<N, E>> { N node; E edges }
        fun <A extends Comparable<B>, B extends Comparable<A>> List<A> none() -> new ArrayList<>()
        fun int size(Graph<?, ?> graph) -> graph.node?.node?.edges?.size() ?: 0

        Sink<? super Left<String>> sink = new Left<String>()
        def either = [new Left<String>(), new Right<Integer>()]
        println "${either[1].name()} ${none().size()} ${size(new Graph())}"
        """;

    assertThat(printedBy(script)).isEqualTo("sink 0 0");
  }

  private static String printedBy(String script) throws Exception {
    Compilation compilation =
        COMPILER.compile(List.of(Source.of("test.mcl", "import java.util.stream.*\n" + script)));
    assertThat(compilation.diagnostics())
        .filteredOn(said -> said.severity() == Diagnostic.Severity.ERROR)
        .map(Diagnostic::message)
        .isEmpty();
    return Run.of(compilation).standardOutput().strip();
  }
}

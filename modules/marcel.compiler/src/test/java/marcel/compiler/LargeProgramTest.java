package marcel.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** A large program is checked and generated on several threads, which must not show. */
class LargeProgramTest {
  private static final int COPIES = 150;
  private static final String UNIT =
      """
      class Shelf# implements Comparable {
        static final int LIMIT = 3 * #
        def names = new ArrayList()
        fun size() -> names.size() + LIMIT
        fun int count(list<int> sizes) -> sizes.findAll { it > size() }.size()
        override fun int compareTo(Object other) -> size() - (other as Shelf#).size()
        class Slot {
          fun Runnable task() { return { names.add("slot ${size()}") } }
        }
      }
      """;

  @RepeatedTest(3)
  void eachClassHasTheBytesThatItHasAlone() {
    List<Source> sources =
        IntStream.range(0, COPIES).mapToObj(i -> Source.of("Shelf" + i + ".mcl", unit(i))).toList();
    Compiler compiler = Compiler.standard();
    Compilation together = compiler.compile(sources);

    List<CompiledClass> alone = new ArrayList<>();
    for (Source source : sources) {
      alone.addAll(compiler.compile(List.of(source)).classes());
    }
    assertThat(together.diagnostics()).isEmpty();
    assertThat(together.classes()).hasSizeGreaterThan(COPIES * 2).isEqualTo(alone);
  }

  @Test
  void errorsComeInReadingOrderEachOnce() {
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < COPIES * 4; i++) {
      text.append(unit(i).replace("+ LIMIT", "+ early" + i).replace("it >", "late" + i + " >"));
      expected.addAll(List.of("early" + i, "late" + i));
    }
    Source source = Source.of("Shelves.mcl", text.toString());

    assertThat(Compiler.standard().compile(List.of(source)).diagnostics())
        .map(Diagnostic::span)
        .map(source::text)
        .isEqualTo(expected);
  }

  @Test
  void aTypeIsInferredThroughClassesThatComeLater() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < COPIES * 8; i++) {
      text.append(
          "class Link%d {\n  static fun next() -> Link%d.next()\n  fun long use() -> next()\n}\n"
              .formatted(i, i + 1));
    }
    text.append("class Link%d { static fun next() -> 1l }".formatted(COPIES * 8));

    Compilation compilation =
        Compiler.standard().compile(List.of(Source.of("Links.mcl", text.toString())));
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(compilation.classes()).hasSize(COPIES * 8 + 1);
  }

  private static String unit(int number) {
    return UNIT.replace("#", Integer.toString(number));
  }
}

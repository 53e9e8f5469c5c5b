package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.classfile.instruction.InvokeInstruction;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Loops that fill a new list. A field of the same name is never rewritten, and says what is right.
 */
class FillingLoopTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (i in 0..n) xs << i",
        "for (i in n..<3) xs.add(i * i)",
        "for (x in new int[n]) { xs << x; xs << 1 }",
        "for (x in List.of(n, 2)) xs << x + 1",
        "int last = 0; for (i in 0..n) { last += i; xs << last }"
      })
  void aLoopThatAlwaysAppendsGetsRoomForAll(String loop) {
    assertThat(callsOfTheSameResult("int", loop)).contains("room", "list");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (i in 0..n) if (i % 2 == 0) xs << i else if (i > 3) xs << -i",
        "for (i in 0..2000000000) { xs << i; if (i == n) break }",
        "for (i in 0..n) { if (i == 1) continue; xs << i }",
        "for (i in 0..n) { xs << i; if (i == 30) return 'early' }",
        "for (int i = 1; i < 1000000000; i *= 2) xs << i",
        "for (i in 0..n) for (j in 0..i) xs << j",
        "while (n > 0) xs << n--",
        "do { xs << n-- } while (n > 0)",
        "for (i in 0..n) xs << when { i == 2 -> break; else -> i }"
      })
  void anyOtherLoopGrowsItsArray(String loop) {
    assertThat(callsOfTheSameResult("int", loop)).contains("list").doesNotContain("room");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (i in 0..n) xs << xs.size()",
        "for (i in 0..n) if (xs.add(i)) n--",
        "for (i in 0..n) xs << i << 1",
        "for (i in 0..n) xs << [i, i]",
        "for (i in 0..n) xs.add(0, i)",
        "for (i in xs.size()..n) xs << i",
        "def same = xs; for (i in 0..n) xs << same.size()",
        "for (i in 0..n) { xs << i; Runnable more = { xs << 1 }; more.run() }",
        "for (i in 0..n) { xs << i; new Runnable() { fun void run() { xs << 1 } }.run() }",
        "for (i in 0..n) { xs << i; if (i == 3) xs = [] }",
        "try { for (i in 0..n) xs << 6 / (3 - i) } catch (ArithmeticException e) {}"
      })
  void aListThatCanBeSeenStaysAList(String loop) {
    assertThat(callsOfTheSameResult("int", loop)).doesNotContain("list");
  }

  @ParameterizedTest
  @CsvSource({"long, i", "float, i / 2f", "double, i / 2d", "char, (65 + i) as char"})
  void eachPrimitiveHasItsArray(String type, String value) {
    assertThat(callsOfTheSameResult(type, "for (i in 0..n) xs << (" + value + ")"))
        .contains("list");
  }

  /** {@return the names of the methods that are called where the list is a local} */
  private static List<String> callsOfTheSameResult(String type, String loop) {
    Loaded loaded =
        FromSource.load(
            """
            class A {
              static List<TYPE> xs
              static fun Object local(int n) {
                List<TYPE> xs = []
                LOOP
                xs.addAll(xs)
                return xs
              }
              static fun Object field(int n) {
                xs = []
                LOOP
                xs.addAll(xs)
                return xs
              }
            }
            """
                .replace("TYPE", type)
                .replace("LOOP", loop));
    for (int n : new int[] {0, 1, 5, 50}) {
      Object expected = loaded.call("A", "field", n);
      assertThat(loaded.call("A", "local", n)).isEqualTo(expected).hasSameClassAs(expected);
    }
    return loaded.method("A", "local").code().orElseThrow().elementList().stream()
        .filter(InvokeInstruction.class::isInstance)
        .map(call -> ((InvokeInstruction) call).name().stringValue())
        .toList();
  }
}

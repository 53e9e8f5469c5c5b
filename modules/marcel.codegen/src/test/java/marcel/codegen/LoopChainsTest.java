package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.attribute.CodeAttribute;
import java.util.Arrays;
import java.util.List;
import marcel.util.primitives.collections.lists.IntArrayList;
import org.junit.jupiter.api.Test;

/** Which stages share a loop, where the loop goes, and that no program can tell. */
class LoopChainsTest {
  private static final String CLASSES =
      """
      class Log {
        static String text = ""
        static fun String take() -> try { text } finally { text = "" }
      }
      enum Kind { ODD, EVEN }
      class Loud { static int size = (Log.text += "started ").length() }
      class Cell {
        int value
        constructor(this.value)
        fun int tenth() -> 10 / value
        fun int twice() -> 2 * tenth()
        fun int next() -> ++value
        fun Kind kind() -> value % 2 == 0 ? Kind.EVEN : Kind.ODD
      }
      class Noisy extends Cell {
        constructor(int value): super(value)
        override fun int tenth() -> (Log.text += "tenth ").length()
      }
      class Reused implements Iterable<Cell>, Iterator<Cell> {
        Cell cell = new Cell(0)
        override fun Iterator<Cell> iterator() -> this
        override fun bool hasNext() -> cell.value < 3
        override fun Cell next() {
          cell.value++
          return cell
        }
      }
      """;

  private static final String CELLS = "List<Cell> cells = [for int x in xs -> new Cell(x)]\n";

  private static final List<String> IN_ONE_LOOP =
      List.of(
          "xs.filter { 6 / it > 1 }\n.mapToLong { digits[it] }",
          "xs.mapToInt { 6 / it }\n.any { it.abs() > 2 }",
          "xs.mapToInt { 6 / it }\n.takeWhile { it > 2 }\n.map { digits[it] }",
          "xs.takeWhile { it != 0 }\n.map { 6 / it }\n.find { it < 4 }",
          "xs.dropWhile { it < 2 }\n.mapWithIndex { x, i -> x / i }",
          "xs.map { it == 2 ? null : 6 / it }\n.sum()",
          "xs.mapNotNull { it == 2 ? null : \"<$it>\" }\n.count { it.length() == 3 }",
          "xs.filter { it > 0 }\n.fold(1) { product, x -> product * x }",
          "xs.filter { it != 1 }\n.indexOf { 6 / it < 3 }",
          "xs.map { 6 / it }\n.partition { digits[it] > 8 }",
          "([1, 0] as byte[]).filter { it > 0 }\n.map { 6 / it }",
          "xs.mapToInt { it + 1 }\n.partition { it > 2 }",
          "xs.filter { it > 5 }\n.reduce { a, b -> a + b }",
          "xs.map { new Cell(it) }\n.filter { it.kind() == Kind.ODD }\n.sumBy { it.twice() }",
          "(cells << new Noisy(1)).filter { it.twice() > 0 }\n.map { it.tenth() }",
          "new Reused().filter { it.value > 1 }\n.map { it.value }",
          "[a: 1, b: 0].map { k, v -> 1 / v }\n.all { it > 1 }");

  private static final List<String> STAGE_BY_STAGE =
      List.of(
          "xs.filter { Log.text += \"a$it\"; true }\n.map { Log.text += \"b$it\" }",
          "xs.filter { 6 / it > 0 }\n.map { Log.text += it }",
          "cells.filter { cells[0].next() > 0 }\n.map { cells[0].value }",
          "xs.filter { 6 / it > 0 }\n.map { Loud.size }",
          "xs.filter { limit++ > 0 }\n.map { limit }",
          "cells.unique { it }\n.map { it.value }",
          "xs.filter { it > 1 }\n.joinToString { it }",
          "xs.filter { it > 1 }\n.sortedBy { -it }",
          "xs.filter { it > 0 }\n.map { xs.removeAt(0) }");

  private static final List<String> VARIABLES_AND_JUMPS =
      List.of(
          "limit + xs.count { limit++ > 1 } + limit",
          "xs.take(limit++).count { it < limit }",
          "when { true -> { try { xs.count { (limit += 6 / it) > 0 } } catch (Exception e) { -limit } } \nelse -> 0 }",
          "xs.map { x -> xs.each { limit += x * it }; limit }",
          "xs.map { x -> ({ -> x += limit++ } as IntSupplier) }.map { it.asInt + it.asInt }",
          "xs.map { x -> ({ -> limit } as IntSupplier) }.map { limit++; it.asInt }",
          "xs.map { x -> new Object() { fun String toString() -> \"${x++}\" } }.map { \"$it$it\" }",
          "xs.filter { it = 9; true }",
          "xs.partition { it = 9; if (limit++ > 1) return true; false }",
          "limit + xs.joinToString(\"<${limit++}>\") { try { 6 / it } finally { limit++ } }",
          "xs.partition { try { 6 / it > 2 } catch (Exception e) { true } }",
          "xs.associate { try { [it, 6 / it] } catch (Exception e) { [it, limit++] } }",
          "xs.sortedBy { for (y in xs) { if (y > it) return -y }; limit++ }",
          "xs.unique { throw new IllegalStateException(\"$it\") }",
          "xs.indexOf { throw new IllegalStateException(\"$it\") }",
          "xs.partition { throw new IllegalStateException(\"$it\") }",
          "xs.count { xs = [1]; true } + xs.size()",
          "xs.map { try { if (it == 2) return -1; 6 / it } finally { limit++ } } + [limit]",
          "xs.map { x -> for (y in xs) { if (y > x) return y }; null }",
          "xs.map { throw new IllegalStateException(\"$it\") }",
          "new Cell(xs.count { limit++ > 0 }).value");

  @Test
  void stagesWithoutEffectsShareALoop() {
    assertThat(attempts(sameAsTheLibrary(IN_ONE_LOOP))).isEqualTo(IN_ONE_LOOP.size());
  }

  @Test
  void anErrorInALaterStageDoesNotHideTheExceptionOfAnEarlierOne() {
    Loaded loaded =
        FromSource.function(
            """
            Object f(List<int> xs) -> xs.map { 1 / it }.map { "ab".repeat(it * Integer.MAX_VALUE) }
            """);
    assertThat(attempts(loaded)).isOne();
    assertThat(catchThrowable(() -> loaded.call("A", "f", IntArrayList.of(1, 0))))
        .isInstanceOf(ArithmeticException.class);
    assertThat(catchThrowable(() -> loaded.call("A", "f", IntArrayList.of(1))))
        .hasCauseInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void anEffectKeepsTheStagesApart() {
    assertThat(attempts(sameAsTheLibrary(STAGE_BY_STAGE))).isZero();
  }

  @Test
  void variablesAndReturnsKeepTheirMeaning() {
    sameAsTheLibrary(VARIABLES_AND_JUMPS);
  }

  private static Loaded sameAsTheLibrary(List<String> expressions) {
    String start = "(List<int> xs) {\nint limit = 1\nint[] digits = [7, 8, 9]\n" + CELLS;
    BothWays compiled =
        new BothWays(
            expressions.stream().map(value -> start + "return " + value + "\n}").toList(), CLASSES);
    for (int function = 0; function < expressions.size(); function++) {
      for (int[] xs : new int[][] {{3, 0}, {}, {1, 2}, {1, 2, 3, 7}, {1, 3, 2, 0}}) {
        compiled.assertSame(
            function,
            (classes, outcome) ->
                outcome.apply(new Object[] {IntArrayList.of(xs)}) + classes.call("Log", "take"));
      }
    }
    return compiled.loops();
  }

  /** Only stages that share a loop have a handler. */
  private static long attempts(Loaded classes) {
    return classes.model("A").methods().stream()
        .filter(method -> !method.code().orElseThrow().exceptionHandlers().isEmpty())
        .count();
  }

  @Test
  void aVariableThatOnlyLoopsUseHasNoCell() {
    Loaded loaded =
        FromSource.function(
            """
            long f(List<int> xs) {
              long total = 0
              xs.each { x -> xs.each { total += x * it } }
              return total + xs.count { it < total }
            }
            """);
    assertThat(loaded.call("A", "f", IntArrayList.of(1, 2))).isEqualTo(11L);
    assertThat(loaded.opcodes("A", "f")).doesNotContain(Opcode.NEWARRAY);
    assertThat(loaded.names()).containsExactly("A");
  }

  @Test
  void aTraceNamesTheLambdasLineAndThenTheCalls() {
    Loaded loaded = FromSource.function("int f(List<int> xs) -> xs.count {\n1 / it > 0\n}");
    Throwable thrown = catchThrowable(() -> loaded.call("A", "f", IntArrayList.of(0)));
    assertThat(Arrays.copyOf(thrown.getStackTrace(), 2))
        .extracting(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .containsExactly("test.mcl:3", "test.mcl:2");
  }

  @Test
  void aMethodNeverGrowsOutOfTheReachOfTheJit() {
    for (int loops : new int[] {30, 300}) {
      Loaded loaded =
          FromSource.function(
              "int f(List<int> xs) {\nint total = 0\n"
                  + "xs.each { total += it * it - it / 2 }\n".repeat(loops)
                  + "return total\n}");
      assertThat(loaded.call("A", "f", IntArrayList.of(1, 2))).isEqualTo(4 * loops);
      assertThat(loaded.model("A").methods()).allMatch(method -> length(method) < 8000);
      assertThat(loaded.names()).containsExactly("A");
    }
  }

  @Test
  void aLargeLambdaStaysAnArgument() {
    Loaded loaded =
        FromSource.function(
            "int f(List<int> xs) -> xs.sumBy {\nint n = it\n"
                + "n = n * 3 % 7\n".repeat(1080)
                + "n\n}");
    assertThat(loaded.call("A", "f", IntArrayList.of(1, 2))).isEqualTo(3);
    assertThat(loaded.names()).hasSize(2);
  }

  private static int length(MethodModel method) {
    return ((CodeAttribute) method.code().orElseThrow()).codeLength();
  }
}

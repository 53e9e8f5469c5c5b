package marcel.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import marcel.util.primitives.collections.lists.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Marcel's {@code list<int>}, called as compiled code calls it, beside the list that it wraps and a
 * list of boxes. An operation is one element.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ListBenchmark.SIZE)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m"})
public class ListBenchmark {
  static final int SIZE = 10_000;

  private final IntList marcel = fillMarcel();
  private final IntArrayList eclipse = fillEclipse();
  private final List<Integer> boxed = fillBoxed();

  @Benchmark
  public final IntList fillMarcel() {
    IntList list = new marcel.util.primitives.collections.lists.IntArrayList();
    for (int i = 0; i < SIZE; i++) {
      list.add(i);
    }
    return list;
  }

  @Benchmark
  public long indexMarcel() {
    long sum = 0;
    for (int i = 0; i < marcel.size(); i++) {
      sum += marcel.getAt(i);
    }
    return sum;
  }

  @Benchmark
  public long iterateMarcel() {
    long sum = 0;
    for (var cursor = marcel.iterator(); cursor.hasNext(); ) {
      sum += cursor.nextInt();
    }
    return sum;
  }

  @Benchmark
  public final IntArrayList fillEclipse() {
    IntArrayList list = new IntArrayList();
    for (int i = 0; i < SIZE; i++) {
      list.add(i);
    }
    return list;
  }

  @Benchmark
  public long indexEclipse() {
    long sum = 0;
    for (int i = 0; i < eclipse.size(); i++) {
      sum += eclipse.get(i);
    }
    return sum;
  }

  @Benchmark
  public long iterateEclipse() {
    long sum = 0;
    for (var cursor = eclipse.intIterator(); cursor.hasNext(); ) {
      sum += cursor.next();
    }
    return sum;
  }

  @Benchmark
  public final List<Integer> fillBoxed() {
    List<Integer> list = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      list.add(i);
    }
    return list;
  }

  @Benchmark
  public long indexBoxed() {
    long sum = 0;
    for (int i = 0; i < boxed.size(); i++) {
      sum += boxed.get(i);
    }
    return sum;
  }

  @Benchmark
  public long iterateBoxed() {
    long sum = 0;
    for (var cursor = boxed.iterator(); cursor.hasNext(); ) {
      sum += cursor.next();
    }
    return sum;
  }

  static void measure(Report report) throws RunnerException {
    Table table =
        new Table(
            "Time for an element", "`list<int>`", "Eclipse Collections", "`ArrayList<Integer>`");
    for (String work : List.of("fill", "index", "iterate")) {
      table.row(work, time(work + "Marcel"), time(work + "Eclipse"), time(work + "Boxed"));
    }
    report.section("Primitive lists", table);
  }

  private static String time(String method) throws RunnerException {
    Samples nanoseconds = new Samples();
    Forks.run(Forks.of(ListBenchmark.class, method), nanoseconds);
    return Report.number(nanoseconds.median(), 2) + " ns";
  }
}

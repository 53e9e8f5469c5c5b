package marcel.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import marcel.compiler.Embedding;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * A per-pixel formula in Marcel and in Java, called through one interface. An operation is one
 * frame.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class FormulaBenchmark {
  private static final int SIDE = 128;
  private static final int PAIRS = 3;

  /** What both languages implement. */
  public interface Shader {
    double shade(double x, double y, double time);
  }

  /** The engine's own variable. */
  public static final class Scene {
    public double zoom = 0.05;
  }

  /** Plain arithmetic shows any cost of the call, which the functions of the other would hide. */
  @Param({"arithmetic", "waves"})
  public String formula = "arithmetic";

  @Param({"java", "marcel"})
  public String language = "java";

  private Shader shader = (_, _, _) -> 0;
  private double time = 1.5;

  @Setup
  public void prepare() {
    Scene scene = new Scene();
    shader = language.equals("java") ? inJava(scene) : inMarcel(scene);
  }

  private Shader inJava(Scene scene) {
    return formula.equals("arithmetic")
        ? (x, y, t) -> (x * x - y * y) * scene.zoom + (x > y ? t : -t)
        : (x, y, t) ->
            Math.sin(Math.sqrt(x * x + y * y) * scene.zoom - t) * Math.cos(y * scene.zoom);
  }

  private Shader inMarcel(Scene scene) {
    String text =
        formula.equals("arithmetic")
            ? "(x * x - y * y) * zoom + (x > y ? t : -t)"
            : "sin(sqrt(x * x + y * y) * zoom - t) * cos(y * zoom)";
    return Embedding.standard()
        .withStaticImport(Math.class)
        .withDelegate(scene)
        .formula(text, Shader.class, "x", "y", "t")
        .orElseThrow();
  }

  @Benchmark
  public double frame() {
    double sum = 0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        sum += shader.shade(x, y, time);
      }
    }
    return sum;
  }

  /**
   * Reports the time of a pixel in each language's fastest frame, since other work on the machine
   * can only slow a frame. The languages take turns, so that both meet its quiet moments.
   */
  static void measure(Report report) throws RunnerException {
    Table table = new Table("Formula", "Java", "Marcel", "Ratio");
    for (String formula : List.of("arithmetic", "waves")) {
      double java = Double.MAX_VALUE;
      double marcel = Double.MAX_VALUE;
      for (int i = 0; i < PAIRS; i++) {
        java = Math.min(java, fastestFrame(formula, "java") / (SIDE * SIDE));
        marcel = Math.min(marcel, fastestFrame(formula, "marcel") / (SIDE * SIDE));
      }
      table.row(
          formula,
          Report.number(java, 2) + " ns",
          Report.number(marcel, 2) + " ns",
          Report.ratio(marcel / java));
    }
    report.section("An embedded formula", table);
  }

  private static double fastestFrame(String formula, String language) throws RunnerException {
    return new Runner(
            Forks.of(FormulaBenchmark.class, "frame")
                .param("formula", formula)
                .param("language", language)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }
}

package marcel.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import marcel.codegen.CompiledClass;
import marcel.codegen.Generator;
import marcel.lexer.Diagnosed;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Tokens;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.ClassLookup;
import marcel.semantic.Declarations;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;
import org.openjdk.jmh.Main;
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
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Each stage, warm, on what the stage before it made. An operation is one line of source, so the
 * scores are lines a second.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(StageBenchmark.LINES)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class StageBenchmark {
  static final int LINES = 9_900;

  /** In seconds. On two cores, the JIT takes this long over the code of a large stage. */
  private static final int LONG_WARM_UP = 30;

  private final Source source = SampleProgram.ofLines(LINES);
  private final Environment environment =
      Environment.of(ClassLookup.jdk().or(ClassLookup.of(StageBenchmark.class.getClassLoader())));
  private final Tokens tokens = lex();
  private final Cst.File tree = parse();
  private final Declarations declarations = declare();
  private final Analysis analysis = check();

  @Benchmark
  public final Tokens lex() {
    return valid(Lexer.lex(source));
  }

  @Benchmark
  public final Cst.File parse() {
    return valid(Parser.parse(tokens));
  }

  @Benchmark
  public final Declarations declare() {
    return valid(Declarer.declare(List.of(tree), environment));
  }

  @Benchmark
  @Warmup(iterations = LONG_WARM_UP, time = 1)
  public final Analysis check() {
    return valid(Checker.check(declarations));
  }

  @Benchmark
  @Warmup(iterations = LONG_WARM_UP, time = 1)
  public final List<CompiledClass> generate() {
    return valid(Generator.generate(analysis.program()));
  }

  /** From text to class files, reading the JDK's classes anew as a real compilation does. */
  @Benchmark
  @Warmup(iterations = LONG_WARM_UP, time = 1)
  public final List<CompiledClass> wholePipeline() {
    return ClassFiles.of(source);
  }

  /** Adds a table to the report or, if there are {@code options}, leaves all to JMH. */
  static void measure(List<String> options, Report report) throws IOException, RunnerException {
    if (!options.isEmpty()) {
      List<String> all = new ArrayList<>(options);
      all.addAll(List.of("-e", "^(?!.*" + StageBenchmark.class.getSimpleName() + ")"));
      Main.main(all.toArray(new String[0]));
      return;
    }
    Table table = new Table("Stage", "Lines a second", "Bytes allocated a line");
    for (String stage : List.of("lex", "parse", "declare", "check", "generate", "wholePipeline")) {
      RunResult result =
          new Runner(Forks.of(StageBenchmark.class, stage).addProfiler(GCProfiler.class).build())
              .runSingle();
      Result<?> bytes =
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
      table.row(
          stage,
          Report.number(result.getPrimaryResult().getScore(), 0),
          Report.number(bytes.getScore(), 0));
    }
    report.section("The stages, warm", table);
  }

  /** A stage that gave up early would look fast. */
  private static <T> T valid(Diagnosed<T> result) {
    if (result.hasErrors()) {
      throw new IllegalStateException(result.diagnostics().getFirst().render());
    }
    return result.artifact();
  }
}

package marcel.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import marcel.codegen.CompiledClass;
import marcel.codegen.Generator;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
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

/**
 * Each stage, warm, on what the stage before it made. An operation is one line of source, so the
 * scores are lines a second, and {@code -prof gc} adds the bytes allocated for a line.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(StageBenchmark.LINES)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class StageBenchmark {
  static final int LINES = 10_000;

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
  public final Analysis check() {
    return valid(Checker.check(declarations));
  }

  @Benchmark
  public final List<CompiledClass> generate() {
    return valid(Generator.generate(analysis.program()));
  }

  /** From text to class files, reading the JDK's classes anew as a real compilation does. */
  @Benchmark
  public final Compilation wholePipeline() {
    return Compiler.standard().compile(List.of(source));
  }

  /** A stage that gave up early would look fast. */
  private static <T> T valid(Diagnosed<T> result) {
    if (result.hasErrors()) {
      throw new IllegalStateException(result.diagnostics().getFirst().render());
    }
    return result.artifact();
  }
}

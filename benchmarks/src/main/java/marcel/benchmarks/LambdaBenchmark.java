package marcel.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.lexer.Source;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Scripts with many lambdas or with primitive lists, beside Java's loops, Java's streams and
 * Kotlin. A program with one lambda would hide the cost of a call site that several share.
 */
final class LambdaBenchmark {
  static final List<String> NAMES =
      List.of("ObjectChains", "NumberChains", "Totals", "Sieve", "Comprehension");

  static final String LOOPS = "loops";
  private static final String STREAMS = "streams";
  private static final String KOTLIN = "kotlin";
  private static final int ROUNDS = 3;

  private final Workspace workspace;

  LambdaBenchmark(Workspace workspace) {
    this.workspace = workspace;
  }

  void measure(Report report)
      throws IOException, InterruptedException, ReflectiveOperationException, RunnerException {
    Table table = new Table("Kernel", "Java loops", "Marcel", "Java streams", "Kotlin");
    for (String name : NAMES) {
      Kernel kernel = new Kernel(name, workspace.newFolder());
      List<String> sides = new ArrayList<>(compile(kernel));
      compileKotlin(kernel);
      sides.add(KOTLIN);
      requireOneResult(kernel, sides);
      Map<String, Samples> times = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (String side : sides) {
          KernelBenchmark.fork(kernel, side, times.computeIfAbsent(side, _ -> new Samples()));
        }
      }
      Samples loops = Objects.requireNonNull(times.get(LOOPS));
      Map<String, Double> ratios = new LinkedHashMap<>();
      times.forEach((side, samples) -> ratios.put(side, samples.over(loops)));
      table.row(
          kernel.name(),
          KernelBenchmark.time(loops),
          cell(ratios, Kernel.MARCEL),
          cell(ratios, STREAMS),
          cell(ratios, KOTLIN));
    }
    report.section("Lambdas and primitive lists", table);
  }

  private static String cell(Map<String, Double> ratios, String side) {
    return Report.ratio(Objects.requireNonNull(ratios.get(side)));
  }

  /** Compiles the sides that need no Kotlin, and returns their names. */
  static List<String> compile(Kernel kernel) throws IOException {
    String file = kernel.name() + ".mcl";
    Source script = Source.of(file, Resources.text("lambdas/" + file));
    ClassFiles.write(ClassFiles.of(script), kernel.classes(Kernel.MARCEL));
    List<String> sides = new ArrayList<>(List.of(Kernel.MARCEL));
    JavaCompilation javac = new JavaCompilation("");
    for (String side : List.of(LOOPS, STREAMS)) {
      String twin = "lambdas/" + side + "/" + kernel.name() + ".java";
      ClassFiles.write(javac.compile(kernel.name(), Resources.text(twin)), kernel.classes(side));
      sides.add(side);
    }
    return sides;
  }

  private void compileKotlin(Kernel kernel) throws IOException, InterruptedException {
    Path jars = workspace.kotlinJars();
    Path source = workspace.newFolder().resolve(kernel.name() + ".kt");
    Files.writeString(source, Resources.text("lambdas/" + source.getFileName()));
    Path classes = Files.createDirectories(kernel.classes(KOTLIN));
    Path library = classes.resolve(Kernel.LIBRARY);
    try (DirectoryStream<Path> found = Files.newDirectoryStream(jars, "kotlin-stdlib-[0-9]*.jar")) {
      Files.copy(found.iterator().next(), library);
    }
    List<String> command =
        Workspace.jdk(
            "java",
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow",
            "-cp",
            jars + File.separator + "*",
            "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
            "-no-stdlib",
            "-no-reflect",
            "-cp",
            library,
            "-d",
            classes,
            source);
    new Job("kotlinc", 1, workspace, () -> command).warmUp();
  }

  static void requireOneResult(Kernel kernel, List<String> sides)
      throws IOException, ReflectiveOperationException {
    Object expected = kernel.load(LOOPS).get();
    for (String side : sides) {
      if (!expected.equals(kernel.load(side).get())) {
        throw new IllegalStateException(kernel.name() + " gives another result in " + side);
      }
    }
  }
}

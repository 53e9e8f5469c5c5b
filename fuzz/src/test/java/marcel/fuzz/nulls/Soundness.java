package marcel.fuzz.nulls;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marcel.codegen.CompiledClass;
import marcel.compiler.jvm.StandardLibrary;
import marcel.compiler.platform.Destination;
import marcel.compiler.program.Output;
import marcel.compiler.program.StandardPipeline;
import marcel.fuzz.Finding;
import marcel.fuzz.Shrinking;
import marcel.fuzz.memory.MemoryLoader;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;
import marcel.transform.Transformations;

/**
 * The promise of strict checking: a program that it accepts never fails on a null or a cast. Each
 * program runs many times, and its dice decide each time which of its values are null.
 */
public final class Soundness {
  private static final int RUNS = 40;
  private static final Source GIVEN = Source.of("given.mcl", Form.resource("given.mcl"));

  private final Environment platform;
  private final Environment withGiven;
  private final ClassLoader given;
  private long accepted;
  private long careful;
  private long carefulAccepted;

  public Soundness() {
    this(true);
  }

  /** Without strict checking every mistake gets through, which shows that the runs find them. */
  Soundness(boolean isStrict) {
    platform = Environment.of(ClassLookup.jdk().or(new StandardLibrary())).withStrict(isStrict);
    Diagnosed<Optional<Output>> library = compile(List.of(GIVEN), platform);
    if (library.hasErrors()) {
      throw new IllegalStateException(
          library.diagnostics().stream().map(Diagnostic::render).toList().toString());
    }
    Map<String, byte[]> classes = classesOf(library.artifact().orElseThrow());
    withGiven = Environment.of(platform.classes().or(ClassLookup.of(classes))).withStrict(isStrict);
    given = new MemoryLoader(classes, Soundness.class.getClassLoader());
  }

  public Optional<Finding> check(long seed) {
    Declarations.Program program = Declarations.program(seed);
    careful += program.isCareful() ? 1 : 0;
    try {
      Optional<Output> output = compile(program.text(), seed).artifact();
      accepted += output.isPresent() ? 1 : 0;
      carefulAccepted += output.isPresent() && program.isCareful() ? 1 : 0;
      return output.flatMap(classes -> run(classes, seed));
    } catch (RuntimeException | AssertionError crash) {
      return Optional.of(Finding.crash(crash));
    }
  }

  /** {@return the program of that seed, without the lines that the finding does not need} */
  public String report(long seed, Finding finding) {
    String shrunk =
        Shrinking.lines(
            Declarations.program(seed).text(), text -> finding.isLike(check(text, seed)));
    return "// seed " + seed + ": " + check(shrunk, seed).orElse(finding) + "\n" + shrunk;
  }

  private Optional<Finding> check(String text, long seed) {
    try {
      return compile(text, seed).artifact().flatMap(classes -> run(classes, seed));
    } catch (RuntimeException | AssertionError crash) {
      return Optional.of(Finding.crash(crash));
    }
  }

  long accepted() {
    return accepted;
  }

  public String counts() {
    return "%d accepted; of the %d with no mistake on purpose, %d"
        .formatted(accepted, careful, carefulAccepted);
  }

  /**
   * Most programs see the given classes as class files, which must say all that their source does.
   */
  private static boolean seesSource(long seed) {
    return seed % 8 == 0;
  }

  Diagnosed<Optional<Output>> compile(String text, long seed) {
    Source program = Source.of("program.mcl", text);
    return seesSource(seed)
        ? compile(List.of(program, GIVEN), platform)
        : compile(List.of(program), withGiven);
  }

  private static Diagnosed<Optional<Output>> compile(
      List<Source> sources, Environment environment) {
    return StandardPipeline.fromText(environment)
        .compile(sources, Transformations.builtInAnd(List.of()), Destination.THIS_JVM);
  }

  private Optional<Finding> run(Output output, long seed) {
    ClassLoader loader =
        new MemoryLoader(classesOf(output), seesSource(seed) ? given.getParent() : given);
    try {
      Class<?> dice = loader.loadClass("given.Dice");
      Class<?> script = loader.loadClass("program");
      for (int run = 0; run < RUNS; run++) {
        dice.getMethod("start", int.class).invoke(null, run);
        try {
          script.getMethod("run").invoke(script.getConstructor().newInstance());
          dice.getMethod("runWaiting").invoke(null);
        } catch (InvocationTargetException ended) {
          if (breaksThePromise(ended.getCause())) {
            return Optional.of(finding(ended.getCause()));
          }
        }
      }
      return Optional.empty();
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return Optional.of(finding(unusable));
    }
  }

  // A program may well throw its own exception, fail an assertion or index an empty list.
  private static boolean breaksThePromise(Throwable thrown) {
    return thrown instanceof NullPointerException
        || thrown instanceof ClassCastException
        || thrown instanceof LinkageError
        || thrown instanceof VirtualMachineError;
  }

  private static Finding finding(Throwable thrown) {
    String place =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> "program.mcl".equals(frame.getFileName()))
            .findFirst()
            .map(frame -> ", at line " + frame.getLineNumber())
            .orElse("");
    return new Finding(
        "a strict program throws " + thrown.getClass().getSimpleName(),
        "// " + thrown.getMessage() + place);
  }

  private static Map<String, byte[]> classesOf(Output output) {
    return output.classes().stream()
        .collect(Collectors.toMap(CompiledClass::binaryName, CompiledClass::bytes));
  }
}

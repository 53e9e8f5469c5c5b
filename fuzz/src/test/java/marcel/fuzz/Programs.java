package marcel.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.fuzz.generator.Program;
import marcel.fuzz.twin.Javac;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/**
 * The promises for a generated program: its tree survives printing; it compiles, twice to the same
 * bytes; the JVM verifies it; and it prints what its twin prints.
 */
final class Programs {
  private static final String DIFFERS = "the program and its twin differ";

  /** How many simpler programs share a run of javac. */
  private static final int TRIALS = 12;

  private final Compiler standard = Compiler.standard();
  private final Compiler withClassPath = standard.withClassPath(List.of(Javac.ownClassPath()));
  private final Javac javac = new Javac();
  private int compared;

  /** How many programs were run against a twin that ended within its budget. */
  int compared() {
    return compared;
  }

  /** What was found for each of the programs. */
  List<Optional<Finding>> check(List<Program> programs) {
    List<Class<?>> twins;
    try {
      twins = javac.compile(programs.stream().map(Program::twin).toList());
    } catch (IllegalArgumentException e) {
      return programs.size() == 1
          ? List.of(Optional.of(new Finding("javac rejects the twin", e.getMessage())))
          : checkHalves(programs);
    }
    List<Optional<Finding>> findings = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      findings.add(check(programs.get(i), twins.get(i)));
    }
    return findings;
  }

  /**
   * Shrinks the program for as long as the finding stays of its kind, and describes what is left.
   */
  String report(Program program, Finding finding) {
    int before = compared;
    Program smallest =
        Shrinking.program(
            program, TRIALS, trials -> check(trials).stream().map(finding::isLike).toList());
    Finding last = check(List.of(smallest)).getFirst().orElse(finding);
    compared = before;
    return "// program " + program.recipe().seed() + "\n" + smallest.marcel() + "\n" + last + "\n";
  }

  private List<Optional<Finding>> checkHalves(List<Program> programs) {
    int half = programs.size() / 2;
    List<Optional<Finding>> findings = new ArrayList<>(check(programs.subList(0, half)));
    findings.addAll(check(programs.subList(half, programs.size())));
    return findings;
  }

  private Optional<Finding> check(Program program, Class<?> twin) {
    Compiler compiler = program.needsClassPath() ? withClassPath : standard;
    List<Source> sources = List.of(Source.of("program.mcl", program.marcel()));
    Compilation compilation;
    try {
      compilation = compiler.compile(sources);
      if (compilation.hasErrors()) {
        Diagnostic first =
            compilation.diagnostics().stream()
                .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
                .findFirst()
                .orElseThrow();
        return Optional.of(new Finding("it does not compile: " + first.problem(), first.render()));
      }
      if (!compiler.compile(sources).classes().equals(compilation.classes())) {
        return Optional.of(new Finding("a second compilation gives other bytes", ""));
      }
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return Optional.of(Finding.crash(e));
    }
    ClassLoader loader = compilation.load();
    return RoundTrip.check(sources.getFirst())
        .or(() -> Verification.of(compilation, loader))
        .or(() -> compare(twin, loader, compilation.scripts()));
  }

  private Optional<Finding> compare(Class<?> twin, ClassLoader loader, List<String> scripts) {
    Optional<String> expected = Execution.ofTwin(twin);
    if (expected.isEmpty() || scripts.isEmpty()) {
      return Optional.empty();
    }
    compared++;
    String actual = Execution.ofScript(loader, scripts.getFirst());
    return actual.equals(expected.get())
        ? Optional.empty()
        : Optional.of(
            new Finding(
                DIFFERS, "Marcel: " + brief(actual) + "\nJava:   " + brief(expected.get())));
  }

  private static String brief(String output) {
    return output.lines().limit(60).collect(Collectors.joining(" | "));
  }
}

package marcel.fuzz;

import java.util.List;
import java.util.Optional;
import marcel.compiler.Compilation;
import marcel.compiler.Compiler;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** The promise for broken programs: diagnostics, or classes that verify. Mutants are never run. */
final class Mutants {
  private final Compiler compiler = Compiler.standard();
  private final List<String> cases = Corpus.cases();
  private int compiled;

  String mutant(long seed) {
    return Mutation.of(cases, seed);
  }

  /** How many of the texts that were checked had no error. */
  int compiled() {
    return compiled;
  }

  Optional<Finding> check(String text) {
    Compilation compilation;
    try {
      compilation = compiler.compile(List.of(Source.of("mutant.mcl", text)));
      for (Diagnostic diagnostic : compilation.diagnostics()) {
        if (diagnostic.span().end() > text.length() || diagnostic.render().isBlank()) {
          return Optional.of(new Finding("a diagnostic has no place", diagnostic.message()));
        }
      }
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return Optional.of(Finding.crash(e));
    }
    if (compilation.hasErrors()) {
      return compilation.diagnostics().isEmpty()
          ? Optional.of(new Finding("neither classes nor diagnostics", ""))
          : Optional.empty();
    }
    compiled++;
    return Verification.of(compilation, compilation.load());
  }

  /** Shrinks the mutant of this seed, and describes what is left. */
  String report(long seed, Finding finding) {
    if (finding.kind().contains("OutOfMemoryError")) {
      // Each trial would fill the heap again.
      return "// mutant " + seed + "\n" + mutant(seed) + "\n" + finding + "\n";
    }
    int before = compiled;
    String text = Shrinking.text(mutant(seed), trial -> finding.isLike(check(trial)));
    Finding last = check(text).orElse(finding);
    compiled = before;
    return "// mutant " + seed + "\n" + text.strip() + "\n\n" + last + "\n";
  }
}

package marcel.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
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
    SplittableRandom random = new SplittableRandom(seed);
    return Mutation.of(cases.get(random.nextInt(cases.size())), random);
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

  /** Shrinks the mutant of this seed, by lines and then by tokens, and describes what is left. */
  String report(long seed, Finding finding) {
    if (finding.kind().contains("OutOfMemoryError")) {
      // Each trial would fill the heap again.
      return "// mutant " + seed + "\n" + mutant(seed) + "\n" + finding + "\n";
    }
    int before = compiled;
    String text = shrink(List.of(mutant(seed).split("(?<=\n)", -1)), finding);
    text = shrink(Mutation.split(text), finding);
    Finding last = check(text).orElse(finding);
    compiled = before;
    return "// mutant " + seed + "\n" + text.strip() + "\n\n" + last + "\n";
  }

  private String shrink(List<String> pieces, Finding finding) {
    List<String> kept = pieces;
    for (int length = Math.min(12, pieces.size()); length > 0; length--) {
      for (int start = kept.size() - length; start >= 0; start--) {
        List<String> fewer = new ArrayList<>(kept);
        fewer.subList(start, Math.min(start + length, kept.size())).clear();
        if (check(String.join("", fewer))
            .filter(f -> f.kind().equals(finding.kind()))
            .isPresent()) {
          kept = fewer;
          start = Math.min(start, kept.size());
        }
      }
    }
    return String.join("", kept);
  }
}

package marcel.compiler.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** Merges the findings of all stages into the order in which a person reads the files. */
final class DiagnosticOrder {
  private DiagnosticOrder() {}

  /** Drops exact duplicates too; findings at one position stay in the order of their stages. */
  static List<Diagnostic> sort(List<Diagnostic> diagnostics, List<Source> sources) {
    if (diagnostics.size() < 2) {
      return diagnostics;
    }
    Map<Source, Integer> ranks = new HashMap<>();
    for (Source source : sources) {
      ranks.putIfAbsent(source, ranks.size());
    }
    List<Diagnostic> sorted = new ArrayList<>(new LinkedHashSet<>(diagnostics));
    sorted.sort(
        Comparator.comparingInt((Diagnostic d) -> ranks.getOrDefault(d.source(), ranks.size()))
            .thenComparingInt(d -> d.span().start()));
    return List.copyOf(sorted);
  }
}

package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;

/**
 * A pipeline part of the way through. The latest stage's diagnostics are kept apart, so that a
 * phase which runs that stage again replaces them.
 */
record PartialResult<T>(List<Diagnostic> settled, Diagnosed<T> latest) {
  T artifact() {
    return latest.artifact();
  }

  PartialResult<T> withArtifact(T artifact) {
    return new PartialResult<>(settled, new Diagnosed<>(artifact, latest.diagnostics()));
  }

  PartialResult<T> with(List<Diagnostic> more) {
    return new PartialResult<>(concatenate(settled, more), latest);
  }

  Diagnosed<T> total() {
    return new Diagnosed<>(artifact(), concatenate(settled, latest.diagnostics()));
  }

  private static List<Diagnostic> concatenate(List<Diagnostic> first, List<Diagnostic> second) {
    List<Diagnostic> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}

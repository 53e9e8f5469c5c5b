package marcel.tooling.fix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.Rewrite;

/** Changes to one file that do not touch each other, so that they can be made at once. */
record Batch(Source source, List<Change> changes, Rewrite whole) {
  /** Takes the earlier of two that collide. The other is proposed anew if it is still needed. */
  static Batch of(Source source, List<Change> proposed, Step step) {
    List<Change> chosen = new ArrayList<>();
    List<Rewrite.Part> parts = new ArrayList<>();
    BitSet touched = new BitSet();
    Set<Diagnostic> served = new HashSet<>();
    for (Change change : proposed) {
      List<Rewrite.Part> own = change.rewrite().parts();
      // Two changes for one finding are alternatives, but a line's syntax has only one error.
      boolean isFirst = served.add(change.finding()) || step.mendsSyntax();
      if (isFirst
          && own.stream()
              .allMatch(
                  part -> touched.get(part.span().start(), part.span().end() + 1).isEmpty())) {
        own.forEach(part -> touched.set(part.span().start(), part.span().end() + 1));
        parts.addAll(own);
        chosen.add(change);
      }
    }
    return new Batch(source, chosen, new Rewrite("", parts));
  }

  Source result() {
    return whole.applyTo(source);
  }

  /** {@return the findings of the next check that stand where a change's finding stood} */
  List<Diagnostic> inPlaceOf(Change change, List<Diagnostic> later) {
    int place = whole.moved(change.finding().span().start());
    return later.stream()
        .filter(it -> it.span().start() == place && it.source().name().equals(source.name()))
        .toList();
  }
}

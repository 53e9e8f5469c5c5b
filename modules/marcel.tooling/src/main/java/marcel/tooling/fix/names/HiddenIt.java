package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * In a {@code switch}, {@code it} is the subject. In Groovy and Kotlin it stays the parameter of
 * the lambda around, so that one gets a name.
 */
public final class HiddenIt {
  private HiddenIt() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      CallSite site = error.problem() == Problem.UNKNOWN_MEMBER ? CallSite.of(error, file) : null;
      Cst.Lambda lambda =
          site != null && ExpressionSyntax.isIt(site.receiver()) ? hidden(site.outer()) : null;
      if (lambda != null) {
        changes.add(Change.trial(error, naming(lambda, file)));
      }
    }
    return changes;
  }

  /** {@return the lambda whose {@code it} a switch hides, among the nodes around a place} */
  private static Cst.@Nullable Lambda hidden(List<Cst> outer) {
    boolean isHidden = false;
    for (int i = 1; i < outer.size(); i++) {
      if (outer.get(i) instanceof Cst.Lambda lambda && !lambda.hasArrow()) {
        return isHidden ? lambda : null;
      }
      isHidden |= outer.get(i) instanceof Cst.Switch && outer.get(i - 1) instanceof Cst.Branch;
    }
    return null;
  }

  /** Who means the lambda's by one {@code it} in a switch means it by all of them. */
  private static Rewrite naming(Cst.Lambda lambda, FileToFix file) {
    Set<Span> uses = usesIn(lambda);
    for (Cst node : SyntaxWalk.nodesOf(lambda)) {
      if (node instanceof Cst.Lambda inner
          && !inner.hasArrow()
          && !inner.span().equals(lambda.span())) {
        uses.removeAll(usesIn(inner));
      }
    }
    String name = file.freshName("item");
    Rewrite rewrite =
        Rewrite.titled("in a switch, 'it' is the subject; name the lambda's parameter")
            .insert(lambda.span().start() + 1, " " + name + " ->");
    for (Span use : uses) {
      rewrite = rewrite.replace(use.end() - "it".length(), use.end(), name);
    }
    return rewrite;
  }

  private static Set<Span> usesIn(Cst.Lambda lambda) {
    return SyntaxWalk.nodesOf(lambda).stream()
        .filter(ExpressionSyntax::isIt)
        .map(Cst::span)
        .collect(Collectors.toCollection(HashSet::new));
  }
}

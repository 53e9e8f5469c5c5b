package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.tooling.fix.change.FileToFix;
import org.jspecify.annotations.Nullable;

/**
 * A call or a property, whose name a finding is about.
 *
 * @param arguments with the trailing lambda; null for a property
 * @param outer the nodes around it, innermost first
 */
record CallSite(
    Cst.Expression node,
    Cst.@Nullable Expression receiver,
    boolean isSafe,
    Cst.Name name,
    @Nullable List<Cst.Expression> arguments,
    List<Cst> outer) {

  static @Nullable CallSite of(Diagnostic finding, FileToFix file) {
    List<Cst> path = file.around(finding.span());
    if (path.size() < 3 || !(path.getFirst() instanceof Cst.Name name)) {
      return null;
    }
    List<Cst> outer = path.subList(2, path.size());
    if (path.get(1) instanceof Cst.Select property) {
      return new CallSite(property, property.receiver(), property.safe(), name, null, outer);
    }
    if (!(path.get(1) instanceof Cst.Call call)) {
      return null;
    }
    List<Cst.Expression> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(argument.value()));
    Cst.Lambda trailing = call.trailing();
    if (trailing != null) {
      arguments.add(trailing);
    }
    return new CallSite(call, call.receiver(), call.safe(), name, arguments, outer);
  }

  Cst parent() {
    return outer.getFirst();
  }

  /** {@return whether it is a statement whose value nothing can use} */
  boolean isStatement() {
    if (parent() instanceof Cst.LocalOrCall) {
      return true;
    }
    if (!(parent() instanceof Cst.ExpressionStatement)) {
      return false;
    }
    for (int i = 1; i < outer.size(); i++) {
      Cst inner = outer.get(i - 1);
      switch (outer.get(i)) {
        case Cst.Lambda lambda -> {
          return !lambda.body().getLast().span().equals(inner.span());
        }
        case Cst.Block block when !block.statements().getLast().span().equals(inner.span()) -> {
          return true;
        }
        case Cst.Block _, Cst.If _, Cst.Try _, Cst.Catch _ -> {}
        case Cst.ArrowBody _, Cst.Branch _ -> {
          return false;
        }
        default -> {
          return true;
        }
      }
    }
    return true;
  }

  boolean isAssigned() {
    return parent() instanceof Cst.Assignment assignment
        && assignment.target().span().equals(node.span());
  }
}

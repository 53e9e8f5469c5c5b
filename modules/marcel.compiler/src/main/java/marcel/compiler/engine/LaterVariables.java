package marcel.compiler.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;

/**
 * The errors of a script that a variable of a later context may mend. The checker takes the unknown
 * {@code Label} of {@code Label.length()} for a type, but a variable would do there. In {@code new
 * Label()} it would not.
 */
final class LaterVariables {
  /** Where each name starts that could be a variable, or a property of one. */
  private final Set<Integer> names = new HashSet<>();

  LaterVariables(Cst.File file) {
    for (Cst node : SyntaxWalk.nodesOf(file.items())) {
      namesIn(node).forEach(name -> names.add(name.span().start()));
    }
  }

  private static List<? extends Cst> namesIn(Cst node) {
    return switch (node) {
      case Cst.Identifier variable -> List.of(variable);
      case Cst.Select property -> List.of(property.name());
      case Cst.ClassLiteral literal when literal.type() instanceof Cst.NamedType type ->
          type.name().parts();
      default -> List.of();
    };
  }

  boolean mayMend(Diagnostic error) {
    return error.problem() == Problem.UNKNOWN_NAME
        || (error.problem() == Problem.UNKNOWN_TYPE && names.contains(error.span().start()));
  }
}

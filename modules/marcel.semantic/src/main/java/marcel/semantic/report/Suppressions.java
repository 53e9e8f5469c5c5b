package marcel.semantic.report;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;

/** {@code @SuppressWarnings('code')}, which silences a warning within one declaration. */
public final class Suppressions {
  private Suppressions() {}

  /** {@return the findings about a file, without the warnings that it silences} */
  public static List<Diagnostic> apply(List<Diagnostic> found, Cst.File file) {
    List<Diagnostic> kept = new ArrayList<>(found);
    kept.removeIf(
        finding ->
            finding.severity() == Diagnostic.Severity.WARNING && isSilenced(finding, file.items()));
    return kept;
  }

  private static boolean isSilenced(Diagnostic warning, List<? extends Cst> nodes) {
    for (Cst node : nodes) {
      if (holds(node, warning.span().start())
          && ((isDeclaration(node) && silences(node, warning.code()))
              || isSilenced(warning, node.children()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDeclaration(Cst node) {
    return node instanceof Cst.Member
        || node instanceof Cst.Parameter
        || node instanceof Cst.AnnotatedLocal;
  }

  /** A generated node is one character wide at most, yet may hold what was written. */
  private static boolean holds(Cst node, int offset) {
    return node.span().touches(offset)
        || (node.span().length() <= 1
            && node.children().stream().anyMatch(child -> holds(child, offset)));
  }

  private static boolean silences(Cst declaration, String code) {
    for (Cst child : declaration.children()) {
      if ((child instanceof Cst.Modifiers && silences(child, code))
          || (child instanceof Cst.Annotation annotation
              && annotation.name().last().text().equals("SuppressWarnings")
              && names(annotation, code))) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(Cst node, String code) {
    return node instanceof Cst.Literal text
        ? code.equals(text.value())
        : node.children().stream().anyMatch(child -> names(child, code));
  }
}

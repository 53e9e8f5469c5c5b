package marcel.semantic.mistakes;

import marcel.parser.Cst;
import marcel.semantic.context.FileContext;

/** The pieces of source that a fix is made of. */
final class Snippets {
  private Snippets() {}

  /** {@return whether an expression has no effect, so that a fix may repeat it} */
  static boolean mayRepeat(Cst node) {
    return !(node instanceof Cst.Call
            || node instanceof Cst.New
            || node instanceof Cst.Assignment
            || node instanceof Cst.Unary)
        && node.children().stream().allMatch(Snippets::mayRepeat);
  }

  static String asOperand(Cst.Expression node, FileContext file) {
    boolean isTight =
        node instanceof Cst.Identifier
            || node instanceof Cst.Select
            || node instanceof Cst.Call
            || node instanceof Cst.Index
            || node instanceof Cst.Parenthesized
            || node instanceof Cst.Literal;
    return isTight ? textOf(node, file) : "(" + textOf(node, file) + ")";
  }

  static String textOf(Cst node, FileContext file) {
    return file.report.source().text(node.span());
  }
}

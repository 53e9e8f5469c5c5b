package marcel.semantic.verify;

import marcel.semantic.ast.Expression;

/** Ends the walk: a tree has one author, who needs to hear only of its first fault. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Fault(String message) {
    super(message);
  }

  Fault(Expression node, String what) {
    this(node.getClass().getSimpleName() + " " + what);
  }

  static void unless(boolean holds, Expression node, String what) {
    if (!holds) {
      throw new Fault(node, what);
    }
  }
}

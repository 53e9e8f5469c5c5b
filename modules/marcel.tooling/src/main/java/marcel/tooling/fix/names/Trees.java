package marcel.tooling.fix.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.parser.Cst;

/** Walks a tree without recursion, since a chain of calls may be thousands deep. */
final class Trees {
  private Trees() {}

  /** {@return a node and all within it} */
  static List<Cst> nodesOf(Cst root) {
    List<Cst> nodes = new ArrayList<>();
    Deque<Cst> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Cst node = waiting.pop();
      nodes.add(node);
      node.children().reversed().forEach(waiting::push);
    }
    return nodes;
  }

  /** {@return whether a dot may follow the expression, and apply to all of it} */
  static boolean isTight(Cst node) {
    return node instanceof Cst.Identifier
        || node instanceof Cst.Select
        || node instanceof Cst.Call
        || node instanceof Cst.Index
        || node instanceof Cst.Parenthesized
        || node instanceof Cst.Literal
        || node instanceof Cst.Template
        || node instanceof Cst.ListLiteral
        || node instanceof Cst.New;
  }
}

package marcel.compiler.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.parser.Cst;

/** Walks a tree without recursion, since a chain of calls may be thousands deep. */
public final class SyntaxWalk {
  private SyntaxWalk() {}

  /** {@return a node and all within it, each before its children} */
  public static List<Cst> nodesOf(Cst root) {
    return nodesOf(List.of(root));
  }

  /** {@return the same for several trees, one after the other} */
  public static List<Cst> nodesOf(List<? extends Cst> roots) {
    List<Cst> nodes = new ArrayList<>();
    Deque<Cst> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Cst node = pending.pop();
      nodes.add(node);
      List<Cst> children = node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return nodes;
  }
}

package marcel.compiler.host;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;

/**
 * The names in a tree, whatever they turn out to mean.
 *
 * @param names every identifier
 * @param called those that are called with no receiver
 * @param assigned those that stand before a plain {@code =}
 */
public record Mentions(Set<String> names, Set<String> called, Set<String> assigned) {
  public static Mentions in(Cst tree) {
    Mentions found = new Mentions(new HashSet<>(), new HashSet<>(), new HashSet<>());
    Deque<Cst> pending = new ArrayDeque<>(List.of(tree));
    // The two readings of a statement share their nodes.
    Set<Cst> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Cst node = pending.remove();
      if (seen.add(node)) {
        found.note(node);
        pending.addAll(node.children());
      }
    }
    return new Mentions(
        Set.copyOf(found.names), Set.copyOf(found.called), Set.copyOf(found.assigned));
  }

  private void note(Cst node) {
    if (node instanceof Cst.Name name) {
      names.add(name.text());
    } else if (node instanceof Cst.Identifier identifier) {
      names.add(identifier.name());
    } else if (node instanceof Cst.Call call && call.receiver() == null) {
      called.add(call.name().text());
    } else if (node instanceof Cst.Assignment assignment
        && assignment.operator() == null
        && assignment.target() instanceof Cst.Identifier target) {
      assigned.add(target.name());
    }
  }

  /** Checks that a text could mention what the host gives this name. */
  public static void requireName(String name) {
    Diagnosed<Cst.Expression> parsed = Parser.parseExpression(Source.of("name", name));
    if (parsed.hasErrors()
        || !(parsed.artifact() instanceof Cst.Identifier identifier
            && identifier.name().equals(name))) {
      throw new IllegalArgumentException("'" + name + "' is not a name in Marcel");
    }
  }
}

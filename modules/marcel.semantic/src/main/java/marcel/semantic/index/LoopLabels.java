package marcel.semantic.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marcel.parser.Cst;
import marcel.semantic.notes.Link;

/** Where the labels of a file's loops can be named, and where they are. */
final class LoopLabels {
  /** A label as it is written on a loop or a jump, with those in reach there, innermost first. */
  private record Written(Cst.Name name, List<Cst.Name> visible) {}

  private record Pending(Cst node, List<Cst.Name> around) {}

  private LoopLabels() {}

  /** {@return a link for each declaration and each use} */
  static List<Link> links(Cst.File file) {
    List<Link> links = new ArrayList<>();
    for (Written written : all(file)) {
      written.visible().stream()
          .filter(label -> label.text().equals(written.name().text()))
          .findFirst()
          .ifPresent(label -> links.add(new Link.Label(written.name().span(), label)));
    }
    return links;
  }

  /** {@return those that the jump whose label is at an offset may name, innermost first} */
  static List<Cst.Name> at(Cst.File file, int offset) {
    return all(file).stream()
        .filter(written -> written.name().span().touches(offset))
        .findFirst()
        .map(Written::visible)
        .orElse(List.of());
  }

  private static List<Written> all(Cst.File file) {
    List<Written> all = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(file, List.of())));
    // The two readings of a statement share their nodes.
    Set<Cst> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      List<Cst.Name> visible = inside(next.node(), next.around());
      switch (next.node()) {
        case Cst.LabeledLoop loop -> all.add(new Written(loop.label(), visible));
        case Cst.LabeledBreak jump -> all.add(new Written(jump.label(), visible));
        case Cst.LabeledContinue jump -> all.add(new Written(jump.label(), visible));
        default -> {}
      }
      for (Cst child : next.node().children()) {
        if (seen.add(child)) {
          pending.push(new Pending(child, visible));
        }
      }
    }
    return all;
  }

  private static List<Cst.Name> inside(Cst node, List<Cst.Name> around) {
    return switch (node) {
      case Cst.LabeledLoop loop -> Stream.concat(Stream.of(loop.label()), around.stream()).toList();
      case Cst.Lambda _, Cst.Member _ -> List.of();
      default -> around;
    };
  }
}

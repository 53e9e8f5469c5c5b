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
import org.jspecify.annotations.Nullable;

/** Where the type parameters of a file can be named, and where they are. */
final class TypeParameterNames {
  private record Pending(Cst node, List<Cst.TypeParameter> around) {}

  private TypeParameterNames() {}

  /** {@return a link for each declaration and each use} A type parameter hides any class. */
  static List<Link> links(Cst.File file) {
    List<Link> links = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(file, List.of())));
    // The two readings of a statement share their nodes.
    Set<Cst> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      List<Cst.TypeParameter> visible = inside(next.node(), next.around());
      if (next.node() instanceof Cst.TypeParameter declaration) {
        links.add(new Link.TypeParameter(declaration.name().span(), declaration));
      } else if (next.node() instanceof Cst.NamedType type && type.name().parts().size() == 1) {
        Cst.Name name = type.name().last();
        visible.stream()
            .filter(parameter -> parameter.name().text().equals(name.text()))
            .findFirst()
            .ifPresent(parameter -> links.add(new Link.TypeParameter(name.span(), parameter)));
      }
      for (Cst child : next.node().children()) {
        if (seen.add(child)) {
          pending.push(new Pending(child, visible));
        }
      }
    }
    return links;
  }

  /** {@return those that code at an offset may name, innermost first} */
  static List<Cst.TypeParameter> at(Cst.File file, int offset) {
    List<Cst.TypeParameter> visible = List.of();
    for (Cst member = memberAt(file, offset); member != null; member = memberAt(member, offset)) {
      visible = inside(member, isStatic(member) ? List.of() : visible);
    }
    return visible;
  }

  private static @Nullable Cst memberAt(Cst parent, int offset) {
    for (Cst child : parent.children()) {
      Cst found =
          !child.span().touches(offset)
              ? null
              : child instanceof Cst.Member ? child : memberAt(child, offset);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isStatic(Cst member) {
    if (member instanceof Cst.ClassDeclaration type && type.kind() != Cst.ClassKind.CLASS) {
      return true;
    }
    return member.children().stream()
        .anyMatch(
            child -> child instanceof Cst.Modifiers words && words.has(Cst.ModifierKeyword.STATIC));
  }

  private static List<Cst.TypeParameter> inside(Cst node, List<Cst.TypeParameter> around) {
    List<Cst.TypeParameter> own =
        node instanceof Cst.ClassDeclaration type
            ? type.typeParameters()
            : node instanceof Cst.Function function ? function.typeParameters() : List.of();
    return own.isEmpty() ? around : Stream.concat(own.stream(), around.stream()).toList();
  }
}

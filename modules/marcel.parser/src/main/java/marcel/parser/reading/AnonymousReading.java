package marcel.parser.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;

/** Lets a pass that visits declarations find the anonymous classes, and treat them as classes. */
public final class AnonymousReading {
  private AnonymousReading() {}

  /**
   * {@return the anonymous classes in a member's or statement's own code} Those inside another
   * class are left out.
   */
  public static List<Cst.AnonymousClass> within(Cst item) {
    List<Cst.AnonymousClass> found = new ArrayList<>(0);
    Deque<Cst> pending = new ArrayDeque<>(item.children());
    while (!pending.isEmpty()) {
      Cst node = pending.remove();
      if (node instanceof Cst.AnonymousClass creation) {
        found.add(creation);
      }
      if (!(node instanceof Cst.Member)) {
        pending.addAll(node.children());
      }
    }
    return found;
  }

  /**
   * {@return the members of a class, and of the anonymous classes {@linkplain #within within} any
   * item}
   */
  public static List<Cst.Member> membersInside(Cst item) {
    List<Cst.Member> members =
        new ArrayList<>(item instanceof Cst.ClassDeclaration type ? type.members() : List.of());
    within(item).forEach(creation -> members.addAll(creation.members()));
    return members;
  }

  /**
   * {@return a class with the same members and an empty name, whose superclass is the one
   * supertype}
   */
  public static Cst.ClassDeclaration asDeclaration(Cst.AnonymousClass creation) {
    Span span = creation.type().span();
    return new Cst.ClassDeclaration(
        new Cst.Modifiers(List.of(), List.of(), span),
        Cst.ClassKind.CLASS,
        new Cst.Name("", span),
        creation.type(),
        List.of(),
        null,
        List.of(),
        creation.members(),
        creation.span());
  }

  /** {@return whether {@link #asDeclaration} made it} */
  public static boolean isAnonymous(Cst.ClassDeclaration type) {
    return type.superclass() != null
        && type.name().span().equals(type.superclass().span())
        && type.name().isMissing();
  }
}

package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import org.jspecify.annotations.Nullable;

/** An annotation on a member, or on one of its parameters. */
record AnnotationUse(
    Cst.Annotation annotation, Cst.Member member, Cst.@Nullable Parameter parameter) {

  /** Returns the member's own annotations, then those of its parameters. */
  static List<AnnotationUse> on(Cst.Member member) {
    if (member instanceof Cst.Function function) {
      return collect(member, function.modifiers(), function.parameters());
    } else if (member instanceof Cst.Field field) {
      return collect(member, field.modifiers(), List.of());
    } else if (member instanceof Cst.Constructor constructor) {
      return collect(member, constructor.modifiers(), constructor.parameters());
    }
    return member instanceof Cst.ClassDeclaration type
        ? collect(member, type.modifiers(), List.of())
        : List.of();
  }

  /**
   * Tells whether any of the items, or anything declared in them, has an annotation.
   *
   * @param inBodies whether to look for anonymous classes too, which takes a walk of the whole tree
   */
  static boolean existsIn(List<? extends Cst.Item> items, boolean inBodies) {
    for (Cst.Item item : items) {
      if ((item instanceof Cst.Member member && !on(member).isEmpty())
          || (inBodies
              ? existsIn(AnonymousReading.membersInside(item), true)
              : item instanceof Cst.ClassDeclaration type && existsIn(type.members(), false))) {
        return true;
      }
    }
    return false;
  }

  private static List<AnnotationUse> collect(
      Cst.Member member, Cst.Modifiers modifiers, List<Cst.Parameter> parameters) {
    List<AnnotationUse> uses = new ArrayList<>(0);
    for (Cst.Annotation annotation : modifiers.annotations()) {
      uses.add(new AnnotationUse(annotation, member, null));
    }
    for (Cst.Parameter parameter : parameters) {
      for (Cst.Annotation annotation : parameter.annotations()) {
        uses.add(new AnnotationUse(annotation, member, parameter));
      }
    }
    return uses;
  }
}

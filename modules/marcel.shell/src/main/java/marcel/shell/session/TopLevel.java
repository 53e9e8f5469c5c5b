package marcel.shell.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.compiler.host.SyntaxNodes;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import org.jspecify.annotations.Nullable;

/** Reshapes an input's top level, so that later inputs can reach what it declares. */
final class TopLevel {
  private TopLevel() {}

  /**
   * {@return the items with every member public, and plain fields as the first statements}
   *
   * @param outdated the variables whose class has been defined again, and which an assignment
   *     therefore declares anew
   */
  static List<Cst.Item> reshape(List<Cst.Item> items, Set<String> outdated) {
    // With a statement, a file of classes alone is a script too.
    List<Cst.Item> first = new ArrayList<>(List.of(new Cst.Empty(SyntaxNodes.START)));
    List<Cst.Item> rest = new ArrayList<>();
    for (Cst.Item item : items) {
      Cst.Assignment assignment = assignmentIn(item);
      if (item instanceof Cst.Field field && isVariable(field)) {
        first.add(asLocal(field));
      } else if (assignment != null
          && assignment.target() instanceof Cst.Identifier target
          && outdated.contains(target.name())) {
        Cst.Variable variable =
            new Cst.Variable(null, new Cst.Name(target.name(), target.span()), target.span());
        rest.add(new Cst.Local(false, variable, assignment.value(), item.span()));
        rest.add(new Cst.ExpressionStatement(target, target.span()));
      } else {
        rest.add(item instanceof Cst.Member member ? madePublic(member) : item);
      }
    }
    first.addAll(rest);
    return first;
  }

  /** {@return the names of the variables that the items declare outright} */
  static Set<String> declaredVariables(List<Cst.Item> items) {
    Set<String> names = new HashSet<>();
    for (Cst.Item item : items) {
      if (item instanceof Cst.Local local) {
        names.add(local.variable().name().text());
      } else if (item instanceof Cst.Field field) {
        names.add(field.name().text());
      } else if (item instanceof Cst.Destructuring several) {
        several.bindings().variables().forEach(variable -> names.add(variable.name().text()));
      } else if (item instanceof Cst.LocalOrCall either
          && Character.isUpperCase(either.call().name().text().charAt(0))) {
        names.add(either.local().variable().name().text());
      }
    }
    return names;
  }

  /** {@return the names that a statement of the top level assigns a value of some type} */
  static Set<String> assignedVariables(List<Cst.Item> items) {
    Set<String> names = new HashSet<>();
    for (Cst.Item item : items) {
      Cst.Assignment assignment = assignmentIn(item);
      if (assignment != null && assignment.target() instanceof Cst.Identifier target) {
        names.add(target.name());
      }
    }
    return names;
  }

  /** {@return those of them that no statement reads before it is assigned} */
  static Set<String> overwrittenVariables(List<Cst.Item> items) {
    Set<String> names = new HashSet<>();
    Set<String> read = new HashSet<>();
    for (Cst.Item item : items) {
      Cst.Assignment assignment = assignmentIn(item);
      if (assignment != null && assignment.target() instanceof Cst.Identifier target) {
        read.addAll(MentionedNames.in(assignment.value()).names());
        if (!read.contains(target.name())) {
          names.add(target.name());
        }
      } else if (item instanceof Cst.Statement) {
        read.addAll(MentionedNames.in(item).names());
      }
    }
    return names;
  }

  private static Cst.@Nullable Assignment assignmentIn(Cst.Item item) {
    return item instanceof Cst.ExpressionStatement statement
            && statement.expression() instanceof Cst.Assignment assignment
            && assignment.operator() == null
            && !(assignment.value() instanceof Cst.Literal literal && literal.value() == null)
        ? assignment
        : null;
  }

  static boolean isStatic(Cst.Field field) {
    return field.modifiers().has(Cst.ModifierKeyword.STATIC);
  }

  /** An annotation may need a real field. */
  static boolean isVariable(Cst.Field field) {
    return !isStatic(field) && field.modifiers().annotations().isEmpty();
  }

  private static Cst.Local asLocal(Cst.Field field) {
    Cst.Type type =
        field.type() != null || field.inferred() ? field.type() : SyntaxNodes.type(Object.class);
    return new Cst.Local(
        false,
        new Cst.Variable(type, field.name(), field.span()),
        field.initializer(),
        field.span());
  }

  private static Cst.Member madePublic(Cst.Member member) {
    return Rewriter.mapChildren(
        member, child -> child instanceof Cst.Modifiers modifiers ? madePublic(modifiers) : child);
  }

  private static Cst.Modifiers madePublic(Cst.Modifiers modifiers) {
    List<Cst.Modifier> keywords = new ArrayList<>(modifiers.keywords());
    boolean wasHidden =
        keywords.removeIf(
            modifier ->
                modifier.keyword() == Cst.ModifierKeyword.PRIVATE
                    || modifier.keyword() == Cst.ModifierKeyword.PROTECTED
                    || modifier.keyword() == Cst.ModifierKeyword.INTERNAL);
    return wasHidden
        ? new Cst.Modifiers(modifiers.annotations(), keywords, modifiers.span())
        : modifiers;
  }
}

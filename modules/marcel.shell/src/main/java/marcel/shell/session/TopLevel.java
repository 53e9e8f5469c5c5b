package marcel.shell.session;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.compiler.host.SyntaxNodes;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import marcel.parser.reading.LocalsReading;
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
    Set<String> supertypes = new HashSet<>();
    items.forEach(item -> supertypes.addAll(supertypesIn(item)));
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
        rest.add(item instanceof Cst.Member member ? opened(member, supertypes) : item);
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
      } else if (item instanceof Cst.Statement statement) {
        declarators(statement).forEach(declarator -> names.add(declarator.name().text()));
      }
    }
    return names;
  }

  /** {@code String a, b} is parsed as a call, and so is {@code show a, b}. */
  private static List<Cst.Declarator> declarators(Cst.Statement statement) {
    if (statement instanceof Cst.Locals several) {
      return several.declarators();
    }
    Cst.Locals several = LocalsReading.of(statement);
    return several != null
            && several.type() instanceof Cst.NamedType type
            && Character.isUpperCase(type.name().last().text().charAt(0))
        ? several.declarators()
        : List.of();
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

  /** {@return the names in the supertypes of a class and of the classes in it} */
  static Set<String> supertypesIn(Cst.Item item) {
    Set<String> names = new HashSet<>();
    if (item instanceof Cst.ClassDeclaration type) {
      if (type.superclass() != null) {
        names.addAll(MentionedNames.in(type.superclass()).names());
      }
      type.interfaces().forEach(parent -> names.addAll(MentionedNames.in(parent).names()));
      type.members().forEach(member -> names.addAll(supertypesIn(member)));
    }
    return names;
  }

  /**
   * {@return the member, made public} A sealed type needs a subtype, so it stays open until an
   * input brings one and compiles it again.
   */
  private static Cst.Member opened(Cst.Member member, Set<String> supertypes) {
    Set<Cst.ModifierKeyword> dropped =
        EnumSet.of(
            Cst.ModifierKeyword.PRIVATE,
            Cst.ModifierKeyword.PROTECTED,
            Cst.ModifierKeyword.INTERNAL);
    if (member instanceof Cst.ClassDeclaration type && !supertypes.contains(type.name().text())) {
      dropped.add(Cst.ModifierKeyword.SEALED);
    }
    return Rewriter.mapChildren(
        member,
        child -> child instanceof Cst.Modifiers modifiers ? without(dropped, modifiers) : child);
  }

  private static Cst.Modifiers without(Set<Cst.ModifierKeyword> dropped, Cst.Modifiers modifiers) {
    List<Cst.Modifier> keywords = new ArrayList<>(modifiers.keywords());
    return keywords.removeIf(modifier -> dropped.contains(modifier.keyword()))
        ? new Cst.Modifiers(modifiers.annotations(), keywords, modifiers.span())
        : modifiers;
  }
}

package marcel.shell.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.parser.Cst;

/**
 * Finds the earlier definitions that an input must carry along: those that use a name which it
 * defines again, those that use these, and the other overloads of each function among them. It goes
 * by names alone, so it may find more than it must, but never fewer.
 */
final class Dependents {
  private final Set<String> functions = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  // What a class can see too: classes, static functions and fields, and extensions' methods.
  private final Set<String> fileWide = new HashSet<>();
  // A sealed type lists its subtypes, so it is compiled again with any of them.
  private final Set<String> supertypes = new HashSet<>();
  private boolean changesExtension;

  private Dependents() {}

  /**
   * {@return what to carry, without the {@code excluded} or what only they would bring}
   *
   * @param variables those that change their types
   * @param functions those to carry in any case
   */
  static List<Definition> of(
      Cst.File input,
      Set<String> variables,
      Set<String> functions,
      SessionState state,
      Set<Excerpt> excluded) {
    Definitions definitions = state.definitions();
    Dependents dependents = new Dependents();
    dependents.variables.addAll(variables);
    dependents.functions.addAll(functions);
    Set<String> ownClasses = new HashSet<>();
    for (Cst.Import clause : input.imports()) {
      String type = Imports.typeName(clause);
      if (type != null
          && !type.equals(Imports.root(clause))
          && (state.imports().isReplacedBy(clause) || definitions.classNamed(type) != null)) {
        dependents.fileWide.add(type);
        ownClasses.add(type);
      }
    }
    for (Cst.Item item : input.items()) {
      if (item instanceof Cst.Function function) {
        definitions.overloads(function.name().text()).forEach(dependents::replace);
      } else if (item instanceof Cst.ClassDeclaration type) {
        Definition earlier = definitions.classNamed(type.name().text());
        ownClasses.add(type.name().text());
        dependents.supertypes.addAll(TopLevel.supertypesIn(type));
        if (earlier != null) {
          dependents.replace(earlier);
        } else if (state.imports().hasType(type.name().text())) {
          dependents.fileWide.add(type.name().text());
        }
      } else if (item instanceof Cst.Field field
          && definitions.field(field.name().text()) != null) {
        dependents.fileWide.add(field.name().text());
      }
    }
    if (dependents.functions.isEmpty()
        && variables.isEmpty()
        && dependents.fileWide.isEmpty()
        && dependents.supertypes.isEmpty()) {
      return List.of();
    }
    List<Definition> candidates = new ArrayList<>(definitions.classes());
    candidates.removeIf(type -> ownClasses.contains(type.name()));
    candidates.addAll(definitions.functions());
    candidates.removeIf(candidate -> excluded.contains(candidate.excerpt()));
    return dependents.among(candidates);
  }

  private List<Definition> among(List<Definition> candidates) {
    Set<Excerpt> found = new HashSet<>();
    int before;
    do {
      before = found.size();
      for (Definition candidate : candidates) {
        if (isAffected(candidate) && found.add(candidate.excerpt())) {
          replace(candidate);
        }
      }
    } while (found.size() > before);
    candidates.removeIf(candidate -> !found.contains(candidate.excerpt()));
    return candidates;
  }

  private void replace(Definition definition) {
    supertypes.addAll(TopLevel.supertypesIn(definition.syntax()));
    if (definition.isFunction()) {
      functions.add(definition.name());
    }
    if (!definition.isFunction() || definition.isStaticFunction()) {
      fileWide.add(definition.name());
    }
    if (definition.isExtension()) {
      fileWide.addAll(definition.methodNames());
      changesExtension = true;
    }
  }

  private boolean sealsSupertype(Cst.Member member) {
    return member instanceof Cst.ClassDeclaration type
        && ((type.modifiers().has(Cst.ModifierKeyword.SEALED)
                && supertypes.contains(type.name().text()))
            || type.members().stream().anyMatch(this::sealsSupertype));
  }

  private boolean isAffected(Definition definition) {
    if (sealsSupertype(definition.syntax())) {
      return true;
    }
    // A function's own name counts, since a static one brings its overloads.
    MentionedNames mentions = definition.mentions();
    if (!Collections.disjoint(
        fileWide, definition.isFunction() ? mentions.names() : mentions.used())) {
      return true;
    }
    // An extension may define an operator, which no name gives away.
    return definition.isFunction()
        && (changesExtension
            || functions.contains(definition.name())
            || !Collections.disjoint(functions, mentions.called())
            || !Collections.disjoint(variables, mentions.names()));
  }
}

package marcel.compiler.host;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import marcel.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The names in a tree, whatever they turn out to mean.
 *
 * @param names every identifier
 * @param used those that may mean something outside the tree: not the name of a declaration, nor a
 *     bare one that a class has as a field
 * @param called those that are called with no receiver
 * @param assigned those that stand before a plain {@code =}
 */
public record MentionedNames(
    Set<String> names, Set<String> used, Set<String> called, Set<String> assigned) {
  public static MentionedNames in(Cst tree) {
    MentionedNames found =
        new MentionedNames(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    Set<Cst> declarations = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> fields = new HashSet<>();
    for (Cst child : tree instanceof Cst.ClassDeclaration ? tree.children() : List.<Cst>of()) {
      if (child instanceof Cst.Field field) {
        fields.add(field.name().text());
      }
    }
    for (Cst node : SyntaxWalk.nodesOf(tree)) {
      if (!declarations.contains(node)) {
        found.note(node, fields);
      }
      Cst.Name declared = declaredBy(node);
      if (declared != null) {
        declarations.add(declared);
        found.names.add(declared.text());
      }
    }
    return new MentionedNames(
        Set.copyOf(found.names),
        Set.copyOf(found.used),
        Set.copyOf(found.called),
        Set.copyOf(found.assigned));
  }

  private static Cst.@Nullable Name declaredBy(Cst node) {
    if (node instanceof Cst.Field field) {
      return field.name();
    } else if (node instanceof Cst.Function function) {
      return function.name();
    }
    return node instanceof Cst.Parameter parameter ? parameter.name() : null;
  }

  private void note(Cst node, Set<String> fields) {
    if (node instanceof Cst.Name name) {
      names.add(name.text());
      used.add(name.text());
    } else if (node instanceof Cst.Identifier identifier) {
      names.add(identifier.name());
      if (!fields.contains(identifier.name())) {
        used.add(identifier.name());
      }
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
    Diagnosed<Cst.Expression> parsed =
        DeepStack.run(() -> Parser.parseExpression(Source.of("name", name)));
    if (parsed.hasErrors()
        || !(parsed.artifact() instanceof Cst.Identifier identifier
            && identifier.name().equals(name))) {
      throw new IllegalArgumentException("'" + name + "' is not a name in Marcel");
    }
  }
}

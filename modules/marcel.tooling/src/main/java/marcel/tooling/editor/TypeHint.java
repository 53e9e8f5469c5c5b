package marcel.tooling.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import org.jspecify.annotations.Nullable;

/**
 * The known type of a declaration that leaves its type out.
 *
 * @param offset the start of the declared name, before which the type would stand
 * @param type the type, as Marcel would write it
 */
public record TypeHint(int offset, String type) {
  /** {@return the hints for the names that start within a stretch of a file, in order} */
  public static List<TypeHint> in(CheckedFile checked, Span stretch) {
    FileMentions file = checked.mentionsIn(checked.source());
    List<TypeHint> hints = new ArrayList<>();
    for (Span name : untypedNames(checked.treeOf(checked.source()), stretch)) {
      file.of(name).stream()
          .filter(Mention::declares)
          .flatMap(it -> DeclarationHeaders.typeOf(it.meaning(), checked.symbols()).stream())
          .findFirst()
          .filter(
              type -> !(type.erasure() instanceof PseudoType) && type.erasure() != Primitive.VOID)
          .ifPresent(type -> hints.add(new TypeHint(name.start(), type.toString())));
    }
    return hints;
  }

  private static Set<Span> untypedNames(Cst.File tree, Span stretch) {
    Set<Span> names = new TreeSet<>(Comparator.comparingInt(Span::start));
    for (Cst node : SyntaxWalk.nodesOf(tree.items())) {
      Cst.Name name = untypedName(node);
      if (name != null && stretch.touches(name.span().start())) {
        names.add(name.span());
      }
    }
    return names;
  }

  private static Cst.@Nullable Name untypedName(Cst node) {
    if (node instanceof Cst.Variable variable && variable.type() == null) {
      return variable.name();
    } else if (node instanceof Cst.Field field && field.inferred()) {
      return field.name();
    }
    return node instanceof Cst.Function function && function.resultType() == null
        ? function.name()
        : null;
  }
}

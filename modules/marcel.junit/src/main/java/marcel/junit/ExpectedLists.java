package marcel.junit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import marcel.parser.Cst;
import marcel.parser.Rewriter;

/**
 * Makes the literal in {@code assertEquals([1, 2], actual)} a list. As an {@code Object} it would
 * be a new array, which equals nothing.
 */
final class ExpectedLists {
  private static final Set<String> COMPARISONS = Set.of("assertEquals", "assertNotEquals");

  private ExpectedLists() {}

  /** A function of the file's own that has such a name may well want an array. */
  static Cst.File in(Cst.File file) {
    return file.items().stream().anyMatch(ExpectedLists::declaresComparison)
        ? file
        : Rewriter.mapChildren(file, ExpectedLists::inCalls);
  }

  private static boolean declaresComparison(Cst.Item item) {
    return item instanceof Cst.ClassDeclaration type
        ? type.members().stream().anyMatch(ExpectedLists::declaresComparison)
        : item instanceof Cst.Function function && COMPARISONS.contains(function.name().text());
  }

  private static Cst inCalls(Cst node) {
    Cst rebuilt = Rewriter.mapChildren(node, ExpectedLists::inCalls);
    return rebuilt instanceof Cst.Call call && isComparison(call)
        ? Rewriter.mapChildren(call, ExpectedLists::asList)
        : rebuilt;
  }

  private static boolean isComparison(Cst.Call call) {
    return COMPARISONS.contains(call.name().text())
        && (call.receiver() == null
            || (call.receiver() instanceof Cst.Identifier owner
                && owner.name().equals("Assertions")));
  }

  private static Cst asList(Cst node) {
    return switch (node) {
      case Cst.ListLiteral literal -> {
        List<Cst.Name> parts =
            Stream.of("java", "util", "List")
                .map(part -> new Cst.Name(part, literal.span()))
                .toList();
        yield new Cst.As(
            Rewriter.mapChildren(literal, ExpectedLists::asList),
            new Cst.NamedType(
                new Cst.QualifiedName(parts, literal.span()), List.of(), literal.span()),
            literal.span());
      }
      case Cst.Argument _, Cst.MapLiteral _, Cst.MapEntry _ ->
          Rewriter.mapChildren(node, ExpectedLists::asList);
      default -> node;
    };
  }
}

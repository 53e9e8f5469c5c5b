package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;

/**
 * Moves the constants of a long array literal into methods of their own, since one method holds
 * only 64 KB of code. Constants have no effects, so they can all be stored before the other
 * elements. Those keep their order, and move too if they need nothing of the code around them, as
 * the maps or objects in a table of data do.
 */
final class LargeArrays {
  private static final int MOST_CONSTANTS_IN_PLACE = 100;

  // Short enough for the JIT, which leaves methods of over 8,000 bytes alone.
  private static final int CONSTANTS_PER_METHOD = 500;

  private static final int NODES_PER_METHOD = 1500;

  // No name in a source can start with a dollar sign.
  private static final String PURPOSE = "$array";

  private LargeArrays() {}

  static Expression outline(ArrayOf node, ClassDraft draft) {
    int total = 0;
    for (Expression element : node.elements()) {
      total += constantsIn(element);
    }
    if (total <= MOST_CONSTANTS_IN_PLACE && node.elements().size() <= MOST_CONSTANTS_IN_PLACE) {
      return node;
    }
    Span span = node.span();
    LocalSymbol array = LocalSymbol.temporary(node.type(), span);
    List<Expression> constants = new ArrayList<>();
    List<Expression> others = new ArrayList<>();
    for (WriteElement store : stores(node, array)) {
      (constantsIn(store.value()) > 0 ? constants : others).add(store);
    }
    Expression filled = filling(array, allocation(node), inChunks(constants, array, draft));
    MethodInfo factory =
        draft.addPrivateMethod(
            PURPOSE, true, node.type(), List.of(), Nodes.returning(filled), span);
    Expression created = Nodes.call(null, factory, List.of(), span);
    return others.isEmpty() ? created : filling(array, created, inRuns(others, array, draft));
  }

  /** Returns the literal as statements, between which nothing is left on the operand stack. */
  static Expression asStatements(ArrayOf node) {
    LocalSymbol array = LocalSymbol.temporary(node.type(), node.span());
    return filling(array, allocation(node), stores(node, array));
  }

  private static Expression allocation(ArrayOf node) {
    Expression size = Nodes.integer(node.elements().size(), node.span());
    return new NewArray(node.type(), List.of(size), node.span());
  }

  private static List<WriteElement> stores(ArrayOf node, LocalSymbol array) {
    List<WriteElement> stores = new ArrayList<>(node.elements().size());
    for (Expression element : node.elements()) {
      Span span = element.span();
      Expression index = Nodes.integer(stores.size(), span);
      stores.add(
          new WriteElement(
              new ReadLocal(array, span), index, element, node.type().element(), span));
    }
    return stores;
  }

  private static Expression filling(
      LocalSymbol array, Expression created, List<? extends Expression> stores) {
    List<Expression> statements = new ArrayList<>();
    statements.add(new Declare(array, created, array.span()));
    statements.addAll(stores);
    return Block.of(statements, new ReadLocal(array, array.span()), array.span());
  }

  /** Returns the calls of new methods that do the stores. */
  private static List<Expression> inChunks(
      List<Expression> stores, LocalSymbol array, ClassDraft draft) {
    List<Expression> calls = new ArrayList<>();
    int start = 0;
    int size = 0;
    for (int end = 1; end <= stores.size(); end++) {
      size += constantsIn(((WriteElement) stores.get(end - 1)).value());
      if (size >= CONSTANTS_PER_METHOD || end == stores.size()) {
        calls.add(moved(stores.subList(start, end), array, draft));
        start = end;
        size = 0;
      }
    }
    return calls;
  }

  /** Returns the stores in order, with a call for each long run of those that can move. */
  private static List<Expression> inRuns(
      List<Expression> stores, LocalSymbol array, ClassDraft draft) {
    List<Expression> statements = new ArrayList<>();
    int start = 0;
    int size = 0;
    for (int end = 1; end <= stores.size(); end++) {
      ExpressionSize value = ExpressionSize.of(((WriteElement) stores.get(end - 1)).value());
      size += value.nodes();
      if (!value.isSelfContained() || size >= NODES_PER_METHOD || end == stores.size()) {
        List<Expression> run = stores.subList(start, end);
        statements.addAll(
            value.isSelfContained() && size >= NODES_PER_METHOD
                ? List.of(moved(run, array, draft))
                : run);
        start = end;
        size = 0;
      }
    }
    return statements;
  }

  private static Expression moved(List<Expression> stores, LocalSymbol array, ClassDraft draft) {
    Span span = array.span();
    List<LocalSymbol> parameters = List.of(array);
    MethodInfo fill =
        draft.addPrivateMethod(
            PURPOSE, true, Primitive.VOID, parameters, Block.of(stores, span), span);
    return Nodes.call(null, fill, Nodes.read(parameters, span), span);
  }

  /** Counts the constants of an element that is made of nothing else; 0 for any other. */
  private static int constantsIn(Expression element) {
    return switch (element) {
      case Constant _ -> 1;
      case Negate negation -> constantsIn(negation.operand());
      case Convert conversion ->
          conversion.conversion() == Conversion.CAST || conversion.conversion() == Conversion.UNBOX
              ? 0
              : constantsIn(conversion.value());
      case ArrayOf row -> constantsInRow(row);
      case Call call -> call.method().name().startsWith(PURPOSE + "$") ? 1 : 0;
      default -> 0;
    };
  }

  private static int constantsInRow(ArrayOf row) {
    int total = 1;
    for (Expression element : row.elements()) {
      int count = constantsIn(element);
      if (count == 0) {
        return 0;
      }
      total += count;
    }
    return total;
  }
}

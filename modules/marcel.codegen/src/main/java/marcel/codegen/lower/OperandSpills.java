package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;

/**
 * Moves operands to locals where a later operand needs an empty stack. A handler starts with none;
 * a jump must arrive with none; and the JIT cannot take over a running loop that has any.
 */
final class OperandSpills implements UnaryOperator<Expression> {
  /** How many children of the current node have been visited. */
  private int visited;

  /** How many of them, from the first on, it takes to include all that need an empty stack. */
  private int demanding;

  private OperandSpills() {}

  static Expression spill(Expression body) {
    return new OperandSpills().apply(body);
  }

  @Override
  public Expression apply(Expression original) {
    int position = visited + 1;
    int demandingSiblings = demanding;
    visited = 0;
    demanding = 0;
    Expression node = Trees.mapChildren(original, this);
    int count = demanding;
    visited = position;
    demanding = count > 0 || needsEmptyStack(node) ? position : demandingSiblings;
    return count == 0 ? node : spillOperands(node, count);
  }

  private static boolean needsEmptyStack(Expression node) {
    return node instanceof Try
        || node instanceof Synchronized
        || node instanceof Loop
        || node instanceof Break
        || node instanceof Return;
  }

  private static Expression spillOperands(Expression node, int count) {
    return switch (node) {
      // These three have an object on the stack before their first operand.
      case New creation -> throughLocals(node, count, classInitialization(creation));
      case Delegate _ -> throughLocals(node, count, List.of());
      case ArrayOf array -> spillStores((Block) LargeArrays.asStatements(array), array, count);
      case Call _,
          Arithmetic _,
          Compare _,
          WriteField _,
          ReadElement _,
          WriteElement _,
          NewArray _ ->
          count == 1 ? node : throughLocals(node, count, List.of());
      // Any other node takes each child's value off the stack before it runs the next.
      default -> node;
    };
  }

  /** The block declares the array, then has one store for each element. */
  private static Expression spillStores(Block filling, ArrayOf array, int count) {
    List<Expression> statements = new ArrayList<>(filling.statements());
    for (int i = 1; i <= count; i++) {
      WriteElement store = (WriteElement) statements.get(i);
      Span span = store.span();
      LocalSymbol held = LocalSymbol.temporary(array.type().element(), span);
      Expression value = new ReadLocal(held, span);
      statements.set(
          i,
          Nodes.sequence(
              new Declare(held, store.value(), span),
              new WriteElement(store.array(), store.index(), value, store.type(), span)));
    }
    return new Block(statements, filling.result(), filling.type(), filling.span());
  }

  /** As in Java, a class is initialised before the arguments of its constructor are evaluated. */
  private static List<Expression> classInitialization(New creation) {
    ClassType type = creation.constructor().owner().type();
    if (type.symbol().binaryName().startsWith("java.")) {
      return List.of();
    }
    MethodSymbol initializer = Nodes.method(type, MethodSymbol.STATIC_INITIALIZER);
    return List.of(Nodes.call(null, initializer, List.of(), Primitive.VOID, creation.span()));
  }

  private static Expression throughLocals(Expression node, int count, List<Expression> prelude) {
    List<Expression> statements = new ArrayList<>(prelude);
    int[] remaining = {count};
    Expression rest =
        Trees.mapChildren(
            node,
            operand -> {
              if (remaining[0]-- <= 0 || operand instanceof Constant || operand instanceof This) {
                return operand;
              }
              LocalSymbol held = LocalSymbol.temporary(operand.type(), operand.span());
              statements.add(new Declare(held, operand, operand.span()));
              return new ReadLocal(held, operand.span());
            });
    return Block.of(statements, rest, node.span());
  }
}

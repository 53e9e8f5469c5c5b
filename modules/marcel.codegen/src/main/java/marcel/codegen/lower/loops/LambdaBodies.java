package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Puts a lambda's body where the lambda would be called. A {@code return} jumps to its end. */
final class LambdaBodies implements UnaryOperator<Expression> {
  private final Label end = new Label("lambda");
  private final @Nullable ReadLocal result;

  private LambdaBodies(@Nullable ReadLocal result) {
    this.result = result;
  }

  /** The parameters are declared anew for each element, since an inner lambda may keep them. */
  static Expression inline(Lambda lambda, List<Expression> arguments) {
    Span span = lambda.span();
    LoopCode code = new LoopCode(span);
    List<Expression> statements = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      LocalSymbol parameter = lambda.parameters().get(i);
      statements.add(new Declare(parameter, code.as(parameter.type(), arguments.get(i)), span));
    }
    Expression value = withoutLastReturn(lambda.body(), code);
    if (value != null && !returns(value)) {
      return code.block(statements, value);
    }
    Type type = lambda.result();
    ReadLocal result =
        type == Primitive.VOID ? null : code.declare(statements, type, code.zero(type));
    LambdaBodies jumps = new LambdaBodies(result);
    statements.add(new Labeled(jumps.end, jumps.apply(lambda.body()), LoopCode.VOID, span));
    return code.block(statements, result == null ? code.block() : result);
  }

  /** {@return {@code a; b} for {@code a; return b}, or null if the code ends otherwise} */
  private static @Nullable Expression withoutLastReturn(Expression node, LoopCode code) {
    if (node instanceof Return exit) {
      return exit.value() == null ? code.block() : exit.value();
    }
    if (!(node instanceof Block block)) {
      return null;
    }
    List<Expression> parts = LoopCode.childrenOf(block);
    Expression last = parts.isEmpty() ? null : withoutLastReturn(parts.removeLast(), code);
    return last == null ? null : code.block(parts, last);
  }

  private static boolean returns(Expression node) {
    if (!(node instanceof Lambda)) {
      for (Expression child : LoopCode.childrenOf(node)) {
        if (returns(child)) {
          return true;
        }
      }
    }
    return node instanceof Return;
  }

  @Override
  public Expression apply(Expression original) {
    Expression node = original instanceof Lambda ? original : Trees.mapChildren(original, this);
    if (!(node instanceof Return exit)) {
      return node;
    }
    LoopCode code = new LoopCode(exit.span());
    Expression jump = new Break(end, exit.span());
    Expression value = exit.value();
    if (value == null) {
      return jump;
    }
    return code.block(result == null ? value : code.assign(result, value), jump);
  }
}

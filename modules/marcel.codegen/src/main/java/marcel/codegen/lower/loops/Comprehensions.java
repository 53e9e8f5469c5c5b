package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import marcel.codegen.lower.loops.Sinks.SinkCode;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@code [for …]} without a filter the sink of {@code map}, with room for all its elements.
 * The checker writes it as below.
 *
 * <pre>
 * { list = new IntArrayList(); { setup; loop { …; list.add(value) } }; list }
 * </pre>
 */
final class Comprehensions {
  private final LocalSymbol list;
  private final LoopCode code;
  private final List<Expression> statements = new ArrayList<>();

  private Comprehensions(LocalSymbol list, Span span) {
    this.list = list;
    this.code = new LoopCode(span);
  }

  /** {@return the block rewritten, if it is such a comprehension} */
  static @Nullable Expression presize(Block node) {
    if (node.statements().getFirst() instanceof Declare list
        && node.statements().getLast() instanceof Block walk
        && !walk.statements().isEmpty()
        && walk.statements().getLast() instanceof Labeled loop
        && walk.result() == null
        && node.result() != null) {
      List<Expression> setup = walk.statements().subList(0, walk.statements().size() - 1);
      return new Comprehensions(list.local(), node.span()).rewrite(setup, loop, node.result());
    }
    return null;
  }

  private @Nullable Expression rewrite(List<Expression> setup, Labeled loop, Expression result) {
    Type type = resultType();
    Expression room = type == null ? null : LoopLength.guess(setup, loop, statements, code);
    if (type == null || room == null) {
      return null;
    }
    StageState state = new StageState(code, room, statements, null);
    SinkCode sink = new Sinks(state, type).of(Sink.LIST, room, null);
    Expression filling = adding(loop, sink);
    if (Footprint.of(filling).uses(list)) {
      return null;
    }
    statements.add(filling);
    statements.add(new Declare(list, code.cast(list.type(), sink.result()), code.span()));
    return code.block(statements, result);
  }

  private @Nullable Type resultType() {
    Primitive element = LibraryTypes.elementOfArrayList(list.type());
    if (element != null) {
      return LibraryTypes.listOf(element);
    }
    return list.type().equals(LibraryTypes.arrayListOf(LoopCode.OBJECT)) ? LibraryTypes.LIST : null;
  }

  /** It does not look into an {@code If}, so a filtered list keeps its {@code add}. */
  private Expression adding(Expression node, SinkCode sink) {
    return switch (node) {
      case Call call
          when call.receiver() instanceof ReadLocal read
              && read.local().equals(list)
              && call.method().name().equals("add")
              && call.arguments().size() == 1 ->
          sink.accept().apply(call.arguments().getFirst());
      case Block _, Labeled _, Loop _ -> Trees.mapChildren(node, child -> adding(child, sink));
      default -> node;
    };
  }
}

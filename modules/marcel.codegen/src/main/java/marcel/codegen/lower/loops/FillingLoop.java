package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * A loop that only appends to a new list of primitives. Nothing can see the list before the loop
 * has ended, so the loop fills a {@link GrowingArray}, and the list is made from that.
 *
 * <pre>
 * List&lt;int&gt; squares = []                 // count = 0
 * for (i in 1..n) squares &lt;&lt; i * i       // squares = { array = new int[n]; loop; list(array, count) }
 * </pre>
 *
 * A jump or an exception that leaves the loop also leaves the scope of the list.
 */
final class FillingLoop {
  private final LocalSymbol list;
  private final GrowingArray elements;
  private final LoopCode code;

  private FillingLoop(LocalSymbol list, Primitive element, LoopCode code) {
    this.list = list;
    this.code = code;
    // The array has the list's name, so that a debugger shows the elements so far.
    LocalSymbol array = LocalSymbol.named(list.name(), new ArrayType(element), list.span());
    LocalSymbol count = LocalSymbol.temporary(LoopCode.INT, list.span());
    this.elements =
        new GrowingArray(
            new ReadLocal(array, code.span()), new ReadLocal(count, code.span()), element);
  }

  /**
   * Rewrites the declaration at {@code position} and its loop in place, if they are such a pair.
   * Other declarations may stand between them.
   */
  static void rewrite(List<Expression> statements, int position, MethodSize size) {
    if (!(statements.get(position) instanceof Declare start) || start.local().isTemporary()) {
      return;
    }
    Primitive element = elementOfEmptyList(start.value());
    if (element == null) {
      return;
    }
    int next = position + 1;
    while (next < statements.size()
        && statements.get(next) instanceof Declare other
        && !Footprint.of(other).uses(start.local())) {
      next++;
    }
    if (next == statements.size()) {
      return;
    }
    Expression loop = statements.get(next);
    FillingLoop filling = new FillingLoop(start.local(), element, new LoopCode(loop.span()));
    Expression filled = filling.listFilledBy(loop);
    if (filled != null && size.grow(Footprint.of(filled).bytes() - Footprint.of(loop).bytes())) {
      Expression zero = new LoopCode(start.span()).integer(0);
      statements.set(position, new Declare(filling.elements.count().local(), zero, start.span()));
      statements.set(next, new Declare(start.local(), filled, loop.span()));
    }
  }

  private static @Nullable Primitive elementOfEmptyList(Expression value) {
    if (value instanceof Convert change && change.conversion() == Conversion.UPCAST) {
      return elementOfEmptyList(change.value());
    }
    return value instanceof New creation && creation.arguments().isEmpty()
        ? LibraryTypes.elementOfArrayList(creation.type())
        : null;
  }

  /** A {@code for} is a block of its setup and its loop. A {@code while} is the loop alone. */
  private @Nullable Expression listFilledBy(Expression statement) {
    List<Expression> parts =
        statement instanceof Block block ? LoopCode.childrenOf(block) : List.of(statement);
    if (parts.isEmpty()
        || statement.type() != Primitive.VOID
        || !(parts.getLast() instanceof Labeled exit && exit.body() instanceof Loop loop)
        || !Footprint.of(statement).uses(list)) {
      return null;
    }
    List<Expression> setup = parts.subList(0, parts.size() - 1);
    List<Expression> statements = new ArrayList<>();
    Expression room = null;
    if (areTemporaries(setup) && appendsEachTime(loop)) {
      room = LoopLength.guess(setup, exit, statements, code);
    } else {
      statements.addAll(setup);
    }
    Expression empty =
        GrowingArray.allocate(elements.element(), room == null ? code.integer(0) : room, code);
    statements.add(new Declare(elements.array().local(), empty, code.span()));
    statements.add(withArray(exit));
    Expression filled = code.block(statements, code.cast(list.type(), elements.toList(code)));
    return Footprint.of(filled).uses(list) ? null : filled;
  }

  /** A counter that the user declared may take any step, so it says nothing of the length. */
  private static boolean areTemporaries(List<Expression> setup) {
    for (Expression statement : setup) {
      if (!(statement instanceof Declare declare && declare.local().isTemporary())) {
        return false;
      }
    }
    return true;
  }

  /** A loop that may skip elements or end early must not pay for room for them all. */
  private boolean appendsEachTime(Loop loop) {
    for (Expression part : LoopCode.childrenOf(loop.body())) {
      if (alwaysAppends(part)) {
        return !Footprint.of(part).hasJumps();
      }
    }
    return false;
  }

  private boolean alwaysAppends(Expression statement) {
    if (statement instanceof Block block) {
      for (Expression inner : block.statements()) {
        if (alwaysAppends(inner)) {
          return true;
        }
      }
    }
    return appended(statement) != null;
  }

  /** It looks only where a value is dropped, since {@code <<} gives the list. */
  private Expression withArray(Expression statement) {
    Expression value = appended(statement);
    if (value != null) {
      return elements.append(value, new LoopCode(statement.span()));
    } else if (statement instanceof If choice && choice.type() == Primitive.VOID) {
      Expression otherwise = choice.otherwise();
      return new If(
          choice.condition(),
          withArray(choice.then()),
          otherwise == null ? null : withArray(otherwise),
          choice.type(),
          choice.span());
    }
    boolean holdsStatements =
        statement instanceof Labeled
            || statement instanceof Loop
            || (statement instanceof Block block && block.result() == null);
    return holdsStatements ? Trees.mapChildren(statement, this::withArray) : statement;
  }

  /** {@return the {@code x} of {@code list << x} or {@code list.add(x)}, if it is one element} */
  private @Nullable Expression appended(Expression node) {
    if (!(node instanceof Call call)) {
      return null;
    }
    List<Expression> operands = LoopCode.childrenOf(call);
    boolean appends =
        call.receiver() == null
            ? call.method().name().equals("leftShift")
                && LibraryTypes.holdsExtensions(call.method().owner())
            : call.method().name().equals("add");
    return appends
            && operands.size() == 2
            && operands.getFirst() instanceof ReadLocal read
            && read.local().equals(list)
            && call.method().parameterTypes().getLast() == elements.element()
            && operands.getLast().type() == elements.element()
        ? operands.getLast()
        : null;
  }
}

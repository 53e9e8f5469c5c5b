package marcel.codegen.lower.loops;

import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.Primitive;

/**
 * The two variables that stand for a list of primitives while a loop fills it. They stay in
 * registers, where the list's fields would not.
 */
record GrowingArray(ReadLocal array, ReadLocal count, Primitive element) {
  static Expression allocate(Primitive element, Expression capacity, LoopCode code) {
    return new NewArray(new ArrayType(element), List.of(capacity), code.span());
  }

  Expression append(Expression value, LoopCode code) {
    ReadLocal array = new ReadLocal(this.array.local(), code.span());
    ReadLocal count = new ReadLocal(this.count.local(), code.span());
    // With >= the JIT can move the test out of the loop, as it does a check of bounds.
    Expression isFull =
        code.compare(count, Relation.GREATER_OR_EQUAL, new ArrayLength(array, code.span()));
    return code.block(
        code.when(isFull, code.assign(array, code.support(array.type(), "grown", array))),
        new WriteElement(array, count, value, element, code.span()),
        code.increment(count));
  }

  Expression toList(LoopCode code) {
    return code.support(LibraryTypes.listOf(element), "list", array, count);
  }
}

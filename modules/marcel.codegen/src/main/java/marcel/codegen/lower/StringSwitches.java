package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;

/**
 * Turns a switch on a string into two on ints, as javac does: the first finds the number of the
 * case by hash code and {@code equals}, and the second runs that case.
 */
final class StringSwitches {
  private StringSwitches() {}

  static Expression expand(Switch node) {
    if (node.subject().type() instanceof Primitive) {
      return node;
    }
    List<Case> numbered = new ArrayList<>();
    for (Case branch : node.cases()) {
      numbered.add(new Case(List.of(numbered.size()), branch.body()));
    }
    return new Switch(caseNumber(node), numbered, node.otherwise(), node.type(), node.span());
  }

  private static Expression caseNumber(Switch node) {
    Span span = node.span();
    LocalSymbol held = LocalSymbol.temporary(ClassType.STRING, span);
    Expression subject = new ReadLocal(held, span);
    Expression none = Nodes.integer(-1, span);
    MethodSymbol equals = Nodes.method(ClassType.STRING, "equals", ClassType.OBJECT);

    Map<Integer, Expression> testsByHash = new TreeMap<>();
    for (int number = 0; number < node.cases().size(); number++) {
      for (Object key : node.cases().get(number).keys()) {
        List<Expression> text = List.of(LongStrings.string(key.toString(), span));
        Expression matches = Nodes.call(subject, equals, text, Primitive.BOOL, span);
        Expression colliding = testsByHash.getOrDefault(key.hashCode(), none);
        testsByHash.put(
            key.hashCode(),
            new If(matches, Nodes.integer(number, span), colliding, Primitive.INT, span));
      }
    }
    List<Case> buckets = new ArrayList<>();
    for (Map.Entry<Integer, Expression> bucket : testsByHash.entrySet()) {
      buckets.add(new Case(List.of(bucket.getKey()), bucket.getValue()));
    }
    Expression hash =
        Nodes.callWithoutArguments(subject, ClassType.STRING, "hashCode", Primitive.INT, span);
    Expression search = new Switch(hash, buckets, none, Primitive.INT, span);
    return Block.of(
        List.of(new Declare(held, node.subject(), span)),
        new If(Nodes.isNotNull(subject, span), search, none, Primitive.INT, span),
        span);
  }
}

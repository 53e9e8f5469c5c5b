package marcel.codegen.lower;

import java.util.HashSet;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.LocalSymbol;

/** How large an expression is, and whether it could run as it stands in a static method. */
final class ExpressionSize {
  private final Set<LocalSymbol> declared = new HashSet<>();
  private int nodes;
  private boolean isSelfContained = true;

  private ExpressionSize() {}

  static ExpressionSize of(Expression expression) {
    ExpressionSize size = new ExpressionSize();
    size.visit(expression);
    return size;
  }

  int nodes() {
    return nodes;
  }

  boolean isSelfContained() {
    return isSelfContained;
  }

  private void visit(Expression node) {
    nodes++;
    switch (node) {
      case Declare declare -> declared.add(declare.local());
      case ReadLocal read -> isSelfContained &= declared.contains(read.local());
      case WriteLocal write -> isSelfContained &= declared.contains(write.local());
      case This _, Break _, Return _ -> isSelfContained = false;
      // These need later rewrites, which added methods do not get.
      case Lambda _, Try _, Synchronized _, Loop _ -> isSelfContained = false;
      default -> {}
    }
    Trees.forEachChild(node, this::visit);
  }
}

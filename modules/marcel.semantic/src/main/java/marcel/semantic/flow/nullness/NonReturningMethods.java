package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;

/**
 * The methods that never return: {@code System.exit}, and a function of the source that ends in
 * that or in a {@code throw}. After {@code if (file == null) fail('no file')}, there is a file.
 */
final class NonReturningMethods {
  private final Set<MethodSymbol> methods = new HashSet<>();

  NonReturningMethods() {
    methods.add(
        new MethodSymbol(new ClassSymbol("java.lang.System"), "exit", List.of(Primitive.INT)));
  }

  void addFrom(ClassDefinition type) {
    for (MethodDefinition method : type.methods()) {
      Flags flags = method.info().flags();
      // An override might return after all.
      boolean isFixed =
          type.isScript()
              || flags.has(Flag.STATIC)
              || flags.has(Flag.PRIVATE)
              || flags.has(Flag.FINAL);
      Expression body = method.body();
      if (isFixed && body != null && reachesOne(body)) {
        methods.add(method.info().symbol());
      }
    }
  }

  boolean contains(MethodSymbol method) {
    return methods.contains(method);
  }

  /**
   * {@return whether running the node surely leads to a throw or such a method, with no way out
   * before it}
   */
  private boolean reachesOne(Expression node) {
    for (Expression statement :
        node instanceof Block block ? block.statements() : List.<Expression>of()) {
      if (reachesOne(statement)) {
        return true;
      }
      if (mayReturn(statement)) {
        return false;
      }
    }
    boolean isOne =
        (node instanceof Throw thrown && thrown.exception().type() != PseudoType.ERROR)
            || (node instanceof Call call && contains(call.method()));
    return isOne && !mayReturn(node);
  }

  private static boolean mayReturn(Expression node) {
    List<Expression> children = new ArrayList<>();
    Trees.forEachChild(node, children::add);
    return node instanceof Return || children.stream().anyMatch(NonReturningMethods::mayReturn);
  }
}

package marcel.semantic.flow.nullness;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import org.jspecify.annotations.Nullable;

/**
 * The methods that never return: {@code System.exit}, and a function of the source that ends in
 * that or in a {@code throw}. After {@code if (file == null) fail('no file')}, there is a file.
 */
final class NonReturningMethods {
  private final Set<MethodSymbol> methods = new HashSet<>();

  /** A body is searched when it is first called, so the order of the functions does not matter. */
  private final Map<MethodSymbol, Expression> unsearched = new HashMap<>();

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
      if (isFixed && body != null) {
        unsearched.put(method.info().symbol(), body);
      }
    }
  }

  boolean contains(MethodSymbol method) {
    Expression body = unsearched.remove(method);
    if (body != null && neverEnds(body)) {
      methods.add(method);
    }
    return methods.contains(method);
  }

  /**
   * {@return whether the node surely leads to a throw or such a method, with no return before it}
   */
  private boolean neverEnds(@Nullable Expression node) {
    if (node instanceof Block block) {
      for (Expression statement : block.statements()) {
        if (neverEnds(statement)) {
          return true;
        }
        if (mayReturn(statement)) {
          return false;
        }
      }
      return neverEnds(block.result());
    }
    if (node instanceof If choice) {
      return neverEnds(choice.otherwise())
          && neverEnds(choice.then())
          && !mayReturn(choice.condition());
    }
    if (node instanceof Return exit) {
      return neverEnds(exit.value());
    }
    if (node instanceof Throw thrown) {
      return thrown.exception().type() != PseudoType.ERROR && !mayReturn(thrown);
    }
    return node instanceof Call call && contains(call.method()) && !mayReturn(call);
  }

  /** A return in a lambda leaves only that lambda. */
  private static boolean mayReturn(Expression node) {
    return NodeSearch.firstOutsideLambdas(node, Return.class) != null;
  }
}

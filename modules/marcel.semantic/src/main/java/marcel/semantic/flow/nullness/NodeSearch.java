package marcel.semantic.flow.nullness;

import java.util.function.Consumer;
import java.util.function.Predicate;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Trees;
import org.jspecify.annotations.Nullable;

/** Finds a node in a tree, parents first. One object serves the whole walk, which is hot. */
final class NodeSearch<T extends Expression> implements Consumer<Expression> {
  private final Class<T> kind;
  private final Predicate<T> test;
  private final boolean entersLambdas;
  private @Nullable T found;

  private NodeSearch(Class<T> kind, Predicate<T> test, boolean entersLambdas) {
    this.kind = kind;
    this.test = test;
    this.entersLambdas = entersLambdas;
  }

  /** {@return the first node of this kind that passes the test, or null} */
  static <T extends Expression> @Nullable T first(
      @Nullable Expression root, Class<T> kind, Predicate<T> test) {
    return new NodeSearch<>(kind, test, /* entersLambdas= */ true).in(root);
  }

  /** {@return the first node of this kind that is in no lambda, or null} */
  static <T extends Expression> @Nullable T firstOutsideLambdas(Expression root, Class<T> kind) {
    return new NodeSearch<>(kind, _ -> true, /* entersLambdas= */ false).in(root);
  }

  private @Nullable T in(@Nullable Expression root) {
    if (root != null) {
      accept(root);
    }
    return found;
  }

  @Override
  public void accept(Expression node) {
    if (found == null && kind.isInstance(node) && test.test(kind.cast(node))) {
      found = kind.cast(node);
    } else if (found == null && (entersLambdas || !(node instanceof Expression.Lambda))) {
      Trees.forEachChild(node, this);
    }
  }
}

package marcel.semantic.check;

import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.symbol.ClassInfo;
import org.jspecify.annotations.Nullable;

/**
 * Checks the members of an anonymous class, which the rules meet in the middle of an expression.
 */
public interface ClassBodies {
  /** For rules that check no code of the source, and so meet no such class. */
  ClassBodies NONE = (type, _, _) -> type.info();

  /**
   * {@return the class with its members complete}
   *
   * @param constructor its constructor, without the fields' values; null after an error
   */
  ClassInfo check(DeclaredClass type, @Nullable MethodDefinition constructor, Rules rules);
}
